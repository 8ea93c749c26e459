import { keyLink } from '../../room/keyLink.ts';
import * as routes from '../../room/api/staffRoutes.ts';
import type { App, RouteDeps } from '../http/context.ts';
import { mount } from '../http/mount.ts';
import { Problem } from '../problem.ts';
import type { Key } from '../storage/formats.ts';

/** What the gateway adds for AV staff in one room: elevation and panels. */
export function mountAdmin(app: App, deps: RouteDeps): void {
  const { accessControl, keys } = deps;
  const at = { app, deps };

  mount(at, routes.elevate, 'panel', ({ key, room, data }) => {
    try {
      accessControl.elevate(key, data.pin);
    } catch (error) {
      if (error instanceof Problem && error.code === 'wrongPin') {
        room.log.warn({ key: key.name }, 'Wrong admin PIN');
      }
      throw error;
    }
    room.log.info({ key: key.name }, 'Unlocked the settings');
    room.broadcast.release();
  });

  mount(at, routes.endElevation, 'panel', ({ key, room }) => {
    accessControl.endElevation(key);
    room.broadcast.release();
  });

  // The admin PIN elevates a panel only in its own room, so that panel cannot see admin keys.
  const reach = (caller: Key, roomId: string) => (key: Key) =>
    key.room === roomId || (key.room === null && caller.level === 'admin');

  mount(at, routes.listPanels, 'admin', ({ key, room }) =>
    keys
      .list()
      .filter(reach(key, room.id))
      .map((one) => accessControl.describe(one, key)),
  );

  mount(at, routes.pairPanel, 'admin', async ({ c, room, data }) => {
    const { key, code } = await keys.pair(room.id, data.name);
    return { key, code, url: deps.linkTo(keyLink(room.id, key), c) };
  });

  mount(at, routes.revokePanel, 'admin', async ({ key, room, id }) => {
    const [ended] = await keys.revoke((one) => one.id === id && reach(key, room.id)(one));
    if (!ended) throw new Problem('notFound', 'The room has no such panel.');
    room.log.info({ key: key.name, revoked: ended.name }, 'Revoked a key');
    room.publish();
    room.broadcast.release();
  });
}
