// The poller on a simulated clock, against a device that answers as each test says.
import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Pacer } from '../../src/gateway/polling/pacer.ts';
import { Poller } from '../../src/gateway/polling/poller.ts';
import { resetSteps } from '../../src/gateway/room/reset.ts';
import { NotFoundError, TimeoutError } from '../../src/videoos/index.ts';
import { KNOWN, busiestSecond } from './running.ts';

beforeEach(
  () =>
    void vi.useFakeTimers({
      toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'performance', 'Date'],
    }),
);
afterEach(() => void vi.useRealTimers());

const pass = (ms) => vi.advanceTimersByTimeAsync(ms);
const after = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

function polled(tripMs = 20) {
  const replies = {
    '/rest/audio': { muted: true, volume: 40 },
    '/rest/audio/muted': true,
    '/rest/audio/volume': 40,
    '/rest/video/local/mute': { result: false },
    get '/rest/system/time/local'() {
      return { time: new Date().toISOString() };
    },
    '/rest/directory/favorites': {},
    '/rest/cameras/contentstatus': 'CONTENT_IDLE',
  };
  const delays = {};
  const asked = [];
  const links = [];
  async function call({ path }, ...args) {
    asked.push({ path, at: performance.now() });
    const [reply, ms, { timeoutMs }] = [replies[path] ?? [], delays[path] ?? tripMs, args.at(-1)];
    await after(Math.min(ms, timeoutMs));
    if (ms > timeoutMs) throw new TimeoutError();
    if (reply instanceof Error) throw reply;
    return reply;
  }
  const poller = new Poller(call, 500, { onPart() {}, onLink: (link) => links.push(link) });
  poller.start();
  function watch() {
    poller.watch();
    const timer = setInterval(() => poller.watch(), 2000);
    return () => clearInterval(timer);
  }
  const times = (path?) =>
    asked.filter((one) => one.path === (path ?? one.path)).map(({ at }) => at);
  const longestGap = (path) =>
    Math.max(
      ...[...times(path).slice(1), performance.now()].map((at, place) => at - times(path)[place]),
    );
  return { poller, replies, delays, asked, links, watch, times, longestGap };
}

test('however long requests are held up on their way, no second at the device holds more than six', async () => {
  const request = fc.record({
    heldMs: fc.nat(1500),
    spare: fc.boolean(),
    live: fc.constantFrom('audio', 'calls', undefined),
    patienceMs: fc.nat(2000),
  });
  await fc.assert(
    fc.asyncProperty(
      fc.array(request, { minLength: 12, maxLength: 30 }),
      fc.nat(300),
      async (requests, oneWayMs) => {
        const pacer = new Pacer(1);
        const arrivals = [];
        let granted = 0;
        // As on a real link, some requests meet no delay, and show how long a round trip takes.
        requests.forEach(async ({ heldMs, ...turn }) => {
          const end = await pacer.wait(turn);
          await after((granted++ % 4 ? heldMs : 0) + oneWayMs);
          arrivals.push(performance.now());
          await after(oneWayMs);
          end();
        });
        await pass(120_000);
        expect(arrivals).toHaveLength(requests.length);
        expect(busiestSecond(arrivals)).toBeLessThanOrEqual(6);
      },
    ),
    { seed: 6, numRuns: 60 },
  );
});

test('a closed pacer leaves nobody waiting', async () => {
  const pacer = new Pacer(1);
  await pacer.wait({ patienceMs: 0, spare: true });
  const waiting = pacer.wait({ patienceMs: 0, spare: true });
  pacer.close();
  await expect(waiting).rejects.toMatchObject({ code: 'deviceDown' });
});

