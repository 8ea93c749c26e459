import type { FramingMode, SelfViewMode } from '../../videoos/sshValues.ts';
import type { Steering } from '../camera/steering.ts';
import { Problem } from '../problem.ts';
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
const CAMERA_READ_BACKS = 4;
const READ_BACK_GAP_MS = 300;

const listOf = (inputs: { index: number }[]): string =>
  inputs.map(({ index }) => index).join(', ') || 'none';

/** What a room can do only over SSH. Each method resolves once the device has confirmed. */
export class SshCommands {
  constructor(private readonly deps: Deps) {}

  async chooseCamera(index: number): Promise<void> {
    const { store, steering } = this.deps;
    await this.link.run(async (link) => {
      const cameras = await store.read('cameras', INPUTS_MAX_AGE_MS);
      const wanted = cameras?.find((camera) => camera.index === index);
      if (cameras && !wanted) {
        throw new Problem('badInput', `index: No such camera. Connected: ${listOf(cameras)}.`);
      }
      // A move of "the camera in use" would get its stop on the other camera.
      await steering.haltNear();
      await link.set('camera', index);
      if (!wanted?.selected) store.remember({ activePreset: null });
    });
    this.link.outdate();
    await this.readCameraBack(index);
  }

  async setFraming(framing: FramingMode): Promise<void> {
    await this.link.run((link) => link.set('framing', framing), { framing });
    // It may have turned the tracking on or off.
    this.link.outdate();
  }

  async setSelfView(selfView: SelfViewMode): Promise<void> {
    await this.link.run((link) => link.set('selfView', selfView), { selfView });
  }

  async startSharing(source?: number | null): Promise<void> {
    this.link.require();
    const inputs = await this.deps.store.read('contentSources', INPUTS_MAX_AGE_MS);
    if (!inputs) throw new Problem('deviceSilent', 'The device does not list its inputs.');
    const usual = inputs.find(({ selected }) => selected) ?? inputs[0];
    const input = source == null ? usual : inputs.find(({ index }) => index === source);
    if (!input) {
      throw new Problem('badInput', `source: No such content input. Connected: ${listOf(inputs)}.`);
    }
    await this.share(input.index);
  }

  stopSharing(): Promise<void> {
    return this.share(null);
  }

  async setAsleep(on: boolean): Promise<void> {
    await this.link.run((link) => link.setAsleep(on));
    if (!on) this.link.outdate();
  }

  async setDoNotDisturb(doNotDisturb: boolean): Promise<void> {
    await this.link.run((link) => link.setDoNotDisturb(doNotDisturb), { doNotDisturb });
  }

  private get link(): RoomLink {
    if (!this.deps.link) throw sshOff();
    return this.deps.link;
  }

  private async share(sharedSource: number | null): Promise<void> {
    await this.link.run((link) => link.set('contentSource', sharedSource), { sharedSource });
    this.deps.store.beginWrite(['content', 'shares'])();
  }

  /** That the command line and REST count the cameras alike is only assumed. */
  private async readCameraBack(index: number): Promise<void> {
    for (let tries = 1; ; tries += 1) {
      const inUse = (await this.deps.store.read('cameras', 0))?.find(({ selected }) => selected);
      if (!inUse || inUse.index === index) return;
      if (tries === CAMERA_READ_BACKS) {
        throw new Problem('deviceRefused', `The device still uses camera ${inUse.index}.`);
      }
      await new Promise((resolve) => setTimeout(resolve, READ_BACK_GAP_MS));
    }
  }
}
