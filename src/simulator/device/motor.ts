import { steadyTime } from './clock.ts';

export interface Aim {
  pan: number;
  tilt: number;
  zoom: number;
}

export interface Position extends Aim {
  focus: number;
}

export const TRAVEL_LIMIT = 50_000;
/** Eight seconds from one end to the other. */
const STEPS_PER_MS = 12.5;

export const directions = {
  MOVE_LEFT: ['pan', -1],
  MOVE_RIGHT: ['pan', 1],
  MOVE_DOWN: ['tilt', -1],
  MOVE_UP: ['tilt', 1],
  MOVE_ZOOMOUT: ['zoom', -1],
  MOVE_ZOOMIN: ['zoom', 1],
  MOVE_FOCUSNEAR: ['focus', -1],
  MOVE_FOCUSFAR: ['focus', 1],
} as const;

export type Direction = keyof typeof directions;

/** Travels until it is told to stop. Its position follows from the time, so it needs no timer. */
export class Motor {
  direction: Direction | null = null;
  #from: Position = { pan: 0, tilt: 0, zoom: 0, focus: 0 };
  #since = 0;

  position(): Position {
    if (!this.direction) return { ...this.#from };
    const [axis, sign] = directions[this.direction];
    const travelled = Math.ceil((steadyTime() - this.#since) * STEPS_PER_MS);
    return { ...this.#from, [axis]: withinLimits(this.#from[axis] + sign * travelled) };
  }

  start(direction: Direction): void {
    this.stop();
    this.direction = direction;
    this.#since = steadyTime();
  }

  stop(): void {
    this.#from = this.position();
    this.direction = null;
  }

  goTo(aim: Aim): void {
    this.stop();
    for (const axis of ['pan', 'tilt', 'zoom'] as const) this.#from[axis] = withinLimits(aim[axis]);
  }
}

function withinLimits(steps: number): number {
  return Math.max(-TRAVEL_LIMIT, Math.min(TRAVEL_LIMIT, steps));
}
