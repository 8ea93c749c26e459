import { createHash } from 'node:crypto';
import type { PresetSlot } from '../../room/cameras.ts';
import { UnexpectedReplyError, type PreparedRequest } from '../../videoos/index.ts';
import { readCapped } from '../../videoos/readCapped.ts';
import type { DeviceQueue, QueueOptions } from '../device/deviceQueue.ts';
import { Problem } from '../problem.ts';
import type { RoomStore } from '../state/roomStore.ts';

export interface Picture {
  bytes: Uint8Array<ArrayBuffer>;
  contentType: string;
}

const MAX_BYTES = 4_000_000;
const TIMEOUT_MS = 4000;
// From the start of one snapshot to the start of the next.
const MOVING_FRAME_MS = 200;
const STILL_FRAME_MS = 1000;
// A little over the time between two polls of whether video is hidden.
const VIDEO_AGE_MS = 4500;
// The camera may travel on for a while after a preset is recalled.
const SETTLE_MS = 2000;
// Bounds how long a preset that was replaced by remote control keeps its old picture.
const PRESET_PICTURE_MS = 10 * 60_000;
// A preset's picture may wait this long, so snapshots and searches go before it.
const PRESET_WAIT_MS = 30_000;

/** By its first bytes, since the device may name any address as a picture. */
function typeOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xd8) return 'image/jpeg';
  if (bytes[0] === 0x89 && bytes[1] === 0x50) return 'image/png';
  throw new UnexpectedReplyError('The device sent something other than a picture');
}

/** Snapshots and preset pictures, fetched one at a time and once for all panels. */
export class Pictures {
  private readonly snapshots = new Map<string, Promise<Picture>>();
  private readonly presets = new Map<
    number,
    { path: string; picture: Promise<Picture>; at: number }
  >();
  private readonly savedAt = new Map<number, number>();
  private movedAt = -Infinity;
  private frameAt = -Infinity;
  private restUntil = -Infinity;

  constructor(
    private readonly queue: DeviceQueue,
    private readonly store: RoomStore,
    private readonly origin: string,
  ) {}

  cameraMoved(): void {
    this.movedAt = performance.now();
  }

  /** The device may keep a preset's new picture at the old address. */
  presetChanged(index: number): void {
    this.savedAt.set(index, Date.now());
    this.presets.delete(index);
  }

  /** The slot with a token in place of the device's address, which panels have no use for. */
  withToken(slot: PresetSlot): PresetSlot {
    if (!slot.picture) return slot;
    const hash = createHash('sha1').update(`${slot.picture} ${this.savedAt.get(slot.index)}`);
    return { ...slot, picture: hash.digest('base64url').slice(0, 8) };
  }

  /** The next snapshot. All who ask before it arrives get the same one. */
  snapshot(request: PreparedRequest): Promise<Picture> {
    const { path } = request;
    const next =
      this.snapshots.get(path) ??
      this.nextSnapshot(request).finally(() => this.snapshots.delete(path));
    this.snapshots.set(path, next);
    return next;
  }

  async preset(slot: PresetSlot | undefined): Promise<Picture> {
    const { origin } = this;
    const location = slot?.picture ?? '';
    const url = location && URL.canParse(location, origin) ? new URL(location, origin) : undefined;
    // The request carries the admin's session, so it goes to the device or nowhere.
    if (!slot || url?.origin !== new URL(origin).origin || /session/i.test(url.pathname)) {
      throw new Problem('notFound', 'This preset has no picture.');
    }
    const path = url.pathname + url.search;
    const op = { method: 'GET', path: '/{picture}', documented: false, download: true } as const;
    const held = this.presets.get(slot.index);
    if (held?.path === path && performance.now() - held.at < PRESET_PICTURE_MS) return held.picture;
    const request = { op, path, params: [], data: undefined };
    const dueBy = performance.now() + PRESET_WAIT_MS;
    const picture = this.fetch(request, { budget: 'spare', dueBy, sendWithinMs: PRESET_WAIT_MS });
    const entry = { path, picture, at: performance.now() };
    this.presets.set(slot.index, entry);
    picture.catch(() => (entry.at = -Infinity));
    return picture;
  }

  private async nextSnapshot(request: PreparedRequest): Promise<Picture> {
    const showsRoom = String(request.params[0]).startsWith('near');
    // In short steps, since the camera may begin to move meanwhile.
    for (let waitMs = this.waitMs(); waitMs > 0; waitMs = this.waitMs()) {
      await new Promise((resolve) => setTimeout(resolve, Math.min(waitMs, MOVING_FRAME_MS)));
    }
    if (showsRoom) await this.requireVideo();
    let sentAt = (this.frameAt = performance.now());
    const onSent = (): void => void (sentAt = performance.now());
    const picture = await this.fetch(request, { sendWithinMs: TIMEOUT_MS, onSent }).finally(() => {
      // A rest as long as the picture took keeps pictures to half of the device's time.
      this.restUntil = 2 * performance.now() - sentAt;
    });
    // Video may have been hidden while the picture was on its way.
    if (showsRoom) await this.requireVideo();
    return picture;
  }

  private waitMs(): number {
    const now = performance.now();
    const frameMs = now - this.movedAt < SETTLE_MS ? MOVING_FRAME_MS : STILL_FRAME_MS;
    return Math.ceil(Math.max(this.frameAt + frameMs, this.restUntil) - now);
  }

  private async requireVideo(): Promise<void> {
    const video = await this.store.read('video', VIDEO_AGE_MS);
    if ((video ?? this.store.history.video)?.hidden) {
      throw new Problem('videoHidden', 'There is no picture while video is hidden.');
    }
    if (!video)
      throw new Problem(
        'deviceSilent',
        'There is no picture while it is unknown whether video is hidden.',
      );
  }

  private async fetch(request: PreparedRequest, options: QueueOptions): Promise<Picture> {
    const { download } = await this.queue.send(request, {
      ...options,
      key: 'picture',
      timeoutMs: TIMEOUT_MS,
    });
    const bytes = await readCapped(download?.stream.getReader(), MAX_BYTES);
    return { bytes, contentType: typeOf(bytes) };
  }
}
