import { getEventListeners } from 'node:events';
import { describe, expect, test, vi } from 'vitest';
import { DeviceQueue } from '../../../src/gateway/device/deviceQueue.ts';
import { areas, ServerError, TimeoutError, UnreachableError } from '../../../src/videoos/index.ts';
import { follow, pass, simulateClock } from './clock.ts';

simulateClock();

const WRITES = ['stop', 'privacy', 'move', 'command'];
const notSent = (code: string, why: string) => ({
  code,
  message: `The request was not sent, because ${why}.`,
  extras: { notSent: true },
});
const UNREACHED = 'the device cannot be reached';

/** A queue before six connections that answer only when the test says so. */
function queued(timeScale = 1) {
  const device = { connects: true, steering: false, left: 0, settled: [] as unknown[] };
  const sent = [];
  const channels = [0, 1, 2, 3, 4, 5].map((channel) => ({
    idle: () => new Promise((resolve) => (device.endDownload = resolve)),
    send: ({ path }, options) =>
      new Promise((answer, fail) => {
        sent.push({ name: path, channel, at: performance.now(), options, answer, fail });
        if (options.signal.aborted) fail(options.signal.reason);
        options.signal.onabort = () => fail(options.signal.reason);
        if (device.connects) options.onSent();
      }),
  }));
  const queue = new DeviceQueue({
    channels,
    timeScale,
    isSteering: () => device.steering,
    onLeave: () => (device.left += 1),
    onSettled: (error) => device.settled.push(error),
  });

  /** `name` is the priority, and anything after a space. */
  function send(name: string, options = {}, op = {}) {
    const [priority] = name.split(' ');
    const method = WRITES.includes(priority) ? 'POST' : 'GET';
    return follow(queue.send({ op: { method, ...op }, path: name }, { priority, ...options }));
  }
  const find = (name: string) => sent.findLast((one) => one.name === name);
  const answer = (name: string, reply = {}) => (find(name).answer(reply), pass());
  const fail = (name: string, error: Error) => (find(name).fail(error), pass());
  const names = () => sent.map(({ name }) => name);

  /** Teaches the queue how long the device takes. */
  async function poll(...tripsMs: number[]) {
    for (const ms of tripsMs) {
      send('live');
      await pass(ms);
      await answer('live');
    }
    sent.length = 0;
  }
  return { queue, device, sent, send, find, answer, fail, names, poll };
}

test('an operation that is called through the queue gives its parsed reply', async () => {
  const { queue, answer } = queued();
  const volume = follow(queue.call(areas.audio.getVolume));
  await answer('/rest/audio/volume', { body: 40 });
  expect(volume.now).toBe(40);
});

describe('order', () => {
  test('waiting requests leave by priority, then by when they are due', async () => {
    const { send, answer, names, poll } = queued();
    await poll(400);
    send('live first');
    for (const name of ['download', 'background b', 'requested', 'live', 'command']) send(name);
    send('background a', { dueBy: 0 });
    for (let count = 0; count < 6; count += 1) await answer(names().at(-1));
    expect(names().slice(1).join()).toBe(
      'command,live,requested,background a,background b,download',
    );
  });

  test('pictures and background reads take turns', async () => {
    const { send, answer, names, poll } = queued();
    await poll(400);
    for (const name of ['requested 1', 'requested 2', 'background 1', 'background 2']) send(name);
    send('live');
    for (let count = 0; count < 4; count += 1) await answer(names().at(-1));
    expect(names().join()).toBe('requested 1,live,background 1,requested 2,background 2');
  });

  test('without a priority, a write goes before a read, and a read before a download', async () => {
    const { send, answer, names, poll } = queued();
    await poll(400);
    send('live');
    send('download', { priority: undefined }, { lane: 'bulk' });
    send('requested', { priority: undefined });
    send('background');
    send('command', { priority: undefined });
    for (let count = 0; count < 4; count += 1) await answer(names().at(-1));
    expect(names().join()).toBe('live,command,requested,background,download');
  });

  test('a request waits for the last of its key, but not once that is overdue', async () => {
    const { send, answer, names, poll } = queued();
    await poll(50);
    for (const name of ['privacy 1', 'privacy 2', 'privacy 3']) send(name, { key: 'mute' });
    send('privacy other', { key: 'video' });
    expect(names()).toEqual(['privacy 1', 'privacy other']);
    await answer('privacy 1');
    await pass(349);
    expect(names().at(-1)).toBe('privacy 2');
    await pass(1);
    expect(names().at(-1)).toBe('privacy 3');
  });
});

