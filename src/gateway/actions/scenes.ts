import { randomBytes } from 'node:crypto';
import type { InferOutput } from 'valibot';
import type { saveScene } from '../../room/api/routes.ts';
import { MAX_SCENES, type Scene, type SceneSetting } from '../../room/scenes.ts';
import type { SshState } from '../../room/ssh.ts';
import type { Parts } from '../../room/state.ts';
import { areas, prepare, type Operation, type PreparedRequest } from '../../videoos/index.ts';
import { MAX_CAMERA_INDEX } from '../../videoos/sshValues.ts';
import { Problem } from '../problem.ts';
import type { SshCommands } from '../ssh/commands.ts';
import type { RoomData } from '../storage/formats.ts';

const { audio, cameras, video } = areas;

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

/** The scene without its unmute and its showing of video, for when nobody has asked for those. */
export function withoutReveal(scene: Scene): Scene {
  return { ...scene, muted: scene.muted || null, videoHidden: scene.videoHidden || null };
}

/** Tries every step, and resolves to those that failed. */
export async function playScene(
  { muted, videoHidden, volume, preset, camera, framing }: Scene,
  write: (request: PreparedRequest) => Promise<unknown>,
  ssh: Pick<SshCommands, 'chooseCamera' | 'setFraming'>,
): Promise<SceneSetting[]> {
  async function step<Value>(
    name: SceneSetting,
    value: Value | null | undefined,
    run: (value: Value) => Promise<unknown>,
  ): Promise<SceneSetting[]> {
    if (value == null) return [];
    return run(value).then(
      () => [],
      () => [name],
    );
  }
  const send = (op: Operation, data: unknown): Promise<unknown> =>
    write(prepare(op, { params: [preset], data }));

  // Framing and preset apply to the camera in use, and the old framing could undo the preset.
  const aim = async (): Promise<SceneSetting[]> => [
    ...(await step('camera', camera, (index) => ssh.chooseCamera(index))),
    ...(await step('framing', framing, (mode) => ssh.setFraming(mode))),
    ...(await step('preset', preset, () => send(cameras.actOnPreset, { action: 'activate' }))),
  ];
  // Side by side, so that a step that hangs cannot make the next one run late.
  const failed = await Promise.all([
    step('mute', muted, (on) => send(audio.setMuted, on)),
    step('video', videoHidden, (mute) => send(video.setHidden, { mute })),
    step('volume', volume, (level) => send(audio.setVolume, level)),
    aim(),
  ]);
  return failed.flat();
}
