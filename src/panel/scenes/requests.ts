import { deleteScene, runScene, saveScene } from '../../room/api/routes.ts';
import type { Scene, SceneResult } from '../../room/scenes.ts';
import type { RequestDeps } from '../link/requestDeps.ts';

export function playScene({ call }: RequestDeps, scene: Scene): Promise<SceneResult> {
  return call(runScene, scene.id);
}

export function addScene(
  { call }: RequestDeps,
  name: string,
  preset: number | null,
  withCamera: boolean,
): Promise<unknown> {
  return call(saveScene, { name, preset, ...(!withCamera && { camera: null, framing: null }) });
}

export function removeScene({ call }: RequestDeps, id: string): Promise<unknown> {
  return call(deleteScene, id);
}
