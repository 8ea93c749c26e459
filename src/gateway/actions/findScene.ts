import type { Scene } from '../../room/scenes.ts';

const plain = (name: string): string => name.normalize().toLowerCase();

/** A scene step names its scene as the panel shows it, in any case. */
export function findScene(scenes: Scene[], name: string): Scene | undefined {
  return scenes.find((scene) => plain(scene.name) === plain(name));
}
