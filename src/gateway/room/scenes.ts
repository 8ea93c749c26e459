import { randomBytes } from 'node:crypto';
import { MAX_SCENES, type Scene, type SceneStep } from '../../room/scenes.ts';
import type { Parts } from '../../room/state.ts';
import { areas, prepare, type Operation, type PreparedRequest } from '../../videoos/index.ts';
import { Problem } from '../problem.ts';
import type { RoomData } from '../store/formats.ts';

const { audio, cameras, video } = areas;

/** The stored data with a scene made of the room as it is now. */
export function withScene(
  data: RoomData,
  { name, preset }: Pick<Scene, 'name' | 'preset'>,
  parts: Parts,
): RoomData {
  if (!parts.audio) throw new Problem('deviceDown', 'The present state of the room is unknown.');
  const old = data.scenes.find((scene) => scene.name.toLowerCase() === name.toLowerCase());
  if (!old && data.scenes.length >= MAX_SCENES) {
    throw new Problem('badInput', `A room keeps at most ${MAX_SCENES} scenes. Delete one first.`);
  }
  const { volume, muted } = parts.audio;
  const id = old?.id ?? randomBytes(4).toString('hex');
  const scene = { id, name, preset, volume, muted, videoHidden: parts.video?.hidden ?? null };
  const scenes = old
    ? data.scenes.map((one) => (one === old ? scene : one))
    : [...data.scenes, scene];
  return { ...data, scenes };
}

/** The stored data without a scene, or a room reset that would go back to it. */
export function withoutScene(data: RoomData, id: string): RoomData {
  const reset = data.options.reset?.sceneId === id ? null : data.options.reset;
  const scenes = data.scenes.filter((scene) => scene.id !== id);
  return { ...data, scenes, options: { ...data.options, reset } };
}

/** Tries every step, and resolves to those that failed. */
export async function playScene(
  { muted, videoHidden, volume, preset }: Scene,
  write: (request: PreparedRequest) => Promise<unknown>,
): Promise<SceneStep[]> {
  const steps: [SceneStep, unknown, Operation, unknown][] = [
    ['mute', muted, audio.setMuted, muted],
    ['video', videoHidden, video.setHidden, { mute: videoHidden }],
    ['volume', volume, audio.setVolume, volume],
    ['preset', preset, cameras.actOnPreset, { action: 'activate' }],
  ];
  // Side by side, so that a step that hangs cannot make the next one run late.
  const failed = steps.map(async ([step, setting, op, data]): Promise<SceneStep[]> => {
    if (setting === null) return [];
    return write(prepare(op, { params: [preset], data })).then(
      () => [],
      () => [step],
    );
  });
  return (await Promise.all(failed)).flat();
}
