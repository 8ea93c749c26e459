import * as routes from '../../room/api/sshRoutes.ts';
import type { App, RouteDeps } from '../http/context.ts';
import { mount } from '../http/mount.ts';

/** What only the device's command line can do. Guests get none of it. */
export function mountSsh(app: App, deps: RouteDeps): void {
  const at = { app, deps };
  mount(at, routes.setCamera, 'panel', ({ room, data }) =>
    room.commands.ask({ setting: 'camera', value: data.index }),
  );
  mount(at, routes.setFraming, 'panel', ({ room, data }) =>
    room.commands.ask({ setting: 'framing', value: data.mode }),
  );
  mount(at, routes.setSelfView, 'panel', ({ room, data }) =>
    room.commands.ask({ setting: 'selfView', value: data.mode }),
  );
  mount(at, routes.setSharing, 'panel', ({ room, data }) =>
    room.commands.ask({ setting: 'sharing', value: data }),
  );
  mount(at, routes.setSleep, 'panel', ({ room, data }) =>
    room.commands.ask({ setting: 'sleep', value: data.on }),
  );
  mount(at, routes.setDoNotDisturb, 'panel', ({ room, data }) =>
    room.commands.ask({ setting: 'doNotDisturb', value: data.on }),
  );
}
