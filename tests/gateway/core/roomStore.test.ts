import { describe, expect, test } from 'vitest';
import { RoomStore } from '../../../src/gateway/state/roomStore.ts';
import { follow, pass, simulateClock } from './clock.ts';

simulateClock();

const MUTED = { muted: true, volume: 40 };
const LIVE = { muted: false, volume: 40 };
const inCall = (id: string) => ({ parties: [{ id, phase: 'connected' }] });

function online({ watched = true, hasSsh = false } = {}) {
  const seen = { due: [] as string[], changes: 0 };
  const onDue = (part, reason) => seen.due.push(`${part} ${reason}`);
  const store = new RoomStore({ pollMs: 500, hasSsh, isWatched: () => watched, onDue });
  store.setLink('online');
  seen.due = [];
  store.subscribe(() => (seen.changes += 1));
  const read = (part, value, fault?) => store.accept(part, performance.now(), value, fault);
  return { store, seen, read };
}

describe('readings', () => {
  test('a new store is connecting, and knows nothing', () => {
    const store = new RoomStore({ pollMs: 500, isWatched: () => true, onDue() {} });
    expect([store.link, store.parts.audio, store.history.audio]).toEqual([
      'connecting',
      null,
      null,
    ]);
    expect(store.remembered).toEqual({ tracking: {}, activePreset: null });
    expect(store.known('audio', 1000)).toBeNull();
  });

  test('listeners hear of a change, but not of a repeat, nor after they leave', () => {
    const { store, seen, read } = online();
    let heard = 0;
    const leave = store.subscribe(() => (heard += 1));
    read('audio', MUTED);
    read('audio', { ...MUTED });
    leave();
    read('audio', LIVE);
    expect([heard, seen.changes, store.parts.audio]).toEqual([1, 2, LIVE]);
  });

  test('an older read never replaces a newer one', async () => {
    const { store } = online();
    await pass(100);
    store.accept('audio', 50, LIVE);
    store.accept('audio', 49, MUTED);
    expect(store.parts.audio).toEqual(LIVE);
  });

  test('one failed read makes the mute unknown, and leaves it in the history', () => {
    const { store, read } = online();
    read('audio', MUTED);
    read('audio', null, 'failed');
    expect([store.parts.audio, store.faults.audio]).toEqual([null, 'failed']);
    expect(store.history.audio).toEqual(MUTED);
  });

  test('other parts outlast one failed read, but not two, and no refusal', () => {
    const { store, seen, read } = online();
    read('presets', [1]);
    read('presets', null, 'failed');
    expect([store.parts.presets, store.known('presets', 1000)]).toEqual([[1], null]);
    expect(seen.changes).toBe(1);
    read('presets', [1]);
    expect([store.known('presets', 1000), seen.changes]).toEqual([[1], 2]);
    read('presets', null, 'failed');
    read('presets', null, 'failed');
    read('presets', null, 'failed');
    expect([store.parts.presets, store.faults.presets, seen.changes]).toEqual([null, 'failed', 3]);
    read('presets', [1]);
    read('presets', null, 'refused');
    expect([store.parts.presets, store.faults.presets]).toEqual([null, 'refused']);
    read('presets', null, 'unsupported');
    expect(store.faults.presets).toBe('unsupported');
  });

  test.each([
    [0, 2000],
    [400, 3200],
    [2000, 5000],
  ])('a mute whose read took %i ms is unknown %i ms after that read began', async (tookMs, ms) => {
    const { store } = online();
    await pass(1000 + tookMs);
    store.accept('audio', 1000, MUTED);
    await pass(ms - tookMs - 1);
    expect(store.parts.audio).toEqual(MUTED);
    await pass(1);
    expect([store.parts.audio, store.faults.audio]).toEqual([null, 'failed']);
  });

  test('each read renews the mute, and a read that took 5 s is never shown', async () => {
    const { store, read } = online();
    read('audio', MUTED);
    await pass(1500);
    read('audio', MUTED);
    await pass(1500);
    expect(store.parts.audio).toEqual(MUTED);
    await pass(5000);
    store.accept('audio', 3000, MUTED);
    expect(store.parts.audio).toBeNull();
  });

  test('a part with no age limit stays, and an unwatched one runs out with no fault', async () => {
    const { store, read } = online({ watched: false });
    read('presets', [1]);
    read('audio', MUTED);
    await pass(3_600_000);
    expect([store.parts.presets, store.parts.audio]).toEqual([[1], null]);
    expect(store.faults.audio).toBeUndefined();
  });

  test('running out keeps the fault that is known', async () => {
    const { store, seen, read } = online();
    read('audio', MUTED);
    read('audio', null, 'refused');
    await pass(5000);
    expect([store.faults.audio, seen.changes]).toEqual(['refused', 2]);
  });
});

