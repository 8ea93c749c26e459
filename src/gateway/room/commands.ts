import type { Logger } from 'pino';
import type { RoomOptions } from '../../room/options.ts';
import { areas, type PreparedRequest, type RawReply } from '../../videoos/index.ts';
import type { Device } from '../../videoos/node/index.ts';
import { parseReply } from '../../videoos/reply.ts';
import { actionOf, makesSafe } from '../access/policy.ts';
import type { Poller } from '../polling/poller.ts';
import { SEND_WITHIN_MS } from './config.ts';
import type { Overlays } from './overlays.ts';
import type { Pictures } from './pictures.ts';
import { partsChangedBy } from './readBack.ts';
import { TestTones } from './testTones.ts';

const { audio, cameras, video } = areas;

// Both end before the panel's own wait does, so that it hears the gateway's verdict.
const SWITCH_TIMEOUT_MS = 4000;
const WRITE_TIMEOUT_MS = 8000;

interface Needs {
  device: Device;
  poller: Poller;
  overlays: Overlays;
  pictures: Pictures;
  log: Logger;
  options(): RoomOptions;
  publish(): void;
  onPresetCleared(index: number): Promise<void>;
}

/** Sends each write once, and keeps the room's state true around it. */
export class Commands {
  readonly tracking: Record<string, boolean> = {};
  activePreset: number | null = null;
  /** By path: the newest write, if it is a mute or the like and still on its way. */
  private readonly makingSafe = new Map<string, Promise<RawReply>>();
  private readonly tones: TestTones;

  constructor(private readonly needs: Needs) {
    this.tones = new TestTones(needs.device, needs.log);
  }

  write(asked: PreparedRequest): Promise<RawReply> {
    const request = this.limited(asked);
    if (!makesSafe(request)) {
      this.makingSafe.delete(request.path);
      return this.send(request);
    }
    // These are never refused for rate, so a flood of them must not pile up.
    const sent =
      this.makingSafe.get(request.path) ??
      this.send(request).finally(() => {
        if (this.makingSafe.get(request.path) === sent) this.makingSafe.delete(request.path);
      });
    this.makingSafe.set(request.path, sent);
    return sent;
  }

  close(): Promise<void> {
    return this.tones.close();
  }

  private limited(request: PreparedRequest): PreparedRequest {
    if (request.op !== audio.setVolume) return request;
    return { ...request, data: Math.min(Number(request.data), this.needs.options().volumeLimit) };
  }

  private async send(request: PreparedRequest): Promise<RawReply> {
    const { device, poller, publish } = this.needs;
    const { op } = request;
    const parts = partsChangedBy(op);
    const isSwitch = parts.includes('audio') || parts.includes('video');
    const timeoutMs = op.timeoutMs ?? (isSwitch ? SWITCH_TIMEOUT_MS : WRITE_TIMEOUT_MS);
    const settle = this.before(request);
    try {
      const reply = await device.send(request, { timeoutMs, sendWithinMs: SEND_WITHIN_MS });
      parseReply(op, reply.body);
      if (actionOf(request.data) === 'stopPlayingTestTone') this.tones.ended(request);
      await this.after(request);
      return reply;
    } finally {
      // Also after a failure: the write may have run all the same.
      settle?.();
      publish();
      poller.readBack(parts);
    }
  }

  /** From the moment that an unmute leaves, the microphone may be live. */
  private before(request: PreparedRequest): (() => void) | undefined {
    const { overlays, publish } = this.needs;
    const { op, data } = request;
    if (actionOf(data) === 'playTestTone') this.tones.endLater(request);
    if ((op !== audio.setMuted && op !== video.setHidden) || makesSafe(request)) return undefined;
    const settle =
      op === audio.setMuted
        ? overlays.add('audio', { muted: false })
        : overlays.add('video', { hidden: false });
    publish();
    return settle;
  }

  private async after({ op, params, data }: PreparedRequest): Promise<void> {
    const { overlays, pictures, onPresetCleared } = this.needs;
    const index = Number(params[0]);
    if (op === audio.setVolume) overlays.add('audio', { volume: Number(data) })();
    if (op === cameras.startTracking) this.tracking[index] = true;
    if (op === cameras.stopTracking) this.tracking[index] = false;
    if (op === cameras.setPosition || op === cameras.startTracking) this.activePreset = null;
    if (op !== cameras.actOnPreset) return;

    const action = actionOf(data);
    if (action === 'activate') pictures.cameraMoved();
    else pictures.presetChanged(index);
    if (action !== 'clear') this.activePreset = index;
    else if (this.activePreset === index) this.activePreset = null;
    if (action === 'clear') await onPresetCleared(index);
  }
}
