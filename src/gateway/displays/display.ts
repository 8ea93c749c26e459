import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from 'pino';
import { DISPLAY_FAULTS, type DisplayState, type Power } from '../../room/controls.ts';
import type { DisplayConfig, DisplayStep } from '../actions/config.ts';
import { REQUEST_MS, withTimeLimit } from '../actions/limits.ts';
import { askPjlink } from './pjlink.ts';
import { StepError } from '../actions/stepError.ts';

const POLL_MS = 4000;
const CHANGING_POLL_MS = 500;
// Some displays lock out an address that keeps sending a wrong password.
const WRONG_PASSWORD_POLL_MS = 60_000;
// A lamp projector can take a minute to cool down, and half as long to warm up.
const STEP_MS = 90_000;
// Many displays say "on" a few seconds before they take an input.
const INPUT_ATTEMPTS = 20;
// Lets a display that serves one client at a time notice that the last one has left.
const GAP_MS = 50;
// Enough for one request ahead to run into its time limit.
const MAX_WAIT_MS = REQUEST_MS + 1000;

const POWERS: Record<string, Power> = { 0: 'off', 1: 'on', 2: 'cooling', 3: 'warming' };
const ON_THE_WAY_TO = { on: 'warming', off: 'cooling' } as const;

export interface DisplayDeps {
  log: Logger;
  /** Ends the polling, and whatever is under way. */
  signal: AbortSignal;
  onChange(): void;
}

const isChanging = (power: Power | null): boolean => power === 'warming' || power === 'cooling';
const isNotReady = (error: unknown): boolean => StepError.from(error).reason === 'notReady';

/** One PJLink display. Its state is only ever what the display last said. */
export class Display {
  state: DisplayState;
  private queue: Promise<unknown> = Promise.resolve();
  private reading: Promise<Power | null> | undefined;
  private timer: NodeJS.Timeout | undefined;
  private trouble = '';
  private switchedAt = -Infinity;
  /** The power last asked for. Asking for the other one ends the steps that still wait for it. */
  private wanted?: { power: 'on' | 'off'; waits: AbortController };

  constructor(
    private readonly config: DisplayConfig,
    private readonly deps: DisplayDeps,
  ) {
    this.state = { id: config.id, name: config.name, power: null };
    deps.signal.addEventListener('abort', () => clearTimeout(this.timer));
  }

  /** Reads the state now, and from then on. */
  async poll(): Promise<void> {
    try {
      if (isChanging(await this.readPower())) return;
      const digits = await this.ask('ERST ?');
      if (!/^[0-2]{6}$/.test(digits)) return;
      const faults = DISPLAY_FAULTS.filter((_, at) => digits[at] !== '0');
      this.show({ faults: faults.length > 0 ? faults : undefined });
    } catch {
      // `readPower` has logged it, and not every display reports its faults in standby.
    }
  }

  /** For a panel's switch. It is refused while the display is on its way to the opposite. */
  async switchPower(power: 'on' | 'off'): Promise<void> {
    this.want(power);
    await this.sendPower(power, await this.readPower());
  }

  /** For a step, which waits out a warm-up or a cool-down. */
  run({ power, input }: DisplayStep, stop = this.deps.signal): Promise<void> {
    const superseded = power ? this.want(power) : stop;
    return withTimeLimit(STEP_MS, superseded, async (signal) => {
      const readLater = async (): Promise<Power | null> => {
        await sleep(CHANGING_POLL_MS, undefined, { signal });
        this.deps.signal.throwIfAborted();
        // Some displays leave the network for a moment while the lamp strikes.
        return this.readPower().catch(() => null);
      };

      let now = await this.readPower();
      const wasOn = now === 'on';
      if (power) {
        const opposite = ON_THE_WAY_TO[power === 'on' ? 'off' : 'on'];
        while (now === opposite) now = (await readLater()) ?? opposite;
        signal.throwIfAborted();
        await this.sendPower(power, now);
      }
      if (!input) return;
      const comesOn = power === 'on' || now === 'warming';
      while (comesOn && now !== 'on') now = await readLater();
      for (let attempt = 1; ; attempt += 1) {
        try {
          return await this.command(`INPT ${input}`);
        } catch (error) {
          // "Not now" proves that the display did not run it.
          if (wasOn || !comesOn || !isNotReady(error) || attempt === INPUT_ATTEMPTS) throw error;
          await sleep(CHANGING_POLL_MS, undefined, { signal });
        }
      }
    });
  }

  private want(power: 'on' | 'off'): AbortSignal {
    if (this.wanted?.power !== power) {
      this.wanted?.waits.abort(new StepError('notReady', `turned ${power} meanwhile`));
      this.wanted = { power, waits: new AbortController() };
    }
    return this.wanted.waits.signal;
  }

  private async sendPower(power: 'on' | 'off', now: Power | null): Promise<void> {
    if (now === ON_THE_WAY_TO[power]) return;
    await this.command(`POWR ${power === 'on' ? 1 : 0}`).catch((error: unknown) => {
      if (now !== power || !isNotReady(error)) throw error;
    });
    this.switchedAt = performance.now();
    await this.readPower().catch(() => {});
  }

  private async command(text: string): Promise<void> {
    if ((await this.ask(text)) !== 'OK') throw new StepError('refused');
  }

  /** Resolves to null if the display answers, but not with its power. */
  private readPower(): Promise<Power | null> {
    return (this.reading ??= this.ask('POWR ?').then(
      (value) => this.onPower(POWERS[value] ?? null),
      (error: StepError) => {
        this.onPower(null, error);
        if (error.reason === 'notReady' || error.reason === 'refused') return null;
        throw error;
      },
    ));
  }

  private onPower(power: Power | null, error?: StepError): Power | null {
    const { log, signal } = this.deps;
    this.reading = undefined;
    if (signal.aborted) return power;
    // A display that fails with ERR4 may still say why.
    const silent = error !== undefined && error.reason !== 'refused';
    this.show({ power, ...(silent && { faults: undefined }) });

    const trouble = error?.message ?? '';
    if (trouble !== this.trouble) {
      const about = { display: this.config.id };
      if (trouble) log.warn({ ...about, cause: trouble }, 'The display does not give its state');
      else log.info(about, 'The display answers again');
    }
    this.trouble = trouble;

    const usualMs = error?.reason === 'wrongPassword' ? WRONG_PASSWORD_POLL_MS : POLL_MS;
    // A display may give its old state for a moment after a command.
    const soon = isChanging(power) || performance.now() - this.switchedAt < POLL_MS;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.poll(), soon ? CHANGING_POLL_MS : usualMs);
    return power;
  }

  private show(change: Partial<DisplayState>): void {
    const before = JSON.stringify(this.state);
    this.state = { ...this.state, ...change };
    if (JSON.stringify(this.state) !== before) this.deps.onChange();
  }

  /** One request at a time. One that has waited long is dropped, never sent late. */
  private ask(command: string): Promise<string> {
    const askedAt = performance.now();
    const answer = this.queue.then(() => {
      if (performance.now() - askedAt > MAX_WAIT_MS) throw new StepError('timeout');
      const send = (signal: AbortSignal): Promise<string> =>
        askPjlink(this.config, command, signal);
      return withTimeLimit(REQUEST_MS, this.deps.signal, send);
    });
    this.queue = answer.catch(() => {}).then(() => sleep(GAP_MS));
    return answer;
  }
}
