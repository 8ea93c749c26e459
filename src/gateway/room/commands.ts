import type { Logger } from 'pino';
import type { RoomOptions } from '../../room/options.ts';
import { partsOutdatedBy } from '../../room/parts.ts';
import {
  areas,
  DeviceError,
  type Operation,
  type PreparedRequest,
  type RawReply,
} from '../../videoos/index.ts';
import { abortable } from '../../videoos/node/abortable.ts';
import { parseReply } from '../../videoos/reply.ts';
import { actionOf, isSafetyCommand } from '../access/policy.ts';
import { SETTINGS_MS } from '../actions/limits.ts';
import type { DeviceQueue, QueueOptions } from '../device/deviceQueue.ts';
import { deviceDidNotRun, Problem } from '../problem.ts';
import type { SshCommands } from '../ssh/commands.ts';
import type { Claims, RoomStore } from '../state/roomStore.ts';
import { withAnySignal, type Cancel } from './cancel.ts';
import { PresetEffects, type PresetEffectsDeps } from './presetEffects.ts';
import { readBack } from './readBack.ts';
import {
  AIM,
  changeIn,
  isOverRest,
  matches,
  requestFor,
  SETTINGS,
  wishKeyOf,
  type Change,
  type RestValues,
} from './settings.ts';
import { TestTones } from './testTones.ts';
import type { Wishes } from './wishes.ts';

const { audio, cameras, video } = areas;

// For sound, video and calls. It ends before the panel's own wait does, which hears the verdict.
const PROMPT_TIMEOUT_MS = 4000;

const AIMING: Operation[] = [cameras.setPosition, cameras.startTracking, cameras.stopTracking];

interface Deps extends PresetEffectsDeps {
  queue: DeviceQueue;
  store: RoomStore;
  wishes: Wishes;
  ssh: Pick<SshCommands, 'set'>;
  log: Logger;
  options(): RoomOptions;
  /** Throws while the video system is out of reach. */
  requireDevice(): void;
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
  private readonly presets: PresetEffects;

  constructor(private readonly deps: Deps) {
    this.tones = new TestTones(deps.queue, deps.log);
    this.presets = new PresetEffects(deps);
  }

  /**
   * For a request that a person has just made, which overrules older actions. `timeoutMs` is for a
   * dial that has used up a part of its time already.
   */
  write(request: PreparedRequest, timeoutMs?: number): Promise<RawReply> {
    const change = changeIn(request);
    if (change) this.deps.wishes.make(wishKeyOf(change.setting));
    if (AIMING.includes(request.op)) this.deps.wishes.make(AIM);
    return this.dispatch(request, { timeoutMs });
  }

  /** As `set`, for a setting that a person has just asked for. It overrules older actions. */
  async ask(change: Change): Promise<void> {
    this.deps.wishes.make(wishKeyOf(change.setting));
    const limit = new AbortController();
    const late = new Problem('deviceSilent', 'The device did not confirm the command in time.');
    const timer = setTimeout(() => limit.abort(late), SETTINGS_MS);
    const cancel = { stop: limit.signal, deadline: limit.signal };
    await this.set(change, cancel).finally(() => clearTimeout(timer));
  }

  /** Changes a setting over REST or SSH, and resolves once the device has been read back. */
  set(change: Change, { stop, deadline }: Cancel): Promise<void> {
    return withAnySignal([stop, deadline], (ended) => {
      const asked = this.limited(change);
      const confirmed = isOverRest(asked)
        ? this.setOverRest(asked, { stop: ended, deadline })
        : abortable(this.deps.ssh.set(asked, ended), deadline);
      this.deps.wishes.expect(asked, confirmed);
      return confirmed;
    });
  }

  close(): Promise<void> {
    return this.tones.close();
  }

  private limited(change: Change): Change {
    if (change.setting !== 'volume') return change;
    return { ...change, value: Math.min(change.value, this.deps.options().volumeLimit) };
  }

  private async setOverRest(change: Change<keyof RestValues>, cancel: Cancel): Promise<void> {
    const { store, requireDevice } = this.deps;
    const { stop } = cancel;
    requireDevice();
    const { reading } = SETTINGS[change.setting];
    let noAnswer: unknown;
    try {
      await this.sendUnlessStopped(requestFor(change), cancel);
    } catch (error) {
      const canBeRead = reading && store.history[reading.part] && !stop.aborted;
      if (!canBeRead || deviceDidNotRun(error) || error instanceof DeviceError) throw error;
      // The write may have run all the same, which the read will tell.
      noAnswer = error;
    }

    if (change.setting === 'preset') return this.presets.confirmRecall(change.value, stop);
    if (!reading) return;
    const holds = (parts: RoomStore['readings']): boolean | undefined => {
      const value = reading.valueIn(parts);
      return value == null ? undefined : matches(change, value);
    };
    const expectation = { part: reading.part, holds, otherwise: () => 'did not apply it' };
    await abortable(readBack(store, expectation, stop), stop).catch((error: unknown) => {
      throw noAnswer ?? error;
    });
  }

  /** `stop` drops the request only while it waits in the queue. */
  private sendUnlessStopped(
    request: PreparedRequest,
    { stop, deadline }: Cancel,
  ): Promise<RawReply> {
    const unsent = new AbortController();
    const drop = (): void => unsent.abort(stop.reason);
    stop.addEventListener('abort', drop);
    const onSent = (): void => stop.removeEventListener('abort', drop);
    return withAnySignal([unsent.signal, deadline], (signal) =>
      this.dispatch(request, { signal, onSent }),
    );
  }

  private dispatch(request: PreparedRequest, options: QueueOptions): Promise<RawReply> {
    if (isSafetyCommand(request)) return this.makePrivate(request);
    const change = changeIn(request);
    if (!change || change.setting === 'preset') return this.send(request, options);
    const data = change.setting === 'volume' ? this.limited(change).value : request.data;
    return this.send({ ...request, data }, { ...options, key: request.path });
  }

  /** A mute is never refused for rate, so those that wait together go as one. None is called off. */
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
      if (!deviceDidNotRun(error)) this.mayHaveRun(request, false);
      throw error;
    }
    endWrite(op === audio.setVolume ? { audio: { volume: Number(data) } } : {});
    if (actionOf(data) === 'stopPlayingTestTone') this.tones.ended(request);
    this.mayHaveRun(request, true);
    await this.presets.after(request);
    return reply;
  }

  private mayHaveRun(request: PreparedRequest, isAcknowledged: boolean): void {
    const { store, wishes } = this.deps;
    const { op, params } = request;
    const change = changeIn(request);
    const part = change && SETTINGS[change.setting].reading?.part;
    if (part) wishes.expect(change, store.read(part, Infinity));

    if (op !== cameras.startTracking && op !== cameras.stopTracking) return;
    const camera = String(params[0]);
    const tracking = Object.entries(store.remembered.tracking).filter(
      ([index]) => index !== camera,
    );
    if (isAcknowledged) tracking.push([camera, op === cameras.startTracking]);
    store.remember({ tracking: Object.fromEntries(tracking) });
  }
}
