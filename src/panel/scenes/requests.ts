import { deleteScene, runScene, saveScene } from '../../room/api/routes.ts';
import type { Scene, SceneStep } from '../../room/scenes.ts';
import type { RequestContext } from '../link/requestContext.ts';

/** Resolves to the steps that failed. */
export async function playScene({ call }: RequestContext, scene: Scene): Promise<SceneStep[]> {
  return (await call(runScene, scene.id)).failed;
}

export function addScene(
  { call }: RequestContext,
  name: string,
  preset: number | null,
  withCamera: boolean,
): Promise<unknown> {
  return call(saveScene, { name, preset, ...(!withCamera && { camera: null, framing: null }) });
}

export function removeScene({ call }: RequestContext, id: string): Promise<unknown> {
  return call(deleteScene, id);
}
