import * as v from 'valibot';
import { integer } from '../videoos/exact.ts';
import { cameraIndex, framingMode } from '../videoos/sshValues.ts';

export const MAX_SCENES = 8;

/** A setting that is null or absent is left alone. */
export const scene = v.object({
  id: v.string(),
  name: v.string(),
  preset: v.nullable(integer(0)),
  volume: v.nullable(integer(0, 100)),
  muted: v.nullable(v.boolean()),
  videoHidden: v.nullable(v.boolean()),
  /** These two need the SSH link. */
  camera: v.optional(cameraIndex),
  framing: v.optional(framingMode),
});
export type Scene = v.InferOutput<typeof scene>;

export type SceneSetting = 'mute' | 'video' | 'volume' | 'preset' | 'camera' | 'framing';

export interface SceneResult {
  /** The device refused these, or a read did not confirm them. */
  failed: SceneSetting[];
  /** Someone asked for these, or changed them at the device, after the scene was asked for. */
  skipped: SceneSetting[];
}