describe('a slow device', () => {
  test.each([
    [[400], 1],
    [[200], 2],
    [[130], 3],
    [[10, 10, 10, 400, 400, 400], 1],
    [[400, 400, 400, 400, 10, 10, 10], 4],
    [[400, 400, 10, 400, 10], 1],
  ])('after polls of %j ms, %i reads are open at once', async (tripsMs, count) => {
    const { send, sent, poll } = queued();
    await poll(...tripsMs);
    for (let more = 0; more < 5; more += 1) send('live');
    expect(sent).toHaveLength(count);
  });

  test.each([
    ['a refused poll', 'live', {}, new ServerError('', 500), 1],
    ['a lost poll', 'live', {}, new TimeoutError(), 2],
    ['a command', 'command', {}, undefined, 2],
    ['a picture', 'requested', { download: true }, undefined, 2],
  ])('whether %s tells the device’s speed', async (_, name, op, error, count) => {
    const { send, sent, answer, fail } = queued();
    send(name, {}, op);
    await pass(400);
    await (error ? fail(name, error) : answer(name));
    send('live');
    send('live');
    expect(sent).toHaveLength(1 + count);
  });

  test('a poll that was refused before it left tells nothing of the speed', async () => {
    const { device, send, find, fail } = queued();
    device.connects = false;
    await (send('live'), fail('live', new ServerError('', 500)));
    for (const name of ['privacy 1', 'privacy 2']) send(name, { key: 'mute' });
    await pass(1000);
    expect(find('privacy 2')?.at).toBe(250);
  });

  test('a read that hangs holds others up for 600 ms, and a stop, mute or move not at all', async () => {
    const { send, answer, names, poll } = queued();
    await poll(400);
    send('live 1');
    send('live 2');
    for (const name of ['stop', 'privacy', 'move']) await (send(name), answer(name));
    await pass(599);
    expect(names()).toEqual(['live 1', 'stop', 'privacy', 'move']);
    await pass(1);
    expect(names().at(-1)).toBe('live 2');
  });

  test('while the camera is steered, only commands and the mute’s read leave', async () => {
    const { device, send, answer, names, poll } = queued();
    await poll(400);
    device.steering = true;
    send('live calls');
    await (send('live mute', { duringHold: true }), answer('live mute'));
    await (send('command'), answer('command'));
    await pass(1000);
    expect(names()).toEqual(['live mute', 'command']);
    device.steering = false;
    await pass(50);
    expect(names().at(-1)).toBe('live calls');
  });

  test('a command waits for an open move too', async () => {
    const { send, names, poll } = queued();
    await poll(400);
    send('move');
    send('command');
    await pass(1499);
    expect(names()).toEqual(['move']);
  });
});

describe('the camera', () => {
  test.each(['move', 'stop'])('reads wait until 50 ms after the answer to a %s', async (name) => {
    const { device, send, answer, names } = queued();
    device.steering = true;
    send(name);
    send('live');
    send('command');
    await pass(300);
    await answer(name);
    await pass(49);
    expect(names()).toEqual([name, 'command']);
    await pass(1);
    expect(names().at(-1)).toBe('live');
  });

  test('reads wait 1.5 s at most for a move that hangs', async () => {
    const { send, find } = queued();
    send('move');
    send('live');
    await pass(5000);
    expect(find('live').at).toBe(1500);
  });

  test('no read takes the connection that a waiting move needs', async () => {
    const { send, answer, names } = queued();
    for (const name of ['command 1', 'command 2', 'command 3', 'live 1', 'live 2']) send(name);
    send('move');
    await answer('command 1');
    expect(names().slice(4)).toEqual(['move']);
  });

  test('a stop uses the connection that its start has opened', async () => {
    const { send, answer, find } = queued();
    send('command 1');
    await (send('move'), answer('move'));
    await (send('command 2'), answer('command 2'));
    send('stop');
    send('command 3');
    const channels = ['move', 'stop', 'command 2', 'command 3'].map((name) => find(name).channel);
    expect(channels).toEqual([3, 3, 4, 4]);
  });

  test('the stop’s connection is not swapped while it is in use', async () => {
    const { send, answer, find } = queued();
    send('stop 1');
    await (send('move'), answer('move'));
    await answer('stop 1');
    send('stop 2');
    expect(find('stop 2').channel).toBe(0);
  });
});

