import { findScene } from '../../gateway/actions/findScene.ts';
import type { DataFolder } from '../../gateway/storage/dataFolder.ts';
import type { SceneUse } from './place.ts';
import type { Mistake } from './source.ts';
import { unknownName } from './unknownKeys.ts';

export interface MissingScene extends Mistake {
  /** The room has no scenes at all, as before its first start. So the name may well be right. */
  noneSaved: boolean;
}

/** The scene steps that name no scene in the data folder. */
export async function missingScenes(uses: SceneUse[], folder: DataFolder): Promise<MissingScene[]> {
  await folder.loadRooms(uses.flatMap(({ room }) => room || []));
  return uses.flatMap(({ room, name, line }) => {
    if (!room) return [];
    const { scenes } = folder.room(room).value;
    if (findScene(scenes, name)) return [];
    const names = scenes.map((scene) => scene.name);
    const cure = `Save it on the panel, or check --data-dir (${folder.path}).`;
    return { line, message: unknownName('scene', name, names, cure), noneSaved: !names.length };
  });
}
