import { isBusy } from '../../room/modes.ts';
import type { Part, Parts } from '../../room/state.ts';
import { isUnsupported } from '../../videoos/index.ts';
import type { EndTurn, Turn } from '../polling/pacer.ts';
import type { ResetSteps } from './resetMachine.ts';
import type { Room } from './room.ts';
import { playScene } from './scenes.ts';

const FRESH_MS = 700;
const MAX_ROUNDS = 4;
const TURN: Turn = { patienceMs: 0, live: 'reset' };

/** What a room reset does to this room. */
export function resetSteps(room: Room): ResetSteps {
  /** A route that the device lacks cannot be in use. Any other failure leaves the room alone. */
  const optional = <P extends Part>(part: P, turn?: EndTurn): Promise<Parts[P]> =>
    room.poller.read(part, undefined, turn).catch((error: unknown) => {
      if (isUnsupported(error)) return null;
      throw error;
    });

  async function isFree(): Promise<boolean> {
    const { pacer } = room.poller;
    const [apps, mode] = [await optional('apps'), await optional('mode')];
    for (let round = 0; round < MAX_ROUNDS; round += 1) {
      // Both turns come first, so that the two reads leave together.
      const turns = await Promise.all([pacer.wait(TURN), pacer.wait(TURN)]);
      const startedAt = performance.now();
      const [deviceMode, calls] = await Promise.all([
        optional('deviceMode', turns[0]),
        room.poller.read('calls', undefined, turns[1]),
      ]);
      if (isBusy({ apps, mode, deviceMode, calls })) return false;
      // While one reply was slow, the other may have stopped being true.
      if (performance.now() - startedAt < FRESH_MS) return true;
    }
    return false;
  }

  return {
    isFree,

    async reset() {
      const scene = room.data.scenes.find(({ id }) => id === room.options.reset?.sceneId);
      if (!scene) return;
      // Nobody is there to notice a microphone going live.
      const quiet = { ...scene, muted: scene.muted || null };
      const [failed] = await Promise.all([
        playScene(quiet, (request) => room.commands.write(request)),
        room.endGuests().catch((error: Error) => room.log.error(error.message)),
      ]);
      room.log[failed.length > 0 ? 'warn' : 'info']({ scene: scene.name, failed }, 'Room reset');
    },
  };
}
