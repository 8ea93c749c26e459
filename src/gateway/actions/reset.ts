import type { Logger } from 'pino';
import { isBusy } from '../../room/modes.ts';
import type { Scene, SceneSetting } from '../../room/scenes.ts';
import type { Part } from '../../room/state.ts';
import type { RoomStore } from '../state/roomStore.ts';
import type { ResetSteps } from './resetMachine.ts';
import { withoutReveal } from './scenes.ts';

// Two reads on a device that takes 400 ms for each.
const FRESH_MS = 850;
const MAX_ROUNDS = 4;

interface Deps {
  store: RoomStore;
  log: Logger;
  scene(): Scene | undefined;
  playScene(scene: Scene): Promise<SceneSetting[]>;
  endDoNotDisturb(): Promise<void>;
  endGuests(): Promise<void>;
  onReset(): void;
}

/** What a room reset does to a room. */
export function resetSteps(deps: Deps): ResetSteps {
  const { store, log, scene: sceneOf, endGuests } = deps;

  /** A route that the device lacks cannot be in use. Any other failure leaves the room alone. */
  async function learn(...parts: Part[]): Promise<boolean> {
    const values = await Promise.all(parts.map((part) => store.read(part, 0)));
    const isLacking = (part: Part): boolean =>
      part !== 'calls' && store.faults[part] === 'unsupported';
    return parts.every((part, at) => values[at] !== null || isLacking(part));
  }

  async function isFree(): Promise<boolean> {
    if (!(await learn('apps', 'mode'))) return false;
    for (let round = 0; round < MAX_ROUNDS; round += 1) {
      if (!(await learn('deviceMode', 'calls')) || isBusy(store.readings)) return false;
      // While one reply was slow, the other may have stopped being true.
      const noLaptop =
        store.known('deviceMode', FRESH_MS) ?? store.faults.deviceMode === 'unsupported';
      if (noLaptop && store.known('calls', FRESH_MS)) return true;
    }
    return false;
  }

  async function reset(): Promise<void> {
    const scene = sceneOf();
    if (!scene) return;
    // Nobody is there to notice a microphone or a camera going live.
    const quiet = withoutReveal(scene);
    const [failed] = await Promise.all([
      deps.playScene(quiet),
      deps
        .endDoNotDisturb()
        .catch((error: Error) => log.warn(`Do not disturb may still be on. ${error.message}`)),
      endGuests().catch((error: Error) => log.error(error.message)),
    ]);
    log[failed.length > 0 ? 'warn' : 'info']({ scene: scene.name, failed }, 'Room reset');
    deps.onReset();
  }

  return { isFree, reset };
}