describe('a flood', () => {
  /** Sends these writes, each as soon as the last is answered. The last one stays open. */
  async function flood({ send, answer }, ...writes: string[]) {
    for (const [at, name] of writes.entries()) {
      send(name);
      if (at < writes.length - 1) await answer(name);
    }
  }

  test('from the third stop in a row, one read follows each stop, and none a start', async () => {
    const all = queued();
    all.send('move');
    for (const name of ['background', 'live 1', 'live 2']) all.send(name);
    await flood(all, 'stop', 'stop', 'stop', 'move 2', 'stop', 'stop');
    expect(all.names().join()).toBe(
      'move,stop,stop,stop,live 1,move 2,stop,live 2,stop,background',
    );
  });

  test.each([
    [1499, 'live'],
    [1500, 'stop'],
  ])('after a pause of %i ms, the last to leave is the %s', async (ms, last) => {
    const { send, answer, names } = queued();
    for (const pauseMs of [0, ms]) await (send('stop'), answer('stop'), pass(pauseMs));
    send('stop');
    send('live');
    expect(names().at(-1)).toBe(last);
  });

  test('on a slow device, commands take turns with the live reads, and those with each other', async () => {
    const { send, answer, names, poll } = queued();
    await poll(400);
    const readMute = () => send('live mute', { duringHold: true, dueBy: 0 });
    for (let count = 0; count < 7; count += 1) send('command', { sendWithinMs: 60_000 });
    send('background');
    send('live calls');
    await pass(1);
    readMute();
    for (let count = 0; count < 9; count += 1) {
      await pass(400);
      if (names().at(-1) === 'live mute') readMute();
      await answer(names().at(-1));
    }
    expect(names().slice(2).join()).toBe(
      'command,live mute,command,live calls,command,live mute,command,live mute',
    );
  });

  const mute = { key: 'mute' };
  test.each([
    ['one that was just accepted', false, ({ answer }) => answer('privacy')],
    ['one from 2 s ago', true, ({ answer }) => answer('privacy').then(() => pass(2000))],
    ['one that failed', true, ({ fail }) => fail('privacy', new ServerError('', 500))],
    [
      'an unmute',
      true,
      ({ send, answer }) =>
        answer('privacy').then(() => (send('command', mute), answer('command'))),
    ],
  ])('whether a mute after %s passes an open read: %s', async (_, passes, before) => {
    const all = queued();
    await all.poll(400);
    all.send('privacy', mute);
    await before(all);
    all.send('live');
    all.send('privacy 2', mute);
    expect(all.names().includes('privacy 2')).toBe(passes);
  });
});

test('a signal keeps no listener of a request that has ended or was dropped', async () => {
  const { queue, send, answer } = queued();
  const { signal } = new AbortController();
  for (const name of ['command 1', 'command 2']) send(name, { signal, key: 'volume' });
  queue.cancel('volume');
  await answer('command 1');
  expect(getEventListeners(signal, 'abort')).toEqual([]);
});

