import { mkdtemp, rm } from 'node:fs/promises';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, vi } from 'vitest';
import { PRESS_HEADER } from '../../src/room/protocol.ts';
import { startRelay } from '../support/relay.ts';
import { startSite, type SiteOptions } from '../support/site.ts';

/** `{}` would match a part that is null too. */
export const KNOWN = expect.anything();
export const CAMERA = '/rest/cameras/near/1';

export async function tempFolder() {
  const folder = await mkdtemp(join(tmpdir(), 'roomdeck-test-'));
  onTestFinished(() => rm(folder, { recursive: true, force: true }));
  return folder;
}

/** A site that has reached its device, and is closed when the test ends. */
export async function running(options?: SiteOptions) {
  const site = await startSite(options);
  onTestFinished(() => site.close());
  const device = () => site.simulator.inspect();
  const sees = (part: object, as?: string) => expect.poll(() => site.state(as)).toMatchObject(part);
  await sees({
    device: 'online',
    audio: KNOWN,
    calls: KNOWN,
    video: KNOWN,
    cameras: expect.any(Array),
  });

  const move = (action, direction, { press = '', as = site.key, path = CAMERA } = {}) =>
    site.ask('POST', path, { action, direction }, as, press ? { [PRESS_HEADER]: press } : {});

  return Object.assign(site, {
    device,
    sees,
    move,
    moving: () => device().cameras[0].moving,
    /** Such as `moveStart MOVE_LEFT`, in the order of arrival. */
    moves: () =>
      site
        .writes(/^\/rest\/cameras\/near\/\w+$/)
        .map(({ body }) => Object.values(body as object).join(' ')),
    status: async (...args: Parameters<typeof site.ask>) => statusOf(await site.ask(...args)),
    json: async (...args: Parameters<typeof site.ask>) => (await site.ask(...args)).json(),
    guestKey: async () => (await site.gateway.keys.invite('main')).key,

    /** Holds a control as a panel does, until the returned function is called. */
    hold(direction, how) {
      const renew = () => void move('moveStart', direction, how).catch(() => {});
      const timer = setInterval(renew, 100);
      onTestFinished(() => clearInterval(timer));
      renew();
      return () => clearInterval(timer);
    },

    /** Long-polls as a panel does. The list fills with the states that it receives. */
    watch(as = site.key) {
      const states = [];
      let open = true;
      onTestFinished(() => void (open = false));
      void (async () => {
        while (open) {
          const after = states.at(-1)?.version ?? '';
          const reply = await site
            .ask('GET', `/state?after=${after}`, undefined, as)
            .catch(() => {});
          const state = reply?.ok && (await reply.json().catch(() => {}));
          if (state) states.push(state);
          else await sleep(100);
        }
      })();
      return states;
    },

    /** Sends a path as it is written, which `fetch` would tidy first. */
    raw(method, path, as = site.adminKey) {
      const headers = { authorization: `Bearer ${as}` };
      return new Promise<number>((resolve, reject) =>
        request({ host: '127.0.0.1', port: site.gateway.port, method, path, headers }, (reply) =>
          resolve(reply.resume().statusCode),
        )
          .on('error', reject)
          .end(),
      );
    },

    /** Puts a relay between gateway and device. */
    async relay() {
      const relay = await startRelay(site.simulator.port);
      onTestFinished(() => relay.close());
      await site.gateway.reload([{ ...site.config, device: relay.address }]);
      await sees({ device: 'online', audio: KNOWN });
      return relay;
    },
  });
}

export async function statusOf(reply: Response) {
  await reply.arrayBuffer();
  return reply.status;
}

/** Puts the date forward, while timers and sockets run as usual. */
export function skipAhead(ms: number) {
  const now = vi.isMockFunction(Date.now) ? Date.now.getMockImplementation() : Date.now;
  const spy = vi.spyOn(Date, 'now').mockImplementation(() => now() + ms);
  onTestFinished(() => spy.mockRestore());
}

/** The most of these times that any one second holds. */
export function busiestSecond(times: number[]) {
  return Math.max(
    ...times.map((from) => times.filter((at) => at >= from && at < from + 1000).length),
  );
}

/** Makes every timer of exactly this length short. */
export function hurry(ms) {
  const real = setTimeout;
  const spy = vi
    .spyOn(globalThis, 'setTimeout')
    .mockImplementation((run, after, ...more) => real(run, after === ms ? 300 : after, ...more));
  onTestFinished(() => spy.mockRestore());
}
