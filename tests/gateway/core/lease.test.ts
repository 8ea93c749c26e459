import { describe, expect, test, vi } from 'vitest';
import { Lease } from '../../../src/gateway/camera/lease.ts';
import { BadRequestError, ServerError, TimeoutError } from '../../../src/videoos/index.ts';
import { follow, pass, simulateClock } from './clock.ts';

simulateClock();

/** A lease on a camera that answers at once, unless the test has set another answer. */
function leased() {
  const camera = { start: () => undefined, stop: () => undefined, isGone: () => false };
  const sent = [];
  const onExpiry = vi.fn();
  async function move({ action, direction }, { timeoutMs }) {
    const kind = { moveStart: 'start', moveStop: 'stop' }[action];
    sent.push({ line: `${kind} ${direction}`, at: performance.now(), timeoutMs });
    return camera[kind]();
  }
  const lease = new Lease({ move, isGone: async () => camera.isGone() }, onExpiry);
  const act = (method: string) => async (direction, id?, more?) => {
    const press = { keyId: 'wall', id, direction, arrivedAt: performance.now(), ...more };
    const outcome = follow(lease[method](press));
    await pass();
    return outcome;
  };
  const lines = () => sent.map(({ line }) => line).join(', ');
  return { lease, camera, sent, onExpiry, start: act('start'), stop: act('stop'), lines };
}

const hang = () => new Promise(() => {});
const after = (ms: number) => () => new Promise((resolve) => setTimeout(resolve, ms));
const failWith = (error: Error) => () => Promise.reject(error);
const TOO_LATE = { now: { code: 'tooLate', message: expect.stringContaining('Press again') } };
const DONE = { now: undefined };

describe('presses', () => {
  test('a start and a stop are each answered when the device has taken them', async () => {
    const { lease, camera, sent, start, stop, onExpiry } = leased();
    camera.start = camera.stop = after(100);
    const started = await start('UP', '1');
    expect([started.now, lease.isHeld, lease.still]).toEqual(['pending', true, false]);
    expect(await start('UP', '1'), 'a renewal').toEqual(DONE);
    expect(started.now).toBe('pending');
    await pass(100);
    const stopped = await stop('UP', '1');
    expect([started.now, stopped.now]).toEqual([undefined, 'pending']);
    await pass(100);
    expect([stopped.now, lease.isHeld, lease.still]).toEqual([undefined, false, true]);
    await pass(20_000);
    expect(sent).toEqual([
      { line: 'start UP', at: 0, timeoutMs: 4000 },
      { line: 'stop UP', at: 100, timeoutMs: 1200 },
    ]);
    expect(onExpiry).not.toHaveBeenCalled();
  });

  test('a start that is answered after its release is stopped at once', async () => {
    const { camera, sent, start, stop } = leased();
    camera.start = after(100);
    await start('UP', '1');
    const stopped = await stop('UP', '1');
    await pass(1000);
    expect([stopped.now, sent.at(-1)]).toMatchObject([undefined, { line: 'stop UP', at: 100 }]);
  });

  test('a press that was stopped or ran out never starts again', async () => {
    const { start, stop, lines, onExpiry } = leased();
    await start('UP', 'expires');
    await pass(750);
    await stop('LEFT', 'overtaken');
    await pass(10);
    expect(await start('UP', 'expires')).toMatchObject(TOO_LATE);
    expect(await start('LEFT', 'overtaken')).toMatchObject(TOO_LATE);
    await stop('UP', 'expires');
    expect(lines()).toBe('start UP, stop UP, stop LEFT');
    expect(onExpiry).toHaveBeenCalledOnce();
  });

  test('the last 500 ended presses are remembered', async () => {
    const { start, stop } = leased();
    for (let id = 0; id <= 500; id += 1) await stop('UP', `press ${id}`);
    expect(await start('UP', 'press 1')).toMatchObject(TOO_LATE);
    expect(await start('UP', 'press 0')).toEqual(DONE);
  });

  test('a press that turns is stopped first, answered for its new direction, and renewed', async () => {
    const { camera, start, lines } = leased();
    camera.start = after(100);
    const first = await start('UP', '1');
    await pass(50);
    const second = await start('LEFT', '1');
    await pass(149);
    expect([first.now, second.now]).toEqual([undefined, 'pending']);
    await pass(600);
    expect([second.now, lines()]).toEqual([undefined, 'start UP, stop UP, start LEFT']);
  });

  test('the newest press steers, and an older one takes over with its next renewal', async () => {
    const { start, stop, lines } = leased();
    await start('UP', 'old');
    await start('LEFT', 'new');
    await start('UP', 'old');
    await stop('LEFT', 'new');
    expect(lines()).toBe('start UP, stop UP, start LEFT, stop LEFT');
    await start('UP', 'old');
    expect(lines()).toMatch(/stop LEFT, start UP$/);
  });

  test('the end of an older press changes nothing', async () => {
    const { start, stop, lines, onExpiry } = leased();
    await start('UP', 'released');
    await start('UP', 'silent');
    await pass(700);
    expect(await start('UP', 'new')).toEqual(DONE);
    expect(await stop('UP', 'released')).toEqual(DONE);
    await stop('UP', 'unknown');
    await pass(700);
    expect([lines(), onExpiry.mock.calls]).toEqual(['start UP', []]);
  });

  test('a halt ends every press', async () => {
    const { lease, start, lines } = leased();
    await start('UP', '1');
    await start('UP', '2');
    await lease.halt();
    expect(await start('UP', '1')).toMatchObject(TOO_LATE);
    expect(lines()).toBe('start UP, stop UP');
  });
});

