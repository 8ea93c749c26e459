import type { Logger } from 'pino';
import { isInUse } from '../../room/modes.ts';
import type { Scene } from '../../room/scenes.ts';
import type { Part } from '../../room/state.ts';
import type { Change } from '../room/settings.ts';
import type { RoomStore } from '../state/roomStore.ts';
import { SETTINGS_MS } from './limits.ts';
import type { ResetSteps } from './resetMachine.ts';
import type { Rules } from './rules.ts';
import type { Runner } from './runner.ts';
import { sceneStep, settingsWith } from './scenes.ts';

// If a round of reads takes longer, its first reply may be out of date, so it is repeated.
const QUICK_ROUND_MS = 850;
const MAX_ROUNDS = 3;

const END_DO_NOT_DISTURB: Change = { setting: 'doNotDisturb', value: false };

interface Deps {
  store: RoomStore;
  runner: Runner;
  rules: Rules;
  log: Logger;
  hasSsh: boolean;
  scene(): Scene | undefined;
  endGuests(): Promise<void>;
}

/** What a room reset does to a room. */
export function resetSteps(deps: Deps): ResetSteps {
  const { store, runner, rules, log } = deps;

  /** A route that the device lacks cannot be in use. Any other failure is no proof of that. */
  async function showNoUse(...parts: Part[]): Promise<boolean> {
    const values = await Promise.all(parts.map((part) => store.read(part, 0)));
    const isKnown = (part: Part, at: number): boolean =>
      values[at] !== null || (part !== 'calls' && store.lacks(part));
    if (isInUse(store.readings)) return false;
    const unknown = parts.filter((part, at) => !isKnown(part, at));
    // A device that is out of reach has been logged already.
    if (unknown.length > 0 && store.link === 'online') {
      log.warn(
        { unknown },
        'The room reset waits, since the device does not say whether the room is in use',
      );
    }
    return unknown.length === 0;
  }

  async function isFree(): Promise<boolean> {
    if (!(await showNoUse('apps', 'mode'))) return false;
    for (let round = 0; round < MAX_ROUNDS; round += 1) {
      const since = performance.now();
      if (!(await showNoUse('content', 'deviceMode', 'calls'))) return false;
      if (performance.now() - since < QUICK_ROUND_MS) break;
    }
    return true;
  }

  async function reset(signal: AbortSignal): Promise<void> {
    const scene = deps.scene();
    if (!scene) return;
    // In turn, since a slow SSH link drops a command that has to wait for another.
    const steps = [sceneStep(scene), ...(deps.hasSsh ? [[[END_DO_NOT_DISTURB]]] : [])];
    const [outcomes] = await Promise.all([
      runner.run({ steps, byPerson: false, limitMs: steps.length * SETTINGS_MS, signal }),
      deps.endGuests().catch((error: Error) => log.error(error.message)),
    ]);
    const failed = settingsWith('failed', outcomes);
    const skipped = settingsWith('skipped', outcomes);
    log[failed.length > 0 ? 'warn' : 'info']({ scene: scene.name, failed, skipped }, 'Room reset');

    // The scene may have taken a while, and a rule may turn the projector off.
    if (signal.aborted || !rules.has('roomReset') || !(await isFree()) || signal.aborted) return;
    signal.addEventListener('abort', () => void rules.end('roomReset'));
    await rules.fire('roomReset');
  }

  return { isFree, reset };
}
