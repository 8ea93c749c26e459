import { checked } from '../../request.ts';
import type { AutoAnswerMode } from '../../sshValues.ts';
import { InvalidArgumentError, UnexpectedReplyError } from '../../errors.ts';
import {
  SETTINGS,
  SLEEP,
  WAKE,
  type Command,
  type SshEvent,
  type SshSetting,
  type SshSettings,
} from './commands.ts';
import { AsleepError, NotConfirmedError, SshBusyError } from './errors.ts';

/** Bound to one connection, so that no command outlives the connection that it was meant for. */
export type Send = (command: Command, check: () => void) => Promise<string>;

export interface ControlsDeps {
  /** Throws while the link is down. */
  sender(): Send;
  /** By a reading over REST that is no older than this. */
  isAsleep(maxAgeMs: number): Promise<boolean>;
}

interface Turn extends Pick<Command, 'wakes'> {
  /** Once it has aborted, no further line is sent. */
  signal?: AbortSignal;
  send?: Send;
}

const busy = (): Error => new SshBusyError('The command line is busy with earlier commands');
const asleep = (): Error => new AsleepError('The device is asleep');

// A command that earlier ones hold up for longer than this would surprise whoever gave it.
const START_WITHIN_MS = 4000;
const MAX_WAITING = 16;
// A device may take a moment to apply a value.
const CONFIRMATIONS = 6;
const SLEEP_CONFIRMATIONS = 10;
const SLEEP_RECHECK_MS = 400;
// Gets in a row share one reading. An event still stops them if the device falls asleep meanwhile.
const AWAKE_FOR_MS = 1000;
// REST may go on saying "ready" for a moment after the device has begun to fall asleep.
const FALLING_ASLEEP_MS = 5000;

/**
 * Reads and sets, one at a time. Each set is confirmed, and no read wakes the device. A set sends
 * no further line once its `signal` has aborted.
 */
export class SshControls {
  #last: Promise<unknown> = Promise.resolve();
  #waiting = 0;
  #lastGetEndedAt = -Infinity;
  #fellAsleepAt = -Infinity;
  /** Never `yes` by default, which would let any caller into the room. */
  #answeringBefore: AutoAnswerMode = 'no';

  constructor(private readonly deps: ControlsDeps) {}

  /**
   * Throws `AsleepError` for a setting whose reading would wake the device, and
   * `UnexpectedReplyError` for a value that is not known here.
   */
  async get<Name extends SshSetting>(name: Name): Promise<SshSettings[Name]> {
    const { get } = settingOf(name);
    const send = this.deps.sender();
    // Asked before the turn, so that no command waits for REST on behalf of a read.
    await this.#requireAwake(get, AWAKE_FOR_MS);
    const value = await this.#inTurn({ ...get, send }, (ask) =>
      this.#read(ask, name).finally(() => (this.#lastGetEndedAt = performance.now())),
    );
    if (value !== undefined) return value;
    throw new UnexpectedReplyError(`The device answered "${get.line}" with an unknown value`);
  }

  /** Resolves once the device, asked for the setting, gives this value. */
  async set<Name extends SshSetting>(
    name: Name,
    value: SshSettings[Name],
    signal?: AbortSignal,
  ): Promise<void> {
    const { accepts, get } = settingOf(name);
    const valid = checked(accepts, value, name);
    return this.#inTurn({ ...get, signal }, async (send) => {
      await this.#requireAwake(get, 0);
      await this.#write(send, name, valid);
    });
  }

  /** Turning it off restores the way of answering from before. */
  setDoNotDisturb(on: boolean, signal?: AbortSignal): Promise<void> {
    return this.#inTurn({ signal }, async (send) => {
      const isOn = (await this.#read(send, 'autoAnswer')) === 'donotdisturb';
      if (isOn === on) return;
      await this.#write(send, 'autoAnswer', on ? 'donotdisturb' : this.#answeringBefore);
    });
  }

  /** Resolves once REST agrees. */
  async setAsleep(on: boolean, signal?: AbortSignal): Promise<void> {
    await this.#inTurn({ signal }, async (send) => {
      await send(on ? SLEEP : WAKE);
      this.notice(on ? 'sleep' : 'wake');
    });
    for (let tries = 0; tries < SLEEP_CONFIRMATIONS; tries += 1) {
      if ((await this.deps.isAsleep(0)) === on) return;
      await new Promise((resolve) => setTimeout(resolve, SLEEP_RECHECK_MS));
      signal?.throwIfAborted();
    }
    throw new NotConfirmedError(`The device did not ${on ? 'go to sleep' : 'wake up'}`);
  }

  notice(event: SshEvent): void {
    if (event === 'sleep') this.#fellAsleepAt = performance.now();
    if (event === 'wake') this.#fellAsleepAt = -Infinity;
  }

  async #requireAwake({ wakes }: Command, maxAgeMs: number): Promise<void> {
    if (wakes && (await this.deps.isAsleep(maxAgeMs))) throw asleep();
  }

  async #inTurn<Result>(
    { wakes, signal, send = this.deps.sender() }: Turn,
    work: (send: (command: Command) => Promise<string>) => Promise<Result>,
  ): Promise<Result> {
    if (this.#waiting >= MAX_WAITING) throw busy();
    const askedAt = performance.now();
    const check = (): void => {
      signal?.throwIfAborted();
      if (wakes && performance.now() - this.#fellAsleepAt < FALLING_ASLEEP_MS) throw asleep();
    };

    this.#waiting += 1;
    const result = this.#last.then(() => {
      // The wait for a get does not count: on a slow link, one poll and a keep-alive take 4 s.
      const heldUpMs = performance.now() - Math.max(askedAt, this.#lastGetEndedAt);
      if (heldUpMs > START_WITHIN_MS) throw busy();
      return work((command) => send(command, check));
    });
    this.#last = result.catch(() => {}).then(() => (this.#waiting -= 1));
    return result;
  }

  async #read<Name extends SshSetting>(
    send: (command: Command) => Promise<string>,
    name: Name,
  ): Promise<SshSettings[Name] | undefined> {
    const word = await send(SETTINGS[name].get);
    if (name === 'autoAnswer' && (word === 'yes' || word === 'no')) this.#answeringBefore = word;
    return SETTINGS[name].parse(word);
  }

  async #write<Name extends SshSetting>(
    send: (command: Command) => Promise<string>,
    name: Name,
    value: SshSettings[Name],
  ): Promise<void> {
    const { set, get } = SETTINGS[name];
    const line = set(value);
    await send({ line });
    // A late acknowledgement of such a set reads like the first get's reply, but not the second's.
    if (get.reply.test(line)) await send(get);
    for (let tries = 0; tries < CONFIRMATIONS; tries += 1) {
      if ((await this.#read(send, name)) === value) return;
    }
    throw new NotConfirmedError(`The device took "${line}", but did not apply it`);
  }
}

function settingOf<Name extends SshSetting>(name: Name): (typeof SETTINGS)[Name] {
  if (Object.hasOwn(SETTINGS, name)) return SETTINGS[name];
  throw new InvalidArgumentError('name', `Expected one of ${Object.keys(SETTINGS).join(', ')}`);
}
