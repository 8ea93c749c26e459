import { expect, type Locator, type Page } from '@playwright/test';
import type { Fault } from '../../src/simulator/index.ts';
import type { startRelay } from '../support/relay.ts';
import type { Site } from '../support/site.ts';
import { device } from './device.ts';

interface Scene {
  site: Site;
  network: Awaited<ReturnType<typeof startRelay>>;
  pages: Page[];
}

interface Row {
  /** Commands work, fail with a reason, or stay pending for over 5 s; or it says what is gone. */
  shows: 'nothing' | 'failures' | 'pending' | 'outage';
  notice?: string;
  /** Commands that it holds up are dropped only once they are this old. */
  holdsMs?: number;
  /** Returns what ends the fault, if it does not pass alone. */
  strike(scene: Scene): unknown;
}

export const REBOOT_MS = 5000;
export const NO_GATEWAY = 'This panel cannot reach the gateway';
export const NO_DEVICE = 'The video system is not answering';

/** The time in which a panel must tell the truth, or recover. It starts now. */
export function within5s() {
  const deadline = performance.now() + 5000;
  const until = (holds: () => unknown, what = `${holds}`) =>
    expect
      .poll(holds, {
        message: `Within 5 s: ${what}`,
        intervals: [100],
        timeout: Math.max(200, deadline - performance.now()),
      })
      .toBe(true);
  return { until, visible: (element: Locator) => until(() => element.isVisible(), `${element}`) };
}

const onRoutes = (effect: Partial<Fault>): Row => ({
  shows: 'failures',
  strike: ({ site }) =>
    site.simulator.faults.add({
      path: /^\/rest\/(audio|cameras\/near\/1$|conferences$|directory\/queries)/,
      when: ({ method, path }) => method !== 'GET' || path !== '/rest/conferences',
      ...effect,
    } as Fault),
});

export const FAULTS: Record<string, Row> = {
  'an expired login': {
    shows: 'nothing',
    strike: ({ site }) => site.simulator.world.expireSessions(),
  },
  'a rotated token': {
    shows: 'nothing',
    strike: ({ site }) => site.simulator.world.rotateXsrf({ revoke: true }),
  },
  '2 s of latency': {
    shows: 'nothing',
    strike({ site }) {
      site.simulator.world.setLatency(2000);
      return () => site.simulator.world.setLatency(0);
    },
  },
  'routes that give 403': onRoutes({ kind: 'status', status: 403 }),
  'routes that give 500': onRoutes({ kind: 'status', status: 500 }),
  'routes that give null': { ...onRoutes({ kind: 'null' }), shows: 'pending' },
  'routes that give HTML': onRoutes({ kind: 'html' }),
  'routes that give half a body': onRoutes({ kind: 'halfBody' }),
  'routes that reset the connection': onRoutes({ kind: 'reset' }),
  'routes that hang': { ...onRoutes({ kind: 'hang' }), shows: 'pending' },
  'a full session table': {
    shows: 'outage',
    notice: 'too many logins',
    strike({ site: { simulator } }) {
      simulator.world.fillSessions(true);
      simulator.world.expireSessions();
      return () => simulator.world.fillSessions(false);
    },
  },
  'an unplugged device': {
    shows: 'outage',
    notice: NO_DEVICE,
    async strike({ site }) {
      await site.simulator.world.unplug();
      return () => site.simulator.world.plugIn();
    },
  },
  'a reboot': {
    shows: 'outage',
    notice: NO_DEVICE,
    async strike({ site }) {
      await site.simulator.world.reboot();
      return () => device(site).toMatchObject({ online: true });
    },
  },
  'a restarted gateway': {
    shows: 'outage',
    notice: NO_GATEWAY,
    async strike({ site }) {
      await site.gateway.close();
      return () => site.reopen();
    },
  },
  'a tablet that goes offline': {
    shows: 'outage',
    notice: NO_GATEWAY,
    async strike({ pages }) {
      const setOffline = (off) => Promise.all(pages.map((page) => page.context().setOffline(off)));
      await setOffline(true);
      return () => setOffline(false);
    },
  },
  'a network that holds every byte': {
    shows: 'outage',
    notice: NO_GATEWAY,
    holdsMs: 4000,
    strike({ network }) {
      network.freeze();
      return network.thaw;
    },
  },
};
