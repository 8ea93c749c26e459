import * as routes from '../../room/api/routes.ts';
import { keyLink } from '../../room/keyLink.ts';
import type { App, RouteDeps } from '../http/context.ts';
import { mount } from '../http/mount.ts';

/** Phone control: a panel invites guests, and ends their keys. */
export function mountGuests(app: App, deps: RouteDeps): void {
  const at = { app, deps };

  mount(at, routes.inviteGuest, 'panel', async ({ c, key: host, room }) => {
    const { key, expiresAt } = await deps.keys.invite(room.id, host.id);
    room.publish();
    return { url: deps.linkTo(keyLink(room.id, key), c), expiresAt };
  });

  mount(at, routes.endGuests, 'panel', ({ room }) => room.endGuests());
}
