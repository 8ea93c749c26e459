import { isBusy } from '../../room/modes.ts';
import type { Part, Parts } from '../../room/state.ts';
import { isUnsupported } from '../../videoos/index.ts';
import type { ResetSteps } from './resetMachine.ts';
import type { Room } from './room.ts';
import { playScene } from './scenes.ts';

/** What a room reset does to this room. */
export function resetSteps(room: Room): ResetSteps {
  /** A route that the device lacks cannot be in use. Any other failure leaves the room alone. */
  const optional = <P extends Part>(part: P): Promise<Parts[P]> =>
    room.poller.read(part).catch((error: unknown) => {
      if (isUnsupported(error)) return null;
      throw error;
    });

  return {
    isFree: async () =>
      !isBusy({
        apps: await optional('apps'),
        mode: await optional('mode'),
        deviceMode: await optional('deviceMode'),
        calls: await room.poller.read('calls'),
      }),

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
