import type { Direction } from '../../videoos/areas/cameras.ts';

// As shares of the joystick's radius. A move ends nearer the centre than it starts, and the other
// axis must lead clearly to take over, so a trembling finger does not make the camera stutter.
const START = 0.22;
const KEEP = 0.15;
const AXIS_LEAD = 1.3;
// A finger this far out has slid off.
const REACH = 1.6;

/** The direction for a finger at `x`, `y` (right and down, in radii from the centre). */
export function directionAt(x: number, y: number, current: Direction | null): Direction | null {
  const distance = Math.hypot(x, y);
  if (!(distance >= (current ? KEEP : START) && distance <= REACH)) return null;
  const wasSideways = current === 'MOVE_LEFT' || current === 'MOVE_RIGHT';
  const bias = current === null ? 1 : wasSideways ? AXIS_LEAD : 1 / AXIS_LEAD;
  if (Math.abs(x) * bias >= Math.abs(y)) return x < 0 ? 'MOVE_LEFT' : 'MOVE_RIGHT';
  return y < 0 ? 'MOVE_UP' : 'MOVE_DOWN';
}

export const ARROW_KEYS: Partial<Record<string, Direction>> = {
  ArrowLeft: 'MOVE_LEFT',
  ArrowRight: 'MOVE_RIGHT',
  ArrowUp: 'MOVE_UP',
  ArrowDown: 'MOVE_DOWN',
};
