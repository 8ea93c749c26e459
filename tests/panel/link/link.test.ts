import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { linkTo, placeOf } from '../../../src/panel/link/place.ts';
import { commandMachine } from '../../../src/panel/link/commandMachine.ts';
import { linkMachine } from '../../../src/panel/link/linkMachine.ts';
import { reuseUnchanged } from '../../../src/panel/link/reuseUnchanged.ts';
import { watchMachine } from '../../../src/panel/link/watchMachine.ts';
import { touch } from '../../../src/room/api/routes.ts';
import { pass, simulateClock, start } from '../support/clock.ts';
import { cut, heldGateway, refusal } from '../support/gateway.ts';

simulateClock();

const request = ({ call, signal }) => call(touch, { signal });

describe('the link', () => {
  async function live() {
    const gateway = heldGateway();
    const link = start(linkMachine, { call: gateway.call });
    const reply = (state = {}) =>
      gateway.last().answer({ version: 7, now: Date.now(), audio: { muted: true }, ...state });
    const health = () => (link.now().matches('health.shaky') ? 'shaky' : link.now().value.health);
    await reply();
    return { ...link, gateway, reply, health };
  }

  test('asks for what follows its version, and keeps the room when nothing changed', async () => {
    const { gateway, reply, context, health } = await live();
    const { room } = context();
    for (let polls = 0; polls < 5; polls++) await pass(2000).then(() => reply());
    expect(gateway.last().args).toEqual([{ after: 7 }]);
    expect(context().room).toBe(room);
    expect(health()).toBe('live');
  });

  test('on a refresh, drops the open poll, asks for the whole state, and stays live', async () => {
    const { gateway, send, health } = await live();
    const before = gateway.last();
    await send({ type: 'refresh' });
    expect(before.signal.aborted).toBe(true);
    expect(gateway.last().args).toEqual([{ after: undefined }]);
    expect(health()).toBe('live');
  });

  test('measures how wrong the tablet’s clock is', async () => {
    const { reply, context } = await live();
    await reply({ now: Date.now() + 3_600_000 });
    expect(context().offsetMs).toBe(3_600_000);
  });

  test('lets a brief drop pass, and asks for the whole state again', async () => {
    const { gateway, reply, health } = await live();
    await gateway.last().fail(cut);
    await pass(1999);
    expect(health()).toBe('shaky');
    expect(gateway.last().args).toEqual([{ after: undefined }]);
    await reply();
    await pass(2000);
    expect(health()).toBe('live');
  });

  test('is down after 2 s of failures, and recovers alone', async () => {
    const { gateway, reply, health } = await live();
    for (let tries = 0; tries < 4; tries++)
      await gateway
        .last()
        .fail(cut)
        .then(() => pass(500));
    expect(health()).toBe('down');
    await reply();
    expect(health()).toBe('live');
  });

  test('doubts a silent gateway after 3 s, and calls it down within 5 s', async () => {
    const { health } = await live();
    await pass(3000);
    expect(health()).toBe('shaky');
    await pass(1999);
    expect(health()).toBe('down');
  });

  test('on wake, drops the open poll and trusts nothing until the next', async () => {
    const { gateway, health } = await live();
    const before = gateway.last();
    document.dispatchEvent(new Event('visibilitychange'));
    await before.answer({ version: 8, now: Date.now() });
    expect([before.signal.aborted, health()]).toEqual([true, 'shaky']);
    expect(gateway.last().args).toEqual([{ after: undefined }]);
  });

  test('discards a reply from before a sleep', async () => {
    const { reply, context, health } = await live();
    vi.setSystemTime(Date.now() + 60_000);
    await reply({ name: 'Old news' });
    expect([context().room.name, health()]).toEqual([undefined, 'shaky']);
  });

  test('tries a refused key again, slowly', async () => {
    const { gateway, reply, health } = await live();
    await gateway.last().fail(refusal);
    await pass(4999);
    expect([gateway.requests.length, health()]).toEqual([2, 'refused']);
    await pass(1).then(() => reply());
    expect(health()).toBe('live');
  });
});

