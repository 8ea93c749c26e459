import * as routes from '../../room/api/sshRoutes.ts';
import type { App, RouteDeps } from '../http/context.ts';
import { mount } from '../http/mount.ts';

/** What only the device's command line can do. Guests get none of it. */
export function mountSsh(app: App, deps: RouteDeps): void {
  const at = { app, deps };
  mount(at, routes.setCamera, 'panel', ({ room, data }) => room.ssh.chooseCamera(data.index));
  mount(at, routes.setFraming, 'panel', ({ room, data }) => room.ssh.setFraming(data.mode));
  mount(at, routes.setSelfView, 'panel', ({ room, data }) => room.ssh.setSelfView(data.mode));
  mount(at, routes.setSharing, 'panel', ({ room, data }) =>
    data.on ? room.ssh.startSharing(data.source) : room.ssh.stopSharing(),
  );
  mount(at, routes.setSleep, 'panel', ({ room, data }) => room.ssh.setAsleep(data.on));
  mount(at, routes.setDoNotDisturb, 'panel', ({ room, data }) => room.ssh.setDoNotDisturb(data.on));
}
