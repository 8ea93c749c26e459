import type { Ask } from '../traffic.ts';
import type { Check, Evidence } from './check.ts';
import { limitOf } from './wishes.ts';

/** With no panel open, the gateway looks for its device every 30 s. */
const BINDS_WITHIN_MS = 45_000;

/** A saved limit turns the room down, when it is set and at each start. */
export function volumeLimitBinds({ world, conditions, timeline }: Evidence): Check {
  const { clock, device, traffic } = world;
  let last: { ask: Ask; limit: number; room: string } | undefined;
  let bindsFrom = 0;

  traffic.on('asked', (ask) => {
    const limit = limitOf(ask.line);
    if (!limit) return;
    last = { ask, limit, room: world.config.id };
    bindsFrom = clock.now;
  });

  function missing() {
    const isSaved = last?.ask.reply?.status < 300 && last.room === world.config.id;
    if (!isSaved || conditions.isLockedOut) return undefined;
    const hasBound = timeline.since('volume', bindsFrom).some((volume) => volume <= last.limit);
    return !hasBound && `the volume is ${device.volume}, over its limit of ${last.limit}`;
  }

  return {
    beforeStep(step) {
      if (step.do === 'killGateway' || step.do === 'reload') bindsFrom = clock.now;
    },
    atRest: { withinMs: BINDS_WITHIN_MS, missing },
  };
}