describe('writes', () => {
  test('an unmute shows at once, until a read that began after its end', async () => {
    const { store, seen, read } = online();
    read('audio', MUTED);
    const end = store.beginWrite(['audio'], { audio: { muted: false } });
    expect([store.parts.audio, store.readings.audio]).toEqual([LIVE, MUTED]);
    await pass(100);
    end();
    expect(seen.due).toEqual(['audio write']);
    store.accept('audio', 99, MUTED);
    expect(store.parts.audio).toEqual(LIVE);
    store.accept('audio', 100, MUTED);
    expect(store.parts.audio).toEqual(MUTED);
  });

  test('a claim made at the end shows then, and a claim never makes a part known', () => {
    const { store, read } = online();
    read('audio', MUTED);
    store.beginWrite(['audio'])({ audio: { volume: 7 } });
    expect(store.parts.audio).toEqual({ muted: true, volume: 7 });
    store.beginWrite(['video'], { video: { hidden: false } });
    expect(store.parts.video).toBeNull();
  });

  test('a part is not known while a write to it is open', () => {
    const { store, read } = online();
    read('video', { hidden: false });
    store.beginWrite(['video']);
    expect([store.known('video', 1000), store.parts.video]).toEqual([null, { hidden: false }]);
  });

  test('nor is a part whose last read failed', () => {
    const { store, read } = online();
    read('presets', [1]);
    store.beginWrite(['presets']);
    read('presets', null, 'failed');
    expect([store.known('presets', 1000), store.parts.presets]).toEqual([null, [1]]);
  });
});

describe('asking for a part', () => {
  test('a young reading is given at once, and an old one is read anew', async () => {
    const { store, seen, read } = online();
    await pass(1000);
    read('audio', MUTED);
    await pass(299);
    expect([await store.read('audio', 300), seen.due]).toEqual([MUTED, []]);
    await pass(1);
    const asked = follow(store.read('audio', 300));
    expect(seen.due).toEqual(['audio asked']);
    store.accept('audio', 1000, LIVE);
    await pass();
    expect(asked.now).toEqual(LIVE);
  });

  test('a read from too long ago, or from before a write’s end, is no answer', async () => {
    const { store, read } = online();
    await pass(1000);
    const asked = follow(store.read('audio', 300));
    store.accept('audio', 699, MUTED);
    const end = store.beginWrite(['audio']);
    read('audio', MUTED);
    await pass(10);
    expect(asked.now).toBe('pending');
    end();
    read('audio', LIVE);
    await pass();
    expect(asked.now).toEqual(LIVE);
  });

  test('the answer is unknown after a failed read, or after 5 s without one', async () => {
    const { store, read } = online();
    read('presets', [1]);
    const failed = follow(store.read('presets', 0));
    read('presets', null, 'failed');
    const silent = follow(store.read('presets', 0));
    await pass(4999);
    expect([failed.now, silent.now]).toEqual([null, 'pending']);
    await pass(1);
    expect(silent.now).toBeNull();
  });
});

describe('parts that depend on others', () => {
  test('call quality is read when a party connects or changes, and is dropped after', () => {
    const { store, seen, read } = online();
    const asks = () => seen.due.filter((line) => line === 'quality subject').length;
    expect(store.applies('quality')).toBe(false);
    read('calls', inCall('a'));
    read('quality', { good: true });
    expect([asks(), store.parts.quality]).toEqual([1, { good: true }]);
    read('calls', inCall('b'));
    read('calls', { parties: [] });
    expect([asks(), store.parts.quality]).toEqual([2, null]);
  });

  test('a hint causes a read and no change, and only of parts that apply', () => {
    const { store, seen } = online();
    store.hint('audio', 'quality', 'contentSources');
    expect(seen).toEqual({ due: ['audio event'], changes: 0 });
    expect(online({ hasSsh: true }).store.applies('contentSources')).toBe(true);
  });
});

describe('a lost link', () => {
  test('makes the mute and tracking unknown, and keeps the rest on screen', () => {
    const { store, read } = online();
    read('audio', MUTED);
    read('presets', [1]);
    read('calls', inCall('a'));
    read('quality', { good: true });
    store.remember({ tracking: { 1: true }, activePreset: 2 });
    store.setLink('online');
    expect(store.parts.audio).toEqual(MUTED);
    store.setLink('unreachable');
    expect(store.parts).toMatchObject({ audio: null, presets: [1], quality: { good: true } });
    expect(store.remembered).toEqual({ tracking: {}, activePreset: 2 });
    expect(store.known('presets', 1000)).toBeNull();
  });

  test('does not let a "muted" from before an unmute back in', async () => {
    const { store, read } = online();
    const end = store.beginWrite(['audio'], { audio: { muted: false } });
    await pass(10);
    end();
    read('audio', null, 'failed');
    store.setLink('unreachable');
    store.setLink('online');
    store.accept('audio', 0, MUTED);
    expect(store.parts.audio).toBeNull();
  });

  test('listeners hear when a kept part is known again', () => {
    const { store, seen, read } = online();
    read('presets', [1]);
    store.setLink('unreachable');
    store.setLink('online');
    read('presets', [1]);
    expect([store.known('presets', 1000), seen.changes]).toEqual([[1], 4]);
  });
});

test('listeners hear of what is remembered only when it changes', () => {
  const { store, seen } = online();
  store.remember({ activePreset: 2 });
  store.remember({ activePreset: 2 });
  expect([store.remembered, seen.changes]).toEqual([{ tracking: {}, activePreset: 2 }, 1]);
});