describe('scripts, which name no press', () => {
  test('a start from before a stop is refused, and a later one moves', async () => {
    const { start, stop } = leased();
    await pass(100);
    await start('UP');
    await stop('UP');
    expect(await start('UP', undefined, { arrivedAt: 99 })).toMatchObject(TOO_LATE);
    expect(await start('UP')).toEqual(DONE);
    await pass(750);
    expect(await start('UP'), 'after running out').toEqual(DONE);
  });

  test('left, right and left again are three moves', async () => {
    const { start, lines } = leased();
    for (const direction of ['LEFT', 'RIGHT', 'LEFT']) await start(direction);
    expect(lines()).toBe('start LEFT, stop LEFT, start RIGHT, stop RIGHT, start LEFT');
  });

  test('a start ends no named press, and none of another key', async () => {
    const { start, stop, lines } = leased();
    for (const other of [
      ['UP', '1'],
      ['DOWN', undefined, { keyId: 'phone' }],
    ]) {
      await start(...other);
      await start('LEFT');
      await pass(1);
      await stop('LEFT');
      expect(await start(...other)).toEqual(DONE);
      expect(lines()).toMatch(new RegExp(`stop LEFT, start ${other[0]}$`));
    }
  });

  test.each([
    ['a named press', ['UP', '1'], ['LEFT']],
    ['a script of another key', ['UP', undefined, { keyId: 'phone' }], ['LEFT']],
    ['a script under a named press', ['UP'], ['LEFT', '1']],
  ])('the renewal of %s does not win the camera back', async (_, older, newer) => {
    const { start, lines } = leased();
    for (const press of [older, newer, older]) await start(...press);
    expect(lines()).toBe('start UP, stop UP, start LEFT');
  });

  test('a stop in any direction ends the presses of its own key only', async () => {
    const { start, stop, lines } = leased();
    await start('UP', '1');
    await stop('LEFT', undefined, { keyId: 'phone' });
    expect(lines()).toBe('start UP');
    await stop(undefined);
    await pass(10);
    expect(await start('UP', '1')).toMatchObject(TOO_LATE);
    await start('DOWN');
    await stop('LEFT');
    expect(await start('DOWN')).toEqual(DONE);
    expect(lines()).toBe('start UP, stop UP, start DOWN, stop DOWN, start DOWN');
  });

  test('such a stop joins one of its direction, and follows one of another', async () => {
    const { camera, stop, lines } = leased();
    camera.stop = after(100);
    for (const direction of ['UP', 'UP', 'LEFT', 'DOWN']) await stop(direction);
    await pass(1000);
    expect(lines()).toBe('stop UP, stop LEFT, stop DOWN');
  });

  test('one that waits is left out if a press has taken the camera', async () => {
    const { camera, start, stop, lines } = leased();
    camera.stop = after(100);
    for (const direction of ['UP', 'LEFT']) await stop(direction);
    await start('DOWN', '1');
    await pass(500);
    expect(lines()).toBe('stop UP, start DOWN');
  });

  test('each stop of a still camera is sent, since another program may have moved it', async () => {
    const { stop, lines } = leased();
    for (const direction of [undefined, 'UP', 'UP', undefined]) await stop(direction);
    expect(lines()).toBe('stop MOVE_LEFT, stop UP, stop UP, stop UP');
  });
});

