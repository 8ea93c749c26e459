import * as routes from '../../room/api/routes.ts';
import type { App, RouteDeps } from '../http/context.ts';
import { mount } from '../http/mount.ts';
import { picture } from '../http/replies.ts';
import { Problem } from '../problem.ts';
import { dialMeeting, redial } from '../room/dials.ts';
import { runScene, withoutScene, withScene } from '../actions/scenes.ts';

/** What the gateway adds for presenters: preset names and pictures, scenes, Join and redial. */
export function mountPresenter(app: App, deps: RouteDeps): void {
  const at = { app, deps };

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
    await room.save((stored) => withScene(stored, data, room.parts, room.sshLink?.state));
  });

  mount(at, routes.deleteScene, 'panel', ({ key, room, id }) => {
    // Deleting it would turn the room reset off, which is for admins to do.
    if (room.options.reset?.sceneId === id) deps.accessControl.authorize(key, 'admin');
    return room.save((stored) => withoutScene(stored, id));
  });

  mount(at, routes.runScene, 'panel', ({ room, id }) => {
    const scene = room.data.scenes.find((one) => one.id === id);
    if (!scene) throw new Problem('notFound', 'The room has no such scene.');
    room.requireDevice();
    return runScene(room.runner, scene);
  });

  mount(at, routes.joinMeeting, 'panel', ({ room, id }) => dialMeeting(room, id));

  mount(at, routes.redial, 'panel', ({ room, data }) => redial(room, data.address));
}