describe('connections', () => {
  test.each([
    ['download', 1],
    ['requested', 2],
    ['background', 2],
    ['command', 3],
    ['live', 4],
    ['move', 4],
    ['privacy', 5],
    ['stop', 5],
  ])('requests of priority %s hold at most %i', (name, most) => {
    const { send, sent } = queued();
    for (let count = 0; count < 7; count += 1) send(name);
    expect(sent).toHaveLength(most);
  });

  test('downloads, pictures and commands together leave one for moves and polls', () => {
    const { send, names } = queued();
    for (const name of ['download', 'requested', 'requested', 'command', 'command', 'live'])
      send(name);
    expect(names()).toEqual(['download', 'requested', 'command', 'live']);
  });

  test('a stop and a mute each have their own, and a mute prefers a shared one', () => {
    const { send, sent } = queued();
    for (const name of ['privacy', 'live', 'live', 'live', 'privacy', 'stop']) send(name);
    expect(sent.map(({ channel }) => channel)).toEqual([2, 3, 4, 5, 1, 0]);
  });

  test('with none free, a mute ends the oldest of the least urgent requests', async () => {
    const { device, send, names } = queued();
    const open = [];
    for (const name of ['command', 'requested 1', 'live', 'requested 2', 'privacy 1']) {
      open.push(send(name));
      await pass(1);
    }
    send('privacy 2');
    await pass();
    expect(open.map(({ now }) => now.code).join()).toBe(',deviceSilent,,,');
    expect([names().at(-1), device.settled]).toEqual(['privacy 2', []]);
    await pass(100);
    expect(open.filter(({ now }) => now !== 'pending')).toHaveLength(1);
  });

  test('the oldest is ended, whichever connection it is on', async () => {
    const { send, answer } = queued();
    const open = [1, 2, 3, 4].map((count) => send(`live ${count}`));
    send('privacy 1');
    await pass(1);
    await answer('live 1');
    open.push(send('live 5'));
    send('privacy 2');
    await pass();
    expect(open.map(({ now }) => now.message).join()).toBe(
      ',The device did not answer in time.,,,',
    );
  });

  test('a request that finds no connection leaves the stop’s own ready', async () => {
    const { send, find } = queued();
    for (let count = 0; count < 5; count += 1) send('move');
    send('stop');
    expect(find('stop').options.signal.aborted).toBe(false);
  });

  test('a stop ends another stop only once that is overdue', async () => {
    const { send, find } = queued();
    for (let count = 0; count < 5; count += 1) send('stop');
    const last = send('stop last');
    await pass(1000);
    expect([find('stop last').at, last.now]).toEqual([250, 'pending']);
  });

  test.each([
    ['live', 'command', 250],
    ['live', 'live', undefined],
    ['move', 'command', undefined],
  ])('four hung requests of priority %s let a %s leave at %s ms', async (hung, next, at) => {
    const { send, find } = queued();
    for (let count = 0; count < 4; count += 1) send(hung);
    send(`${next} next`);
    await pass(2000);
    expect(find(`${next} next`)?.at).toBe(at);
  });

  test('a command that hangs is not ended for a move, since it may have run', async () => {
    const { send, names } = queued();
    for (const name of ['command', 'command', 'command', 'move 1', 'move 2']) send(name);
    await pass(2000);
    expect(names()).not.toContain('move 2');
  });

  test('a download holds its connection until its body has ended', async () => {
    const { device, send, answer, names } = queued();
    const first = send('download 1');
    send('download 2');
    await answer('download 1', { download: 'body' });
    expect([first.now, names()]).toEqual([{ download: 'body' }, ['download 1']]);
    device.endDownload();
    await pass();
    expect(names().at(-1)).toBe('download 2');
  });
});

describe('the read budget', () => {
  async function leaveTimes(budget: string, count: number, prepare?, timeScale?) {
    const queue = queued(timeScale);
    await prepare?.(queue);
    const since = performance.now();
    const times = [];
    for (let read = 0; read < count; read += 1) {
      queue.send(`live ${read}`, { budget });
      while (!queue.find(`live ${read}`)) await pass(1);
      times.push(performance.now() - since);
      await queue.answer(`live ${read}`);
    }
    return times;
  }

  test('allows six reads in a second, and two of the spare ones', async () => {
    expect(await leaveTimes('any', 7)).toEqual([0, 0, 0, 0, 0, 0, 1015]);
    expect(await leaveTimes('spare', 5)).toEqual([0, 0, 1015, 1015, 2030]);
  });

  test('is counted in a shorter second when polls are sped up', async () => {
    expect(await leaveTimes('spare', 3, undefined, 0.2)).toEqual([0, 0, 203]);
  });

  test('does not hold up a command or a picture', async () => {
    const { send, answer, names } = queued();
    for (let count = 0; count < 6; count += 1)
      await (send('live', { budget: 'any' }), answer('live'));
    send('command');
    send('requested');
    expect(names().slice(6)).toEqual(['command', 'requested']);
  });

  test('counts a login as a spare read, and other reads not', async () => {
    expect(await leaveTimes('spare', 2, ({ queue }) => queue.charge())).toEqual([0, 1015]);
    const twoReads = ({ send }) => [1, 2].forEach(() => send('live', { budget: 'any' }));
    expect(await leaveTimes('spare', 2, twoReads)).toEqual([0, 0]);
  });

  test.each([
    [[], 1015],
    [[30, 20, 30, 30, 30], 995],
    [[5, ...Array(11).fill(30)], 985],
  ])('after polls of %j ms, a held-up read counts for %i ms after its reply', async (trips, ms) => {
    const times = await leaveTimes('any', 6, async ({ poll, send, answer }) => {
      await poll(...trips);
      send('live', { budget: 'any' });
      await pass(200);
      await answer('live');
    });
    expect(times.at(-1)).toBe(ms);
  });
});

