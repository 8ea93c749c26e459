import { Motor, type Aim } from './motor.ts';

export interface Camera {
  index: number;
  name: string;
  model: string;
  sourceType: 'SRC_PEOPLE' | 'SRC_CONTENT';
  near: boolean;
  connected: boolean;
  steerable: boolean;
  hasFocus: boolean;
  trackable: boolean;
  tracking: boolean;
  motor: Motor;
}

export interface Preset {
  aim: Aim;
  /** The picture's file name. Each store gives a new one. */
  image: string | null;
}

/** A real device lists this many, however few are plugged in. */
const LISTED_CAMERAS = 12;
const PRESET_SLOTS = 10;

const fitted: Partial<Camera>[] = [
  { name: 'Main', model: 'BUILT_IN', trackable: true },
  { name: 'Presenter', model: 'EAGLEEYE_IV_USB', hasFocus: true },
  { name: 'Document camera', model: 'HDMI', sourceType: 'SRC_CONTENT' },
];

/** Wide, table, lectern and whiteboard. */
const storedAims: Aim[] = [
  { pan: 0, tilt: 0, zoom: -8000 },
  { pan: 0, tilt: -22_000, zoom: 22_000 },
  { pan: 32_000, tilt: -5000, zoom: 33_000 },
  { pan: 39_000, tilt: 25_000, zoom: 35_000 },
];

export function makeCamera(index: number, features: Partial<Camera>): Camera {
  return {
    index,
    name: '',
    model: '',
    sourceType: 'SRC_PEOPLE',
    near: true,
    connected: true,
    steerable: true,
    hasFocus: false,
    trackable: false,
    tracking: false,
    motor: new Motor(),
    ...features,
  };
}

function placeholder(slot: number): Partial<Camera> {
  const sourceType = slot % 2 === 0 ? 'SRC_CONTENT' : 'SRC_PEOPLE';
  return { name: `Input ${slot + 1}`, sourceType, connected: false, steerable: false };
}

/** The room's own cameras, and their presets. */
export class Cameras {
  readonly near = Array.from({ length: LISTED_CAMERAS }, (_, slot) =>
    makeCamera(slot + 1, fitted[slot] ?? placeholder(slot)),
  );
  readonly presets = Array<Preset | null>(PRESET_SLOTS).fill(null);
  readonly #chosen: Partial<Record<Camera['sourceType'], Camera>> = {};
  #stores = 0;

  constructor() {
    storedAims.forEach((aim, index) => this.store(index, aim, true));
  }

  selected(sourceType: Camera['sourceType']): Camera | undefined {
    const chosen = this.#chosen[sourceType];
    if (chosen?.connected) return chosen;
    return this.near.find((camera) => camera.connected && camera.sourceType === sourceType);
  }

  /** Returns false if no such source is connected. */
  choose(sourceType: Camera['sourceType'], index: number): boolean {
    const camera = this.near[index - 1];
    if (!camera?.connected || camera.sourceType !== sourceType) return false;
    this.#chosen[sourceType] = camera;
    return true;
  }

  connect(index: number, connected: boolean): void {
    const camera = this.near[index - 1];
    if (!camera) throw new RangeError(`Cameras count from 1 to ${LISTED_CAMERAS}, not ${index}.`);
    camera.connected = connected;
    if (!connected) camera.motor.stop();
  }

  store(index: number, aim: Aim, withImage: boolean): void {
    this.#stores += 1;
    this.presets[index] = { aim, image: withImage ? `near_${index}_${this.#stores}.jpg` : null };
  }
}
