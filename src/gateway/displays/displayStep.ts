// How a display gets to a wanted power and input, and how that is confirmed.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Power } from '../../room/controls.ts';
import type { DisplayStep } from '../actions/config.ts';
import { StepError } from '../actions/stepError.ts';
import { isErrorReply } from './pjlink.ts';

export const CHANGING_POLL_MS = 500;
/** A display may give its old state for this long after a command. Later, it has ignored it. */
export const READ_BACK_MS = 10_000;
// Some displays leave the network while the lamp strikes.
const SILENT_MS = 30_000;
// A display can say "on" for 20 s or more before it takes an input.
const INPUT_MS = 60_000;

export type OnOff = 'on' | 'off';

/** Where the display is, or is going. */
export const SETTLES_AT: Record<Power, OnOff> = {
  on: 'on',
  warming: 'on',
  off: 'off',
  cooling: 'off',
};

export const isChanging = (power: Power | null): boolean =>
  power === 'warming' || power === 'cooling';

export interface DisplayStepDeps {
  /** Once it aborts, nothing more is sent. */
  signal: AbortSignal;
  /** Resolves to null if the display answers, but not with its power. */
  readPower(): Promise<Power | null>;
  /** The power that was sent a moment ago, and that no read has shown yet. */
  pendingPower(): OnOff | undefined;
  sendPower(power: OnOff): Promise<void>;
  sendInput(input: string): Promise<void>;
  ask(question: string): Promise<string>;
}

/** One run of a display step, or one use of a panel's switch. */
export class DisplayStepRun {
  constructor(private readonly deps: DisplayStepDeps) {}

  /** Waits out a warm-up or a cool-down. */
  async run({ power, input }: DisplayStep): Promise<void> {
    let now = await this.deps.readPower();
    if (power) {
      while (this.isLeaving(power, now)) now = (await this.readPowerLater()) ?? now;
      now = await this.setPower(power, now);
    }
    if (input) await this.setInput(input, now);
  }

  /** Does not wait out a warm-up or a cool-down, in which the display refuses. */
  async switchPower(power: OnOff): Promise<void> {
    let now = await this.deps.readPower();
    while (this.isOppositePending(power)) now = await this.readPowerLater();
    await this.setPower(power, now);
  }

  /** Until the display shows the opposite command, its old state would pass as a read-back. */
  private isOppositePending(power: OnOff): boolean {
    return (this.deps.pendingPower() ?? power) !== power;
  }

  private isLeaving(power: OnOff, now: Power | null): boolean {
    return now === (power === 'on' ? 'cooling' : 'warming') || this.isOppositePending(power);
  }

  private async setPower(power: OnOff, before: Power | null): Promise<Power | null> {
    const { signal, readPower, sendPower } = this.deps;
    signal.throwIfAborted();
    if (before === (power === 'on' ? 'warming' : 'cooling')) return before;
    await sendPower(power).catch((error: unknown) => {
      if (before !== power || !isErrorReply(error, 'ERR3')) throw error;
    });
    let now: Power | null = null;
    await this.readBack(async () => {
      now = await readPower();
      return now && SETTLES_AT[now] === power;
    });
    return now;
  }

  private async setInput(input: string, power: Power | null): Promise<void> {
    while (power === 'warming') power = (await this.readPowerLater()) ?? power;
    const until = performance.now() + INPUT_MS;
    for (;;) {
      try {
        await this.deps.sendInput(input);
        break;
      } catch (error) {
        if (isErrorReply(error, 'ERR2')) throw await this.unknownInput(input);
        // "Not now" proves that the display did not run it.
        if (!isErrorReply(error, 'ERR3') || performance.now() > until) throw error;
        power = (await this.readPowerLater()) ?? power;
        if (!power || SETTLES_AT[power] === 'off') throw error;
      }
    }
    await this.readBack(async () => {
      try {
        return (await this.deps.ask('INPT ?')) === input.toUpperCase();
      } catch (error) {
        // Of a display that cannot be asked, the acknowledgement is all there is to know.
        if (isErrorReply(error, 'ERR1') || isErrorReply(error, 'ERR2')) return true;
        throw error;
      }
    });
  }

  /** Input numbers differ by make, so the error names the ones that this display has. */
  private async unknownInput(input: string): Promise<StepError> {
    const list = await this.deps.ask('INST ?').catch(() => '');
    const inputs = list.split(' ').filter((one) => /^\d\w$/.test(one));
    const hint = inputs.length > 0 ? `; the display's inputs are ${inputs.join(', ')}` : '';
    return new StepError('refused', `ERR2 for input ${input}${hint}`);
  }

  /** Asks until `isSet` says true. It says null, or throws, while the display does not tell. */
  private async readBack(isSet: () => Promise<boolean | null>): Promise<void> {
    const { signal } = this.deps;
    const sentAt = performance.now();
    for (;;) {
      signal.throwIfAborted();
      const waitedMs = performance.now() - sentAt;
      const set = await isSet().catch(() => null);
      signal.throwIfAborted();
      if (set) return;
      if (set === false && waitedMs > READ_BACK_MS)
        throw new StepError('refused', 'acknowledged, but not done');
      if (waitedMs > SILENT_MS) throw new StepError('timeout', 'acknowledged, but not confirmed');
      await sleep(CHANGING_POLL_MS, undefined, { signal });
    }
  }

  private async readPowerLater(): Promise<Power | null> {
    await sleep(CHANGING_POLL_MS, undefined, { signal: this.deps.signal });
    return this.deps.readPower().catch(() => null);
  }
}
