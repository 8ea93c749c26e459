import type { Logger } from 'pino';
import { printable } from '../../room/printable.ts';
import { RateLimiter } from '../access/limits.ts';
import { SETTINGS_MS } from '../actions/limits.ts';
import type { Runner } from '../actions/runner.ts';
import { Problem } from '../problem.ts';
import { conceals, requestFor, type Change, type RestValues } from '../room/settings.ts';

/** `Number` would read an empty message as 0. */
const numberIn = (payload: string): number =>
  /^\d+(\.0+)?$/.test(payload) ? Number(payload) : NaN;

function switchIn(payload: string): boolean {
  if (/^(true|on|1)$/i.test(payload)) return true;
  if (/^(false|off|0)$/i.test(payload)) return false;
  throw new Problem('badInput', 'Expected true or false.');
}

/** What a message on `roomdeck/ROOM/set/NAME` asks for. */
function changeIn(name: string, payload: string): Change<keyof RestValues> {
  if (name === 'muted') return { setting: 'mute', value: switchIn(payload) };
  if (name === 'volume' || name === 'preset') return { setting: name, value: numberIn(payload) };
  throw new Problem('notFound', 'Expected muted, volume, preset or control.');
}

export interface MqttCommandDeps {
  log: Logger;
  runner: Runner;
  /** Counts as a use of the room, like a panel's command. */
  touch(): void;
  press(controlId: string): Promise<unknown>;
}

/** Runs the commands that arrive over MQTT. It has nobody to answer, so it logs each failure. */
export class MqttCommands {
  private readonly rateLimiter = new RateLimiter();

  constructor(private readonly deps: MqttCommandDeps) {}

  async obey(name: string, payload: string): Promise<void> {
    try {
      await (name === 'control' ? this.press(payload) : this.set(changeIn(name, payload)));
    } catch (error) {
      const cause = printable((error as Error).message, 200);
      this.deps.log.warn({ command: printable(name), cause }, 'An MQTT command failed');
    }
  }

  private press(controlId: string): Promise<unknown> {
    this.deps.touch();
    return this.rateLimiter.run('controlRequests', () => this.deps.press(controlId));
  }

  private async set(change: Change<keyof RestValues>): Promise<void> {
    const { runner, touch } = this.deps;
    // A bad value must not count as a wish.
    requestFor(change);
    touch();
    const run = (): ReturnType<Runner['run']> =>
      runner.run({ steps: [[[change]]], byPerson: true, limitMs: SETTINGS_MS });
    const [outcome] = await (conceals(change) ? run() : this.rateLimiter.run('openRequests', run));
    if (outcome?.status === 'failed') throw outcome.error;
  }
}
