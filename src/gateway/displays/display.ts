import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from 'pino';
import { DISPLAY_FAULTS, type DisplayState, type Power } from '../../room/controls.ts';
import type { DisplayConfig, DisplayStep } from '../actions/config.ts';
import { REQUEST_MS, withTimeLimit } from '../actions/limits.ts';
import { StepError } from '../actions/stepError.ts';
import { withAnySignal } from '../room/cancel.ts';
import {
  CHANGING_POLL_MS,
  DisplayStepRun,
  isChanging,
  READ_BACK_MS,
  SETTLES_AT,
  type OnOff,
} from './displayStep.ts';
import { askPjlink, ErrorReply, type Login, type PjlinkRequest } from './pjlink.ts';

const POLL_MS = 4000;
// Some displays lock out an address that keeps sending a wrong password.
const WRONG_PASSWORD_POLL_MS = 60_000;
// A lamp projector can take a minute to cool down, and as long again until it takes an input.
const STEP_MS = 150_000;
// The answer must reach a panel before it gives up.
const SWITCH_MS = 15_000;
// Lets a display that serves one client at a time notice that the last one has left.
const GAP_MS = 50;
// Enough for one request ahead to run into its time limit.
const MAX_WAIT_MS = REQUEST_MS + 1000;

const POWERS: Record<string, Power> = { 0: 'off', 1: 'on', 2: 'cooling', 3: 'warming' };

export interface DisplayDeps {
  log: Logger;
  /** Ends the polling, and whatever is under way. */
  signal: AbortSignal;
  onChange(): void;
  /**
   * The power has changed, and Roomdeck did not ask for it. That happened some time after `after`,
   * a `performance.now()`. A step's own first read can find a change that is older than its tap.
   */
  onRemoteChange?(after: number, power: OnOff): void;
}

/** One PJLink display. Its state is only ever what the display last said. */
export class Display {
  state: DisplayState;
  private queue: Promise<unknown> = Promise.resolve();
  private reading: Promise<Power | null> | undefined;
  private timer: NodeJS.Timeout | undefined;
  private trouble = '';
  private readonly login: Login = { hash: 'md5' };
  /** The last power that the display gave, and when. */
  private seen?: { power: OnOff; at: number };
  /** A power command that may have run, until a read shows it. */
  private sent?: { power: OnOff; at: number };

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
  switchPower(power: OnOff, stop = this.deps.signal): Promise<void> {
    return this.within(SWITCH_MS, stop, (run) => run.switchPower(power));
  }

  /**
   * For a step, which waits out a warm-up or a cool-down, and resolves once it is read back. When
   * `stop` aborts, the request in flight finishes, nothing more is sent, and it rejects with the
   * signal's reason.
   */
  async run(step: DisplayStep, stop = this.deps.signal): Promise<void> {
    stop.throwIfAborted();
    await this.within(STEP_MS, stop, (run) => run.run(step)).finally(() => stop.throwIfAborted());
  }

  private within(
    ms: number,
    signal: AbortSignal,
    work: (run: DisplayStepRun) => Promise<void>,
  ): Promise<void> {
    const start = (stop: AbortSignal): Promise<void> =>
      work(
        new DisplayStepRun({
          signal: stop,
          readPower: () => this.readPower(),
          pendingPower: () => this.pendingPower(),
          sendPower: (power) => this.sendPower(power, stop),
          sendInput: (input) => this.command(`INPT ${input}`, { stop }),
          ask: (question) => this.ask(question, { stop }),
        }),
      );
    return withAnySignal([signal, this.deps.signal], (ended) => withTimeLimit(ms, ended, start));
  }

  private async sendPower(power: OnOff, stop: AbortSignal): Promise<void> {
    const before = this.sent;
    const onSent = (): void => void (this.sent = { power, at: performance.now() });
    await this.command(`POWR ${power === 'on' ? 1 : 0}`, { stop, onSent }).catch((error) => {
      if (error instanceof ErrorReply) this.sent = before;
      throw error;
    });
  }

  private async command(text: string, request: PjlinkRequest): Promise<void> {
    if ((await this.ask(text, request)) !== 'OK') throw new StepError('refused');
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
    if (power) this.notePower(SETTLES_AT[power]);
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
    const soon = isChanging(power) || this.pendingPower();
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.poll(), soon ? CHANGING_POLL_MS : usualMs);
    return power;
  }

  private notePower(power: OnOff): void {
    const { seen, sent } = this;
    this.seen = { power, at: performance.now() };
    // A command stays the cause for as long as the display is silent after it.
    if (sent?.power === power || !this.pendingPower()) this.sent = undefined;
    if (seen && seen.power !== power && sent?.power !== power)
      this.deps.onRemoteChange?.(seen.at, power);
  }

  private pendingPower(): OnOff | undefined {
    const { sent } = this;
    return sent && performance.now() - sent.at < READ_BACK_MS ? sent.power : undefined;
  }

  private show(change: Partial<DisplayState>): void {
    const before = JSON.stringify(this.state);
    this.state = { ...this.state, ...change };
    if (JSON.stringify(this.state) !== before) this.deps.onChange();
  }

  /** One request at a time. One that has waited long is dropped, never sent late. */
  private ask(command: string, request: PjlinkRequest = {}): Promise<string> {
    const askedAt = performance.now();
    const answer = this.queue.then(() => {
      request.stop?.throwIfAborted();
      if (performance.now() - askedAt > MAX_WAIT_MS) throw new StepError('timeout');
      const send = (signal: AbortSignal): Promise<string> =>
        askPjlink(this.config, command, signal, { ...request, login: this.login });
      return withTimeLimit(REQUEST_MS, this.deps.signal, send);
    });
    this.queue = answer.catch(() => {}).then(() => sleep(GAP_MS));
    return answer;
  }
}
