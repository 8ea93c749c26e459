import * as v from 'valibot';
import { integer } from '../videoos/exact.ts';

export const LANGUAGES = ['en', 'de', 'fr', 'es'] as const;
export type Language = (typeof LANGUAGES)[number];

/** What AV staff choose for a room. */
export const roomOptions = v.strictObject({
  /** `auto` follows the tablet. */
  theme: v.picklist(['dark', 'light', 'auto']),
  language: v.picklist([...LANGUAGES, 'auto']),
  /** Treats every meeting as private. */
  maskMeetings: v.boolean(),
  recentCalls: v.boolean(),
  volumeLimit: integer(10, 100),
  /** Goes back to a scene this long after the last call and touch. */
  reset: v.nullable(v.strictObject({ sceneId: v.string(), minutes: integer(1, 1440) })),
});
export type RoomOptions = v.InferOutput<typeof roomOptions>;

export const DEFAULT_OPTIONS: RoomOptions = {
  theme: 'dark',
  language: 'auto',
  maskMeetings: false,
  recentCalls: true,
  volumeLimit: 100,
  reset: null,
};