describe('a start that fails', () => {
  test('a refusal ends the press, and needs no stop', async () => {
    const { camera, start, lines } = leased();
    const refusal = new BadRequestError('', 400);
    camera.start = failWith(refusal);
    expect(await start('UP', '1')).toEqual({ now: refusal });
    expect(await start('UP', '1')).toMatchObject(TOO_LATE);
    await pass(20_000);
    expect(lines()).toBe('start UP');
  });

  test('one that may have run is stopped every 500 ms for 10 s', async () => {
    const { camera, sent, start } = leased();
    const lost = new TimeoutError();
    camera.start = failWith(lost);
    expect(await start('UP', '1')).toEqual({ now: lost });
    await pass(60_000);
    const stops = sent.filter(({ line }) => line === 'stop UP').map(({ at }) => at);
    expect(stops).toEqual(Array.from({ length: 20 }, (_, count) => 500 * count));
  });

  test('those stops go on after another move, and another such start prolongs them', async () => {
    const { camera, sent, start, stop } = leased();
    camera.start = failWith(new TimeoutError());
    await start('UP', '1');
    await pass(5000);
    await start('UP', '2');
    camera.start = () => undefined;
    await start('LEFT', '3');
    await stop('LEFT', '3');
    await pass(60_000);
    expect(sent.at(-1)).toMatchObject({ line: 'stop UP', at: 14_500 });
  });

  test('two that may have run are both stopped again, since a stop names a direction', async () => {
    const { camera, sent, start } = leased();
    camera.start = failWith(new TimeoutError());
    await start('UP', '1');
    await start('LEFT', '2');
    await pass(5000);
    const late = sent.filter(({ at }) => at > 4000).map(({ line }) => line);
    expect(new Set(late)).toEqual(new Set(['stop UP', 'stop LEFT']));
  });

  test('a released camera waits 1 s for its start’s answer, and a held one longer', async () => {
    const { camera, sent, start, stop } = leased();
    camera.start = hang;
    for (let count = 0; count < 4; count += 1) await start('UP', '1').then(() => pass(500));
    await stop('UP', '1');
    await pass(1000);
    expect(sent.map(({ line, at }) => `${line} ${at}`)).toEqual(['start UP 0', 'stop UP 3000']);
  });
});

describe('a stop that fails', () => {
  async function failing() {
    const held = leased();
    held.camera.stop = failWith(new ServerError('', 500));
    await held.start('UP', '1');
    return { ...held, stopped: await held.stop('UP', '1') };
  }

  test('it is repeated, soon at first and then once a second, until it is accepted', async () => {
    const { lease, camera, sent, start, stop, stopped } = await failing();
    await pass(3999);
    expect(stopped.now).toBe('pending');
    await pass(3501);
    expect(stopped.now).toMatchObject({
      code: 'deviceSilent',
      message: expect.stringContaining('being repeated'),
    });
    expect(
      sent
        .slice(1)
        .map(({ at }) => at)
        .join(),
    ).toBe('0,100,300,600,1000,1500,2100,2800,3600,4500,5500,6500,7500');
    expect(sent.at(-1).timeoutMs).toBe(4400);
    camera.stop = () => undefined;
    await pass(1000);
    expect(lease.still).toBe(true);
    await start('UP', '2');
    await stop('UP', '2');
    expect(sent.at(-1).timeoutMs).toBe(1200);
  });

  test('a press meanwhile fails, and does not begin later', async () => {
    const { camera, start, stopped, lines } = await failing();
    const started = await start('LEFT', '2');
    expect(stopped, 'another press has taken over').toEqual(DONE);
    await pass(100);
    expect(started.now).toMatchObject({ status: 500 });
    camera.stop = () => undefined;
    await pass(500);
    expect(lines()).not.toContain('start LEFT');
  });

  test('a turn whose stop fails ends the press', async () => {
    const { camera, start } = leased();
    await start('UP', '1');
    camera.stop = failWith(new ServerError('', 500));
    expect(await start('LEFT', '1')).toMatchObject({ now: { status: 500 } });
  });

  test('the camera list is read every 2 s, and only a missing camera ends the stops', async () => {
    const { lease, camera } = await failing();
    camera.isGone = failWith(new TimeoutError());
    await pass(2000);
    camera.isGone = () => true;
    await pass(1999);
    expect(lease.still).toBe(false);
    await pass(1);
    expect(lease.still).toBe(true);
  });

  test('closing says that the camera may still move, and leaves no timer', async () => {
    const { lease } = await failing();
    await pass(4000);
    const closed = follow(lease.close(1000));
    await pass(1000);
    expect([closed.now, vi.getTimerCount()]).toEqual([false, 0]);
  });
});

test('closing stops a held camera, and outwaits a start that may yet run', async () => {
  const held = leased();
  await held.start('UP', '1');
  expect([await held.lease.close(100), held.lines()]).toEqual([true, 'start UP, stop UP']);

  const { lease, camera, start } = leased();
  camera.start = failWith(new TimeoutError());
  await start('UP', '1');
  const closed = follow(lease.close(20_000));
  await pass(9999);
  expect(closed.now).toBe('pending');
  await pass(1);
  expect(closed.now).toBe(true);
});
