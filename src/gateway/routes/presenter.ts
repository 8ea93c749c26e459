import * as routes from '../../room/routes.ts';
import type { App, Services } from '../http/context.ts';
import { mount } from '../http/mount.ts';
import { picture } from '../http/replies.ts';
import { Problem } from '../problem.ts';
import { playScene, withoutScene, withScene } from '../room/scenes.ts';

/** What the gateway adds for presenters: preset names and pictures, scenes and guests. */
export function mountPresenter(app: App, services: Services): void {
  const at = { app, services };

  // Every write counts as a touch, so this one has nothing more to do.
  mount(at, routes.touch, 'guest', () => {});

  mount(at, routes.getPresetPicture, 'panel', async ({ room, id }) =>
    picture(
      await room.pictures.preset(room.parts.presets?.find(({ index }) => index === Number(id))),
    ),
  );

  mount(at, routes.namePreset, 'panel', ({ room, id, data }) =>
    room.namePreset(Number(id), data.name),
  );

  mount(at, routes.saveScene, 'panel', async ({ room, data }) => {
    await room.watch();
    await room.save((stored) => withScene(stored, data, room.parts));
  });

  mount(at, routes.deleteScene, 'panel', ({ key, room, id }) => {
    // Deleting it would turn the room reset off, which is for admins to do.
    if (room.options.reset?.sceneId === id) services.doorkeeper.admit(key, 'admin');
    return room.save((stored) => withoutScene(stored, id));
  });

  mount(at, routes.runScene, 'panel', async ({ room, id }) => {
    const scene = room.data.scenes.find((one) => one.id === id);
    if (!scene) throw new Problem('notFound', 'The room has no such scene.');
    room.requireDevice();
    return { failed: await playScene(scene, (request) => room.commands.write(request)) };
  });

  mount(at, routes.inviteGuest, 'panel', async ({ c, room }) => {
    const { key, expiresAt } = await services.keys.invite(room.id);
    room.publish();
    return { url: services.linkTo(`rooms/${room.id}/#key=${key}`, c), expiresAt };
  });

  mount(at, routes.endGuests, 'panel', ({ room }) => room.endGuests());
}
