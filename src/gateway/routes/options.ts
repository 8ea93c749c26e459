import * as routes from '../../room/api/staffRoutes.ts';
import type { App, RouteDeps } from '../http/context.ts';
import { mount } from '../http/mount.ts';
import { Problem } from '../problem.ts';

export function mountOptions(app: App, deps: RouteDeps): void {
  mount({ app, deps }, routes.setOptions, 'admin', async ({ room, data }) => {
    await room.save((stored) => {
      if (data.reset && !stored.scenes.some(({ id }) => id === data.reset?.sceneId)) {
        throw new Problem('badInput', 'reset.sceneId: The room has no such scene');
      }
      return { ...stored, options: { ...stored.options, ...data } };
    });
    if (data.joinServices) room.store.hint('meetings');
    if (data.volumeLimit !== undefined) await room.volumeLimit.onChange();
  });
}
