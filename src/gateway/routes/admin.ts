import * as routes from '../../room/staffRoutes.ts';
import { areas, prepare } from '../../videoos/index.ts';
import type { App, Services } from '../http/context.ts';
import { mount } from '../http/mount.ts';
import { Problem } from '../problem.ts';
import type { Key } from '../store/formats.ts';

/** What the gateway adds for AV staff in one room: elevation, options and panels. */
export function mountAdmin(app: App, services: Services): void {
  const { doorkeeper, keys } = services;
  const at = { app, services };

  mount(at, routes.elevate, 'panel', ({ key, room, data }) => {
    try {
      doorkeeper.elevate(key, data.pin);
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
    doorkeeper.endElevation(key);
    room.broadcast.release();
  });

  mount(at, routes.setOptions, 'admin', async ({ room, data }) => {
    await room.save((stored) => {
      if (data.reset && !stored.scenes.some(({ id }) => id === data.reset?.sceneId)) {
        throw new Problem('badInput', 'reset.sceneId: The room has no such scene');
      }
      return { ...stored, options: { ...stored.options, ...data } };
    });
    const { volumeLimit } = data;
    if (volumeLimit !== undefined && (room.parts.audio?.volume ?? 0) > volumeLimit) {
      const lower = prepare(areas.audio.setVolume, { params: [], data: volumeLimit });
      await room.commands.write(lower).catch(() => room.log.warn('Could not lower the volume'));
    }
  });

  // The PIN raises a panel in its own room only, so admin keys are out of its reach.
  const reach = (asker: Key, roomId: string) => (key: Key) =>
    key.room === roomId || (key.room === null && asker.level === 'admin');

  mount(at, routes.listPanels, 'admin', ({ key, room }) =>
    keys
      .list()
      .filter(reach(key, room.id))
      .map((one) => doorkeeper.describe(one, key)),
  );

  mount(at, routes.pairPanel, 'admin', async ({ c, room, data }) => {
    const { key, code } = await keys.pair(room.id, data.name);
    return { key, code, url: services.linkTo(`rooms/${room.id}/#key=${key}`, c) };
  });

  mount(at, routes.revokePanel, 'admin', async ({ key, room, id }) => {
    const [ended] = await keys.revoke((one) => one.id === id && reach(key, room.id)(one));
    if (!ended) throw new Problem('notFound', 'The room has no such panel.');
    room.log.info({ key: key.name, revoked: ended.name }, 'Revoked a key');
    room.publish();
    room.broadcast.release();
  });
}
