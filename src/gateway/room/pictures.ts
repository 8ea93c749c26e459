import { createHash } from 'node:crypto';
import type { PresetSlot } from '../../room/cameras.ts';
import { UnexpectedReplyError, type PreparedRequest } from '../../videoos/index.ts';
import type { Device } from '../../videoos/node/index.ts';
import { readCapped } from '../../videoos/reply.ts';
import type { Pacer, Turn } from '../polling/pacer.ts';
import { Problem } from '../problem.ts';

export interface Picture {
  bytes: Uint8Array<ArrayBuffer>;
  contentType: string;
}

const MAX_BYTES = 4_000_000;
const TIMEOUT_MS = 4000;
// How long one snapshot serves every panel that asks.
const MOVING_FRAME_MS = 200;
const STILL_FRAME_MS = 1000;
const STILL_TURN: Turn = { patienceMs: 1000, spare: true };
// Whoever steers is watching the picture, so it may borrow from the share of the polls.
const MOVING_TURN: Turn = { patienceMs: 100 };
// The camera may travel on for a while after a preset is recalled.
const SETTLE_MS = 2000;
// Bounds how long a preset that was replaced by remote control keeps its old picture.
const PRESET_PICTURE_MS = 10 * 60_000;

/** By its first bytes, since the device may name any address as a picture. */
function typeOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xd8) return 'image/jpeg';
  if (bytes[0] === 0x89 && bytes[1] === 0x50) return 'image/png';
  throw new UnexpectedReplyError('The device sent something other than a picture');
}

/** Snapshots and preset pictures, fetched once for all panels and within the device's budget. */
export class Pictures {
  private readonly cache = new Map<string, { picture: Promise<Picture>; at: number }>();
  private readonly savedAt = new Map<number, number>();
  private readonly sources = new Map<string, string>();
  private movedAt = -Infinity;

  constructor(
    private readonly device: Device,
    private readonly pacer: Pacer,
  ) {}

  cameraMoved(): void {
    this.movedAt = performance.now();
  }

  /** The device may keep a preset's new picture at the old address. */
  presetChanged(index: number): void {
    this.savedAt.set(index, Date.now());
    this.cache.delete(`preset ${index}`);
  }

  /** The slot with a token in place of the device's address, which panels have no use for. */
  withToken(slot: PresetSlot): PresetSlot {
    if (!slot.picture) return slot;
    const hash = createHash('sha1').update(`${slot.picture} ${this.savedAt.get(slot.index)}`);
    return { ...slot, picture: hash.digest('base64url').slice(0, 8) };
  }

  /** `mayLook` is asked again just before the device is, since the turn can take a while. */
  snapshot(request: PreparedRequest, mayLook: () => void): Promise<Picture> {
    mayLook();
    const moving = performance.now() - this.movedAt < SETTLE_MS;
    const name = `${request.path} ${moving}`;
    return this.shared(name, moving ? MOVING_FRAME_MS : STILL_FRAME_MS, () =>
      this.fetch(request, moving ? MOVING_TURN : STILL_TURN, mayLook),
    );
  }

  async preset(slot: PresetSlot | undefined): Promise<Picture> {
    const { origin } = this.device.address;
    const location = slot?.picture ?? '';
    const url = location && URL.canParse(location, origin) ? new URL(location, origin) : undefined;
    // The request carries the admin's session, so it goes to the device or nowhere.
    if (!slot || url?.origin !== new URL(origin).origin || /session/i.test(url.pathname)) {
      throw new Problem('notFound', 'This preset has no picture.');
    }
    const path = url.pathname + url.search;
    const op = { method: 'GET', path: '/{picture}', documented: false, download: true } as const;
    const name = `preset ${slot.index}`;
    if (this.sources.get(name) !== path) this.cache.delete(name);
    this.sources.set(name, path);
    return this.shared(name, PRESET_PICTURE_MS, () =>
      this.fetch({ op, path, params: [], data: undefined }, { patienceMs: 0, spare: true }),
    );
  }

  private shared(name: string, maxAgeMs: number, get: () => Promise<Picture>): Promise<Picture> {
    const held = this.cache.get(name);
    if (held && performance.now() - held.at < maxAgeMs) return held.picture;
    const entry = { picture: get(), at: Infinity };
    this.cache.set(name, entry);
    entry.picture.then(
      () => (entry.at = performance.now()),
      () => (entry.at = -Infinity),
    );
    return entry.picture;
  }

  private async fetch(
    request: PreparedRequest,
    turn: Turn,
    mayLook?: () => void,
  ): Promise<Picture> {
    const endTurn = await this.pacer.wait(turn);
    try {
      mayLook?.();
      const { download } = await this.device.send(request, { timeoutMs: TIMEOUT_MS });
      const bytes = await readCapped(download?.stream ?? null, MAX_BYTES);
      return { bytes, contentType: typeOf(bytes) };
    } finally {
      endTurn();
    }
  }
}
