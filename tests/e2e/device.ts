// What the tests see at the simulator.
import { expect } from '@playwright/test';
import type { Site } from '../support/site.ts';

const OFTEN = { intervals: [25, 50, 100] };

export const soon = <Value>(read: () => Value, timeout?: number) =>
  expect.poll(read, { ...OFTEN, timeout });

export const device = (site: Site) => soon(() => site.simulator.inspect());

export const moving = (site: Site, camera = 0) =>
  soon(() => site.simulator.inspect().cameras[camera].moving);

export const addresses = (site: Site) =>
  soon(() => site.simulator.inspect().connections.map(({ address }) => address));

export const bodies = (site: Site, path: string | RegExp) =>
  site.writes(path).map(({ body }) => body);

/** Such as `moveStart MOVE_LEFT`, in the order of arrival. */
export const moves = (site: Site) =>
  bodies(site, /^\/rest\/cameras\/near\/\d+$/).map((body) => Object.values(body).join(' '));

export const reads = (site: Site, path: RegExp) =>
  site.simulator.requests.filter((seen) => seen.method === 'GET' && path.test(seen.path)).length;

/** Lets the gateway poll this often, for a test that shows what does not happen meanwhile. */
export async function polls(site: Site, count: number) {
  const done = () => reads(site, /^\/rest\/conferences$/);
  const until = done() + count;
  await soon(done).toBeGreaterThanOrEqual(until);
}

export async function setOptions(site: Site, options: object) {
  expect((await site.ask('PUT', '/options', options, site.adminKey)).ok).toBe(true);
}

/** A meeting that starts this many minutes from now, by the device's clock. */
export function meeting(site: Site, subject: string, from: number, minutes = 30, more = {}) {
  const now = Math.floor(site.simulator.inspect().time / 60_000);
  return { subject, startTime: (now + from) * 60, duration: minutes * 60, ...more };
}

/** Restarts the gateway, which spares a test the wait for a slow poll. */
export async function readAnew(site: Site) {
  await site.gateway.close();
  await site.reopen();
}

/** The camera moves this way, and for longer than a tap would nudge it. */
export async function held(site: Site, direction: string) {
  await moving(site).toBe(direction);
  await polls(site, 3);
  expect(site.simulator.inspect().cameras[0].moving).toBe(direction);
}