test.each([20, 150])(
  'at %i ms a trip, a watched room keeps to its budget and to its schedule',
  async (tripMs) => {
    const { watch, times, longestGap, asked } = polled(tripMs);
    watch();
    await pass(20_000);
    expect(busiestSecond(times())).toBeLessThanOrEqual(6);
    asked.length = 0;
    await pass(130_000);
    expect(busiestSecond(times())).toBeLessThanOrEqual(6);
    const within = {
      audio: 600,
      conferences: 600,
      'video/local/mute': 5000,
      'system/mode/device': 7000,
      'cameras/contentstatus': 8000,
      'system/mode': 9000,
      'cameras/near/presets/all': 14_000,
      'cameras/near/all': 20_000,
      'calendar/meetings': 25_000,
    };
    for (const [path, ms] of Object.entries(within))
      expect(longestGap(`/rest/${path}`), path).toBeLessThan(ms);
  },
);

test('a device without the audio route is read by its parts, within the budget', async () => {
  const { poller, replies, watch, times } = polled();
  replies['/rest/audio'] = new NotFoundError('', 404);
  watch();
  await pass(60_000);
  expect(poller.parts).toMatchObject({
    audio: { muted: true, volume: 40 },
    calls: KNOWN,
    video: KNOWN,
  });
  expect(busiestSecond(times())).toBeLessThanOrEqual(6);
});

test('unwatched, there is one round in 30 s, and a new watcher gets the rest back at once', async () => {
  const { poller, watch, asked, times } = polled();
  const leave = watch();
  await pass(10_000);
  leave();
  await pass(40_000);
  asked.length = 0;
  await pass(120_000);
  expect(times('/rest/audio')).toHaveLength(4);
  expect(asked.length).toBeLessThanOrEqual(4 * 17);
  await vi.waitFor(async () => {
    await pass(1000);
    expect(poller.parts).toMatchObject({ audio: null, calls: null, video: null });
  });
  expect(Object.values(poller.faults).filter(Boolean)).toEqual([]);
  watch();
  await pass(200);
  expect(poller.parts).toMatchObject({ audio: KNOWN, calls: KNOWN, video: KNOWN });
});

test.each(['audio', 'calendar/meetings'])(
  'a hanging %s route fails alone, watched or not',
  async (route) => {
    const { poller, delays, links, watch, longestGap, asked } = polled();
    delays[`/rest/${route}`] = Infinity;
    await pass(300_000);
    watch();
    await pass(10_000);
    asked.length = 0;
    await pass(60_000);
    expect(links).toEqual(['online']);
    expect(Object.values(poller.faults).filter(Boolean)).toEqual(['failed']);
    expect(longestGap('/rest/conferences')).toBeLessThan(1200);
    expect(longestGap('/rest/video/local/mute')).toBeLessThan(6000);
  },
);

test.each([0, 1000, 2000, 2700, 3500, 4300, Infinity])(
  'with replies %d ms late, "muted" is gone within 5 s of an unmute, and stays gone',
  async (ms) => {
    for (let phaseMs = 0; phaseMs < 4000; phaseMs += 450) {
      const { poller, replies, delays, watch } = polled();
      const leave = watch();
      await pass(3000);
      delays['/rest/audio'] = ms;
      await pass(phaseMs);
      replies['/rest/audio'] = { muted: false, volume: 40 };
      await pass(5000);
      for (let step = 0; step < 30; step += 1) {
        expect(poller.parts.audio?.muted).not.toBe(true);
        await pass(200);
      }
      leave();
      poller.close();
    }
  },
);

test.each([20, 150, 400])(
  'at %i ms a trip, the reset’s check fits in beside the polls',
  async (tripMs) => {
    const { poller, watch, times } = polled(tripMs);
    watch();
    for (let count = 0; count < 8; count += 1) {
      const free = resetSteps({ poller }).isFree();
      await pass(10_130);
      expect(await free).toBe(true);
    }
    expect(busiestSecond(times())).toBeLessThanOrEqual(6);
  },
);

test('a slow device is asked less often, and never twice at once', async () => {
  const { poller, links, watch, times } = polled(2000);
  watch();
  await pass(120_000);
  const audio = times('/rest/audio');
  expect(Math.min(...audio.slice(1).map((at, place) => at - audio[place]))).toBeGreaterThan(2500);
  expect([links, poller.parts.audio?.muted]).toEqual([['online'], true]);
});
