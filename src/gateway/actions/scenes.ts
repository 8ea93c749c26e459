import { randomBytes } from 'node:crypto';
import type { InferOutput } from 'valibot';
import type { saveScene } from '../../room/api/routes.ts';
import { MAX_SCENES, type Scene, type SceneResult, type SceneSetting } from '../../room/scenes.ts';
import type { SshState } from '../../room/ssh.ts';
import type { Parts } from '../../room/state.ts';
import { MAX_CAMERA_INDEX } from '../../videoos/sshValues.ts';
import { Problem } from '../problem.ts';
import type { Change, Setting, Values } from '../room/settings.ts';
import type { RoomData } from '../storage/formats.ts';
import { SETTINGS_MS } from './limits.ts';
import { isChange, type Outcome, type Runner } from './runner.ts';

type Wanted = InferOutput<typeof saveScene.body>;

/** The camera and framing as given, else as they are now. */
function cameraSettings(
  wanted: Wanted,
  parts: Parts,
  ssh?: SshState,
): Pick<Scene, 'camera' | 'framing'> {
  const inUse = parts.cameras?.find(
    ({ selected, index }) => selected && index >= 1 && index <= MAX_CAMERA_INDEX,
  );
  const { camera = ssh?.status === 'online' ? inUse?.index : null, framing = ssh?.framing } =
    wanted;
  return { ...(camera && { camera }), ...(framing && { framing }) };
}

/** The stored data with a scene made of the room as it is now. */
export function withScene(data: RoomData, wanted: Wanted, parts: Parts, ssh?: SshState): RoomData {
  const { name, preset } = wanted;
  if (!parts.audio) throw new Problem('deviceDown', 'The present state of the room is unknown.');
  const old = data.scenes.find((scene) => scene.name.toLowerCase() === name.toLowerCase());
  if (!old && data.scenes.length >= MAX_SCENES) {
    throw new Problem('badInput', `A room keeps at most ${MAX_SCENES} scenes. Delete one first.`);
  }
  const { volume, muted } = parts.audio;
  const id = old?.id ?? randomBytes(4).toString('hex');
  const scene = {
    id,
    name,
    preset,
    volume,
    muted,
    videoHidden: parts.video?.hidden ?? null,
    ...cameraSettings(wanted, parts, ssh),
  };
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

/** Side by side, so that a setting that hangs cannot make the others late. */
export function sceneStep({
  muted,
  videoHidden,
  volume,
  preset,
  camera,
  framing,
}: Scene): Change[][] {
  const asked = <Name extends SceneSetting>(
    setting: Name,
    value: Values[Name] | null | undefined,
  ): Change[] => (value == null ? [] : [{ setting, value } as Change]);
  return [
    asked('mute', muted),
    asked('video', videoHidden),
    asked('volume', volume),
    // Framing and preset apply to the camera in use, and the old framing could undo the preset.
    [...asked('camera', camera), ...asked('framing', framing), ...asked('preset', preset)],
  ];
}

/** The names of the settings with this outcome. */
export function settingsWith(status: Outcome['status'], outcomes: Outcome[]): Setting[] {
  return outcomes.flatMap(({ task, status: own }) =>
    own === status && isChange(task) ? task.setting : [],
  );
}

export async function runScene(runner: Runner, scene: Scene): Promise<SceneResult> {
  const steps = [sceneStep(scene)];
  const outcomes = await runner.run({ steps, byPerson: true, limitMs: SETTINGS_MS });
  const named = (status: Outcome['status']): SceneSetting[] =>
    settingsWith(status, outcomes) as SceneSetting[];
  return { failed: named('failed'), skipped: named('skipped') };
}
