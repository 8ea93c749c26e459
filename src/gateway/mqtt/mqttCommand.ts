import type { Logger } from 'pino';
import { printable } from '../../room/printable.ts';
import { RateLimiter } from '../access/limits.ts';
import { isSafetyCommand } from '../access/policy.ts';
import { areas, prepare, type PreparedRequest } from '../../videoos/index.ts';
import { Problem } from '../problem.ts';

const { audio, cameras } = areas;

/** `Number` would read an empty message as 0. */
const numberIn = (payload: string): number =>
  /^\d+(\.0+)?$/.test(payload) ? Number(payload) : NaN;

function switchIn(payload: string): boolean {
  if (/^(true|on|1)$/i.test(payload)) return true;
  if (/^(false|off|0)$/i.test(payload)) return false;
  throw new Problem('badInput', 'Expected true or false.');
}

/** The request that a panel would send for `roomdeck/ROOM/set/NAME`. Throws on a bad payload. */
function deviceRequest(name: string, payload: string): PreparedRequest {
  if (name === 'muted') return prepare(audio.setMuted, { params: [], data: switchIn(payload) });
  if (name === 'volume') return prepare(audio.setVolume, { params: [], data: numberIn(payload) });
  if (name !== 'preset')
    throw new Problem('notFound', 'Expected muted, volume, preset or control.');
  const recall = { params: [numberIn(payload)], data: { action: 'activate' } };
  return prepare(cameras.actOnPreset, recall);
}

export interface MqttCommandDeps {
  log: Logger;
  /** Counts as a use of the room, like a panel's command. */
  touch(): void;
  requireDevice(): void;
  write(request: PreparedRequest): Promise<unknown>;
  press(controlId: string): Promise<unknown>;
}

export class MqttCommands {
  private readonly rateLimiter = new RateLimiter();

  constructor(private readonly deps: MqttCommandDeps) {}

  async obey(name: string, payload: string): Promise<void> {
    const { log, touch, requireDevice, write, press } = this.deps;
    try {
      const request = name === 'control' ? undefined : deviceRequest(name, payload);
      const run = (): Promise<unknown> => (request ? write(request) : press(payload));
      touch();
      if (request) requireDevice();
      if (request && isSafetyCommand(request)) await run();
      else await this.rateLimiter.run(request ? 'openRequests' : 'controlRequests', run);
    } catch (error) {
      const cause = printable((error as Error).message, 200);
      log.warn({ command: printable(name), cause }, 'An MQTT command failed');
    }
  }
}
