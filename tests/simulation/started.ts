import { onTestFinished } from 'vitest';
import { QUICK, World } from './world.ts';

export const SLOW = { latencyMs: 1, serialMs: 400, effectAt: 0 };

/** A world for one test. Its first panel has been open for `ms`; with no `ms`, there is none. */
export async function started(ms?: number, speed = {}, config = {}) {
  const world = new World({ ...QUICK, ...speed });
  onTestFinished(() => world.close());
  await world.serve(config);
  const panel = ms === undefined ? undefined : world.openPanel(0);
  await world.clock.run(ms ?? 0);
  const { clock, device, link, gateway } = world;
  const pass = (ms: number, until?: () => boolean) => clock.run(ms, until);
  const times = (pattern: RegExp, since = 0) =>
    link.sent(pattern).flatMap(({ sentAt }) => (sentAt >= since ? sentAt : []));
  return { world, clock, device, link, room: gateway.room, panel, pass, times };
}

export const gapsOf = (times: number[]) => times.slice(1).map((at, place) => at - times[place]);

export const busiestSecond = (times: number[]) =>
  Math.max(...times.map((from) => times.filter((at) => at >= from && at <= from + 1000).length));
