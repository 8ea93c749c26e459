import { deleteScene, runScene, saveScene } from '../../room/api/routes.ts';
import type { Scene, SceneSetting } from '../../room/scenes.ts';
import type { RequestDeps } from '../link/requestDeps.ts';

/** Resolves to the steps that failed. */
export async function playScene({ call }: RequestDeps, scene: Scene): Promise<SceneSetting[]> {
  return (await call(runScene, scene.id)).failed;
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
