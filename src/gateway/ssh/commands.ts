import type { StorePart } from '../../room/state.ts';
import type { Steering } from '../camera/steering.ts';
import { Problem } from '../problem.ts';
import { readBack } from '../room/readBack.ts';
import { selectedCamera, type Change, type SshValues } from '../room/settings.ts';
import type { RoomStore } from '../state/roomStore.ts';
import { sshOff } from './problems.ts';
import type { RoomLink } from './roomLink.ts';

interface Deps {
  /** Undefined in a room without SSH. */
  link: RoomLink | undefined;
  store: RoomStore;
  steering: Pick<Steering, 'haltNear'>;
}

// A cable may have been plugged in a moment ago.
const INPUTS_MAX_AGE_MS = 1000;

const listOf = (inputs: { index: number }[]): string =>
  inputs.map(({ index }) => index).join(', ') || 'none';

/** How the settings that need SSH are changed. Only `Commands` calls it. */
export class SshCommands {
  private lastSharing: Promise<unknown> = Promise.resolve();

  constructor(private readonly deps: Deps) {}

  /** Resolves once the device has confirmed. Nothing more is sent once `signal` has aborted. */
  async set({ setting, value }: Change<keyof SshValues>, signal: AbortSignal): Promise<void> {
    const { link: room } = this.deps;
    if (!room) throw sshOff();
    room.require();
    switch (setting) {
      case 'camera':
        return this.chooseCamera(room, value, signal);
      case 'framing':
        // It may turn the tracking on or off.
        return room.run(
          (link) => link.set('framing', value, signal),
          { framing: { mode: value } },
          ['cameraInUse'],
        );
      case 'selfView':
        return room.run((link) => link.set('selfView', value, signal), {
          selfView: { mode: value },
        });
      case 'doNotDisturb':
        return room.run((link) => link.setDoNotDisturb(value, signal), {
          doNotDisturb: { on: value },
        });
      case 'sleep':
        return room.run((link) => link.setAsleep(value, signal), {});
      case 'sharing': {
        // A start first reads the inputs, and a stop must not pass it meanwhile.
        const sharing = this.lastSharing.then(() => this.share(room, value, signal));
        this.lastSharing = sharing.catch(() => {});
        return sharing;
      }
    }
  }

  private async chooseCamera(room: RoomLink, index: number, signal: AbortSignal): Promise<void> {
    const { store, steering } = this.deps;
    const isListed = store.readings.cameras?.some((camera) => camera.index === index);
    const cameras = await store.read('cameras', isListed ? Infinity : INPUTS_MAX_AGE_MS);
    const wanted = cameras?.find((camera) => camera.index === index);
    if (cameras && !wanted) {
      throw new Problem('badInput', `index: No such camera. Connected: ${listOf(cameras)}.`);
    }
    signal.throwIfAborted();
    // A camera that is no longer in use should not go on moving.
    await steering.haltNear();
    const outdated: StorePart[] = ['cameras', 'cameraInUse', 'framing'];
    await room.run((link) => link.set('camera', index, signal), {}, outdated);
    if (!wanted?.selected) store.remember({ activePreset: null });

    // That the command line and REST count the cameras alike is only assumed.
    await readBack(
      store,
      {
        part: 'cameras',
        holds: (parts) => (selectedCamera(parts) ?? index) === index,
        otherwise: (parts) => `still uses camera ${selectedCamera(parts)}`,
      },
      signal,
    );
  }

  private async share(
    room: RoomLink,
    { on, source }: SshValues['sharing'],
    signal: AbortSignal,
  ): Promise<void> {
    const index = on ? await this.inputFor(source) : null;
    await room.run(
      (link) => link.set('contentSource', index, signal),
      { sharedSource: { index } },
      ['content', 'shares'],
    );
  }

  private async inputFor(source?: number | null): Promise<number> {
    const inputs = await this.deps.store.read('contentSources', INPUTS_MAX_AGE_MS);
    if (!inputs) throw new Problem('deviceSilent', 'The device does not list its inputs.');
    const usual = inputs.find(({ selected }) => selected) ?? inputs[0];
    const input = source == null ? usual : inputs.find(({ index }) => index === source);
    if (input) return input.index;
    throw new Problem('badInput', `source: No such content input. Connected: ${listOf(inputs)}.`);
  }
}