describe('a command', () => {
  function running(keepMs?) {
    const gateway = heldGateway();
    const report = vi.fn();
    const machine = start(commandMachine, { call: gateway.call, request, report, keepMs });
    machine.send({ type: 'run', args: ['first'] });
    return { ...machine, gateway, report };
  }

  test('runs once for a double tap', async () => {
    const { send, gateway, emitted } = running();
    send({ type: 'run', args: ['second'] });
    await gateway.last().answer('result');
    expect(gateway.requests).toHaveLength(1);
    expect(emitted).toEqual([{ type: 'done', result: 'result', args: ['first'] }]);
  });

  test('keeps its result, unless that is meant to expire', async () => {
    const [lasting, expiring] = [running(), running(1000)];
    for (const { gateway } of [lasting, expiring]) await gateway.last().answer('result');
    await pass(999);
    expect(expiring.context().result).toBe('result');
    await pass(1);
    expect([lasting.context().result, expiring.context().result]).toEqual(['result', undefined]);
    expect([lasting.types(), expiring.types()]).toEqual([['done'], ['done', 'expired']]);
  });

  test('is not repeated after a failure, which it keeps until cleared', async () => {
    const { send, gateway, context } = running();
    await gateway.last().fail(cut);
    await pass(60_000);
    expect([gateway.requests.length, context().error]).toEqual([1, cut]);
    send({ type: 'clear' });
    expect(context().error).toBeUndefined();
  });

  test('reports a failure after its button has gone, but not its own abort', async () => {
    const [failing, aborted] = [running(), running()];
    void failing.gateway.last().fail(cut);
    for (const { actor } of [failing, aborted]) actor.stop();
    await pass();
    expect(failing.report.mock.calls).toEqual([[cut, ['first']]]);
    expect(aborted.report).not.toHaveBeenCalled();
  });
});

describe('a watch', () => {
  function watching(everyMs?) {
    const gateway = heldGateway();
    return {
      ...start(watchMachine, { call: gateway.call, read: request, args: [], everyMs }),
      gateway,
    };
  }

  test('reads once, and again on request', async () => {
    const { gateway, send, context } = watching();
    await gateway.last().answer('first');
    await pass(60_000);
    expect([gateway.requests.length, context().value]).toEqual([1, 'first']);
    send({ type: 'refresh' });
    await gateway.last().answer('second');
    expect(context().value).toBe('second');
  });

  test('forgets its value on a failure, tries again, and stops with its screen', async () => {
    const { gateway, actor, context } = watching(1000);
    await gateway.last().answer('first');
    await pass(1000);
    await gateway.last().fail(cut);
    expect(context()).toMatchObject({ value: undefined, error: cut });
    await pass(3000);
    actor.stop();
    await pass(60_000);
    expect([gateway.requests.length, gateway.last().signal.aborted]).toEqual([3, true]);
  });
});

describe('sharing a state with the one before', () => {
  test('keeps the parts that are equal', () => {
    const before = { audio: { muted: false }, presets: [{ index: 1 }, { index: 2 }] };
    const after = reuseUnchanged(before, { audio: { muted: true }, presets: [{ index: 1 }] });
    expect(after).toEqual({ audio: { muted: true }, presets: [{ index: 1 }] });
    expect(after.presets[0]).toBe(before.presets[0]);
  });

  test('never changes what the new state says', () => {
    const leaf = fc.constantFrom(null, 0, 'text');
    const record = (value) => fc.dictionary(fc.constantFrom('a', 'b'), value);
    const state = record(fc.option(fc.array(fc.oneof(leaf, record(leaf)), { maxLength: 2 })));
    const property = fc.property(state, state, (before, after) => {
      expect(reuseUnchanged(before, structuredClone(after))).toEqual(after);
      expect(reuseUnchanged(before, structuredClone(before))).toBe(before);
    });
    fc.assert(property, { seed: 1 });
  });
});

test.each([
  ['/rooms/main/#key=K', '/', 'main'],
  ['/av/rooms/main/index.html?x=1', '/av/', 'main'],
  ['/rooms/rooms/rooms/', '/rooms/', 'rooms'],
  ['/rooms/overview/', '/', 'overview'],
  ['/av/overview/', '/av/', null],
])('the page %s finds its gateway and room', (path, root, room) => {
  const place = placeOf(`https://example.com${path}`);
  expect(place).toEqual({ root: `https://example.com${root}`, room });
  expect(placeOf(linkTo(place, room, 'K'))).toEqual(place);
});
