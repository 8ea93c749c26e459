import type { Logger } from 'pino';
import type { RoomOptions } from '../../room/options.ts';
import { partsOutdatedBy } from '../../room/parts.ts';
import { areas, prepare, type PreparedRequest, type RawReply } from '../../videoos/index.ts';
import { parseReply } from '../../videoos/reply.ts';
import { actionOf, isSafetyCommand } from '../access/policy.ts';
import type { DeviceQueue, QueueOptions } from '../device/deviceQueue.ts';
import { deviceDidNotRun } from '../problem.ts';
import type { Claims, RoomStore } from '../state/roomStore.ts';
import type { Pictures } from './pictures.ts';
import { TestTones } from './testTones.ts';

const { audio, cameras, video } = areas;

// For sound, video and calls. It ends before the panel's own wait does, which hears the verdict.
const PROMPT_TIMEOUT_MS = 4000;

interface Deps {
  queue: DeviceQueue;
  store: RoomStore;
  pictures: Pictures;
  log: Logger;
  options(): RoomOptions;
  onPresetCleared(index: number): Promise<void>;
}

/** From the moment that an unmute is asked for, the microphone may be live. */
function claimsOf(request: PreparedRequest): Claims {
  if (isSafetyCommand(request)) return {};
  if (request.op === audio.setMuted) return { audio: { muted: false } };
  return request.op === video.setHidden ? { video: { hidden: false } } : {};
}

/** Sends each write once, and tells the store about it. */
export class Commands {
  /** By path: a mute or hide that has not been sent yet. */
  private readonly unsent = new Map<string, Promise<RawReply>>();
  private readonly tones: TestTones;

  constructor(private readonly deps: Deps) {
    this.tones = new TestTones(deps.queue, deps.log);
  }

  /** `timeoutMs` is for a dial that has used up a part of its time already. */
  write(request: PreparedRequest, timeoutMs?: number): Promise<RawReply> {
    const { op, path, data } = request;
    if (isSafetyCommand(request)) return this.makePrivate(request);
    if (op === audio.setMuted || op === video.setHidden) return this.send(request, { key: path });
    if (op !== audio.setVolume) return this.send(request, { timeoutMs });
    const limited = Math.min(Number(data), this.deps.options().volumeLimit);
    return this.send({ ...request, data: limited }, { key: path });
  }

  /** Turns the room down to its volume limit. An unknown volume counts as too loud. */
  async enforceVolumeLimit(): Promise<void> {
    const volume = (await this.deps.store.read('audio', 0))?.volume ?? 100;
    const { volumeLimit } = this.deps.options();
    if (volume <= volumeLimit) return;
    await this.write(prepare(audio.setVolume, { params: [], data: volumeLimit }));
  }

  close(): Promise<void> {
    return this.tones.close();
  }

  /** A mute is never refused for rate, so those that wait together go as one. */
  private makePrivate(request: PreparedRequest): Promise<RawReply> {
    const { path } = request;
    // An unmute that is still waiting would leave after this, and undo it.
    this.deps.queue.cancel(path, 'command');
    const joined = this.unsent.get(path);
    if (joined) return joined;
    const onSent = (): void => {
      if (this.unsent.get(path) === sent) this.unsent.delete(path);
    };
    const sent = this.send(request, { key: path, priority: 'privacy', onSent }).finally(onSent);
    this.unsent.set(path, sent);
    return sent;
  }

  private async send(request: PreparedRequest, options: QueueOptions): Promise<RawReply> {
    const { queue, store } = this.deps;
    const { op, data } = request;
    const parts = partsOutdatedBy(op);
    const isPrompt = parts.some((part) => ['audio', 'video', 'calls'].includes(part));
    const timeoutMs = options.timeoutMs ?? (isPrompt ? PROMPT_TIMEOUT_MS : undefined);
    if (actionOf(data) === 'playTestTone') this.tones.endLater(request);
    const endWrite = store.beginWrite(parts, claimsOf(request));
    let reply: RawReply;
    try {
      reply = await queue.send(request, { ...options, timeoutMs });
      parseReply(op, reply.body);
    } catch (error) {
      // The write may have run all the same, so its parts are read back too.
      endWrite();
      if (!deviceDidNotRun(error)) this.rememberTracking(request, false);
      throw error;
    }
    endWrite(op === audio.setVolume ? { audio: { volume: Number(data) } } : {});
    if (actionOf(data) === 'stopPlayingTestTone') this.tones.ended(request);
    this.rememberTracking(request, true);
    await this.rememberPreset(request);
    return reply;
  }

  private rememberTracking({ op, params }: PreparedRequest, isConfirmed: boolean): void {
    if (op !== cameras.startTracking && op !== cameras.stopTracking) return;
    const { store } = this.deps;
    const camera = String(params[0]);
    const tracking = Object.entries(store.remembered.tracking).filter(
      ([index]) => index !== camera,
    );
    if (isConfirmed) tracking.push([camera, op === cameras.startTracking]);
    store.remember({ tracking: Object.fromEntries(tracking) });
  }

  private async rememberPreset({ op, params, data }: PreparedRequest): Promise<void> {
    const { store, pictures, onPresetCleared } = this.deps;
    if (op === cameras.setPosition || op === cameras.startTracking)
      store.remember({ activePreset: null });
    if (op !== cameras.actOnPreset) return;

    const index = Number(params[0]);
    const action = actionOf(data);
    if (action === 'activate') pictures.cameraMoved();
    else pictures.presetChanged(index);
    if (action !== 'clear') return store.remember({ activePreset: index });
    if (store.remembered.activePreset === index) store.remember({ activePreset: null });
    await onPresetCleared(index);
  }
}
