import type { Step } from '../steps.ts';
import type { World } from '../world.ts';
import type { Conditions } from './conditions.ts';
import type { Timeline } from './timeline.ts';

/** What a check can know. None of it comes from the gateway's own logic. */
export interface Evidence {
  world: World;
  conditions: Conditions;
  timeline: Timeline;
  fail(message: string): void;
}

/** A check listens to the traffic, and may have any of these. Its bounds are those of the docs. */
export interface Check {
  beforeStep?(step: Step): void;
  afterTimer?(): void;
  /** What must come true after the last step and the last fault. `missing` says what has not. */
  atRest?: { withinMs: number; missing(): string | undefined | false };
}
