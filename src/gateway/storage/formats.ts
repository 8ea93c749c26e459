// What each file in the data folder holds, beside its format `version`.
import * as v from 'valibot';
import { roomOptions } from '../../room/options.ts';
import { problemReport } from '../../room/reports.ts';
import { scene } from '../../room/scenes.ts';
import { moveNear } from '../../videoos/areas/cameras.ts';

const storedKey = v.object({
  id: v.string(),
  name: v.string(),
  level: v.picklist(['guest', 'panel', 'admin']),
  /** Null for an admin key, which covers every room. */
  room: v.nullable(v.string()),
  /**
   * Hashes of the secret in the link, and of the secret that its pairing code was exchanged for.
   */
  hashes: v.array(v.string()),
  createdAt: v.number(),
  expiresAt: v.optional(v.number()),
  /** The id of the key that invited this guest. Guests from Roomdeck's first release lack it. */
  invitedBy: v.optional(v.string()),
  code: v.optional(v.object({ hash: v.string(), expiresAt: v.number() })),
});
export type Key = v.InferOutput<typeof storedKey>;

export const keysFormat = v.object({ keys: v.optional(v.array(storedKey), []) });
export type KeysData = v.InferOutput<typeof keysFormat>;

/** Fingerprints: of certificates by `host:port`, and of host keys by `ssh://host:port`. */
export const pinsFormat = v.object({ pins: v.optional(v.record(v.string(), v.string()), {}) });
export type PinsData = v.InferOutput<typeof pinsFormat>;

/** The address and rooms of the last gateway, which `pair` and `trust` use as defaults. */
export const servedFormat = v.object({
  url: v.optional(v.string()),
  rooms: v.optional(
    v.array(v.object({ id: v.string(), device: v.string(), ssh: v.optional(v.number()) })),
    [],
  ),
});
export type ServedData = v.InferOutput<typeof servedFormat>;

export const roomFormat = v.object({
  presetNames: v.optional(v.record(v.string(), v.string()), {}),
  scenes: v.optional(v.array(scene), []),
  options: v.optional(v.partial(roomOptions), {}),
});
export type RoomData = v.InferOutput<typeof roomFormat>;

export const reportsFormat = v.object({ reports: v.optional(v.array(problemReport), []) });
export type ReportsData = v.InferOutput<typeof reportsFormat>;

/** By camera, such as `near/1`: the direction of its last move. */
export const movesFormat = v.object({
  moves: v.optional(
    v.record(v.pipe(v.string(), v.regex(/^(near|far)\/\w+$/)), moveNear.body.entries.direction),
    {},
  ),
});
export type MovesData = v.InferOutput<typeof movesFormat>;