describe('time limits', () => {
  const blocked = () => {
    const queue = queued();
    for (let count = 0; count < 4; count += 1) queue.send('move');
    return queue;
  };

  test.each([
    ['command', {}, 2500],
    ['command', { sendWithinMs: 120 }, 120],
    ['requested', {}, 10_000],
  ])('a waiting %s with %j is dropped after %i ms', async (name, options, ms) => {
    const outcome = blocked().send(name, options);
    await pass(ms - 1);
    expect(outcome.now).toBe('pending');
    await pass(1);
    expect(outcome.now).toMatchObject(notSent('deviceSilent', 'the device is busy'));
  });

  test('a write whose time is up does not leave, even on a free connection', async () => {
    const { send, names } = queued();
    const outcome = send('command', { sendWithinMs: 0 });
    await pass();
    expect([outcome.now.code, names()]).toEqual(['deviceSilent', []]);
  });

  test('polls and stops are never dropped for lateness', async () => {
    const { send, find } = blocked();
    const polls = [send('live'), send('background')];
    send('stop', { sendWithinMs: 0 });
    await pass(60_000);
    expect(polls.map(({ now }) => now)).toEqual(['pending', 'pending']);
    expect(find('stop').options).toMatchObject({ timeoutMs: 8000, sendWithinMs: undefined });
  });

  test('a write’s limits include its wait, and a read’s do not', async () => {
    const { send, answer, find, poll } = queued();
    await poll(400);
    send('live');
    send('command', {}, { timeoutMs: 4000 });
    send('requested', { timeoutMs: 3000 }, { timeoutMs: 9000 });
    await pass(300);
    await answer('live');
    await answer('command');
    expect(find('command').options).toMatchObject({ timeoutMs: 3700, sendWithinMs: 2200 });
    expect(find('requested').options).toMatchObject({ timeoutMs: 3000, sendWithinMs: undefined });
  });
});

describe('failures', () => {
  test.each([
    ['command', false, new TimeoutError(), notSent('deviceSilent', UNREACHED)],
    ['command', false, new UnreachableError(), notSent('deviceDown', UNREACHED)],
    ['command', true, new TimeoutError(), { name: 'TimeoutError' }],
    ['live', false, new TimeoutError(), { name: 'TimeoutError' }],
  ])(
    'a %s (sent: %s) that meets a %s says whether it may have run',
    async (name, connects, error, told) => {
      const { device, send, fail } = queued();
      device.connects = connects;
      const outcome = send(name);
      await fail(name, error);
      expect(outcome.now).toMatchObject(told);
      expect([device.left, device.settled]).toEqual([1, [error]]);
    },
  );

  test('the caller hears when its request is sent, and can abort it at any stage', async () => {
    const { send, names } = queued();
    const caller = new AbortController();
    const options = { key: 'same', signal: caller.signal, onSent: vi.fn() };
    const outcomes = [send('live open', options), send('live waiting', options)];
    caller.abort('left');
    outcomes.push(send('live late', options));
    await pass();
    outcomes.push(send('live next'));
    await pass(1000);
    expect(outcomes.map(({ now }) => now)).toEqual(['left', 'left', 'left', 'pending']);
    expect([names(), options.onSent.mock.calls.length]).toEqual([['live open', 'live next'], 1]);
  });

  test('cancelling drops only the waiting requests of that key and priority', async () => {
    const { queue, send } = queued();
    for (const key of ['mute', 'video']) send('privacy', { key });
    const waiting = [
      send('command', { key: 'mute' }),
      send('privacy', { key: 'mute' }),
      send('command', { key: 'video' }),
    ];
    queue.cancel('mute', 'command');
    await pass();
    expect(waiting.map(({ now }) => now)).toMatchObject([
      notSent('tooLate', 'a newer one replaced it'),
      'pending',
      'pending',
    ]);
    queue.cancel('mute');
    await pass();
    expect(waiting.map(({ now }) => now.code)).toEqual(['tooLate', 'tooLate', undefined]);
  });

  test('closing ends every request, and only those that never left say so', async () => {
    const { queue, send } = queued();
    const outcomes = [send('command', { key: 'same' }), send('command', { key: 'same' })];
    queue.close();
    outcomes.push(send('stop'));
    await pass();
    expect(outcomes.map(({ now }) => [now.code, now.extras.notSent])).toEqual([
      ['deviceDown', undefined],
      ['deviceDown', true],
      ['deviceDown', true],
    ]);
    for (const { now } of outcomes) expect(now.message).toContain('the room is shutting down');
    expect(vi.getTimerCount()).toBe(0);
  });
});
