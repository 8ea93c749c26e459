import { describe, expect, test } from 'vitest';
import { actionRoom, SCENE, web } from './actionRoom.ts';
import { SLOW } from './started.ts';

const DONE = { failed: [], skipped: [] };
const OPEN = { muted: false, videoHidden: false, volume: 60, preset: 1 };
const WRITES = /^POST \/rest\/(audio|video|cameras\/near\/presets)/;
const LATE = { failed: [], skipped: [{ step: 2, kind: 'scene', name: 'Talk' }] };

/** A control whose scene comes 4 s after its tap, which was 1 s ago. */
async function waiting(scene, more = {}) {
  const room = await actionRoom({ scene, controls: { present: [web('lights'), SCENE] }, ...more });
  room.slow('lights', 4000);
  const reply = room.send('POST', '/controls/present/run');
  await room.pass(1000);
  return { ...room, result: async () => (await reply()).json };
}

describe('a late scene', () => {
  test('sets everything if nobody has asked for anything since', async () => {
    const { device, result } = await waiting(OPEN, { before: { muted: true, hidden: true } });
    expect(await result()).toEqual(DONE);
    expect(device).toMatchObject({ muted: false, hidden: false, volume: 60 });
  });

  test.each([
    ['/rest/audio/muted', true, { muted: true, hidden: false, volume: 60 }],
    ['/rest/video/local/mute', { mute: true }, { muted: false, hidden: true, volume: 60 }],
    ['/rest/audio/volume', 10, { muted: false, hidden: false, volume: 10 }],
  ])('leaves alone what a panel has asked for at %s, changed or not', async (path, data, end) => {
    const before = { muted: true, hidden: true, volume: 10 };
    const { ask, device, result } = await waiting(OPEN, { before });
    await ask('POST', path, data);
    expect(await result()).toEqual(LATE);
    expect(device).toMatchObject(end);
  });

  test.each([
    [{ muted: true }, true],
    [{ hidden: true }, true],
    [{ volume: 10 }, true],
    [{ muted: true }, false],
    [{ hidden: true }, false],
    [{ volume: 10 }, false],
  ])('leaves %j from the remote control just before it (panel: %s)', async (change, panel) => {
    const { pass, device, result } = await waiting(OPEN, { panel });
    await pass(3010);
    Object.assign(device, change);
    expect(await result()).toEqual(LATE);
    expect(device).toMatchObject({ muted: false, hidden: false, volume: 60, ...change });
  });

  test('sees a mute that was lifted and made again, with no panel open', async () => {
    const { pass, device, result } = await waiting(OPEN, { panel: false, before: { muted: true } });
    device.muted = false;
    await pass(1000);
    device.muted = true;
    expect([await result(), device.muted]).toEqual([LATE, true]);
  });

  test.each([
    ['/rest/cameras/near/1', { action: 'moveStart', direction: 'MOVE_LEFT' }],
    ['/rest/cameras/near/presets/2', { action: 'activate' }],
    ['/rest/cameras/near/1/control/tracking', undefined],
    ['/framing', { mode: 'speaker' }, 'PUT'],
  ])('does not move the camera after %s', async (path, data, method = 'POST') => {
    const scene = { preset: 1, camera: 2, framing: 'group' };
    const { ask, sent, result } = await waiting(scene, { ssh: true });
    await ask(method, path, data);
    expect(await result()).toEqual(LATE);
    expect(sent(/presets\/1|camera near 2|mode group/)).toEqual([]);
  });

  test("does not take the new camera's own framing for someone's change", async () => {
    const scene = { preset: 1, camera: 2, framing: 'group' };
    const { device, result } = await waiting(scene, { ssh: true });
    const framings = { 1: 'off', 2: 'speaker' };
    Object.defineProperty(device, 'framing', {
      get: () => framings[device.cameras.selected.people],
      set: (mode) => (framings[device.cameras.selected.people] = mode),
    });
    expect([await result(), framings]).toEqual([DONE, { 1: 'off', 2: 'group' }]);
  });

  test('mutes and hides whatever was asked for since', async () => {
    const { ask, device, result } = await waiting({ muted: true, videoHidden: true });
    await ask('POST', '/rest/audio/muted', false);
    await ask('POST', '/rest/video/local/mute', { mute: false });
    expect([await result(), device.muted, device.hidden]).toEqual([DONE, true, true]);
  });

  test('sees video hidden by the remote control just before a wish for another setting', async () => {
    const { send, device, pass, result } = await waiting({ videoHidden: false });
    device.hidden = true;
    send('POST', '/rest/audio/volume', 10);
    await pass(10);
    expect([await result(), device.hidden]).toEqual([LATE, true]);
  });

  test('gives way to a newer action', async () => {
    const { ask, sent, result } = await waiting({ volume: 60 });
    expect((await ask('POST', '/scenes/a/run')).json).toEqual(DONE);
    expect(await result()).toEqual(LATE);
    expect(sent(WRITES)).toHaveLength(1);
  });

  test('does not unmute while the mute is unknown, but sets the volume', async () => {
    const { link, sent, result } = await waiting({ muted: false, volume: 60 });
    link.inject({ route: 'readAudio', kind: 'status', status: 500 });
    expect((await result()).failed).toMatchObject([{ step: 2, cause: 'unreachable' }]);
    expect(sent(WRITES)).toEqual(['POST /rest/audio/volume 60']);
  });
});

test('neither a change before the tap nor its own first step holds a control back', async () => {
  const controls = { twice: [SCENE, web('lights'), SCENE] };
  const { ask, device, sent } = await actionRoom({ scene: OPEN, controls });
  await ask('POST', '/rest/audio/muted', true);
  device.volume = 10;
  expect((await ask('POST', '/controls/twice/run')).json).toEqual(DONE);
  expect(sent(/volume/)).toHaveLength(2);
});

test("a scene's setting that waits for a slow device gives way to a newer wish", async () => {
  const { send, pass, device, sent } = await actionRoom({ scene: OPEN, speed: SLOW });
  const reply = send('POST', '/scenes/a/run');
  await pass(50);
  send('POST', '/rest/cameras/near/presets/2', { action: 'activate' });
  expect((await reply()).json).toEqual({ failed: [], skipped: ['preset'] });
  expect([sent(/presets\/1/), device.volume]).toEqual([[], 60]);
});

describe('done means read back', () => {
  test.each([
    ['mute', 'mute'],
    ['hide', 'video'],
    ['volume', 'volume'],
  ])('an ignored %s has failed', async (route, setting) => {
    const scene = { muted: true, videoHidden: true, volume: 60 };
    const { ask, link, sent } = await actionRoom({ scene });
    link.inject({ route, kind: 'ignore' });
    const { json, tookMs } = await ask('POST', '/scenes/a/run');
    expect(json).toEqual({ failed: [setting], skipped: [] });
    expect([sent(WRITES).length, tookMs < 3000]).toEqual([3, true]);
  });

  test.each([
    ['loseReply', []],
    ['cutAfter', []],
    ['loseRequest', ['video']],
  ])('the read decides on a write that gets no answer (%s)', async (kind, failed) => {
    const { ask, link, sent } = await actionRoom({ scene: { videoHidden: true } });
    link.inject({ route: 'hide', kind });
    expect((await ask('POST', '/scenes/a/run')).json).toEqual({ failed, skipped: [] });
    expect(sent(WRITES)).toHaveLength(1);
  });

  test('a setting that cannot be read has failed, and one applied after 1 s has not', async () => {
    const { send, pass, link, device } = await actionRoom({
      scene: { muted: true, videoHidden: true },
    });
    link.inject({ route: 'readVideo', kind: 'status', status: 500 });
    link.inject({ route: 'mute', kind: 'ignore' });
    const reply = send('POST', '/scenes/a/run');
    await pass(1000);
    device.muted = true;
    expect((await reply()).json).toEqual({ failed: ['video'], skipped: [] });
  });

  test.each([
    [41, []],
    [39, []],
    [42, ['volume']],
    [43, ['volume']],
  ])('a device that stays at volume 40 when asked for %i fails %j', async (volume, failed) => {
    const { ask, link } = await actionRoom({ scene: { volume } });
    link.inject({ route: 'volume', kind: 'ignore' });
    expect((await ask('POST', '/scenes/a/run')).json.failed).toEqual(failed);
  });

  test('a preset is not stored or cleared until the device lists it so', async () => {
    const { ask, link, state } = await actionRoom();
    await ask('PUT', '/presets/1/name', { name: 'Desk' });
    link.inject({ route: 'preset', kind: 'ignore' });
    const store = await ask('POST', '/rest/cameras/near/presets/3', { action: 'store' });
    const clear = await ask('POST', '/rest/cameras/near/presets/1', { action: 'clear' });
    expect([store.json, clear.json]).toMatchObject([
      { status: 502, detail: 'The device took the command, but did not store the preset.' },
      { status: 502, detail: 'The device took the command, but did not clear the preset.' },
    ]);
    expect(await state()).toMatchObject({ activePreset: null, presetNames: { 1: 'Desk' } });
  });

  test('a preset is not called stored while the list cannot be read', async () => {
    const { ask, link } = await actionRoom();
    link.inject({ route: /^GET .*presets/, kind: 'status', status: 500 });
    const { status, tookMs } = await ask('POST', '/rest/cameras/near/presets/3', {
      action: 'store',
    });
    expect([status, tookMs < 3000]).toEqual([504, true]);
  });

  test("a scene's preset that is not stored has failed, whatever the device answers", async () => {
    const { ask, link, state } = await actionRoom({ scene: { preset: 3 } });
    link.inject({ route: 'preset', kind: 'ignore' });
    expect((await ask('POST', '/scenes/a/run')).json.failed).toEqual(['preset']);
    expect((await state()).activePreset).toBeNull();
  });
});

describe('with 2 s of latency', () => {
  const scene = { ...OPEN, camera: 2, framing: 'group' };
  const far = () => actionRoom({ scene, ssh: true, speed: { latencyMs: 1000 } });

  test('a scene is set, and nothing follows its answer', async () => {
    const { world, ask, pass, sent } = await far();
    const { json, tookMs } = await ask('POST', '/scenes/a/run');
    expect(json).toEqual(DONE);
    expect(tookMs).toBeLessThanOrEqual(25_000);
    const since = world.clock.now;
    await pass(20_000);
    expect(sent(WRITES, since)).toEqual([]);
  });

  test('a scene that runs out of time fails at 25 s, and never moves the camera', async () => {
    const { world, ask, pass, sent } = await far();
    world.ssh.inject({ kind: 'delay', ms: 900 });
    const { json, tookMs } = await ask('POST', '/scenes/a/run');
    expect(json.failed).toContain('preset');
    expect(tookMs).toBe(25_000);
    await pass(30_000);
    expect(sent(/^POST.*presets/)).toEqual([]);
  });

  test('a tap that waits for both a poll and a keep-alive is not refused', async () => {
    const { world, ask, pass, sent } = await far();
    for (let round = 0; round < 8; round += 1) {
      const since = world.clock.now;
      await pass(30_000, () => sent(/^SSH version/, since).length > 0);
      expect((await ask('PUT', '/self-view', { mode: 'on' })).status).toBe(204);
      await pass(1100 * round);
    }
  });

  test('a single tap is never refused for rate', async () => {
    const { ask, pass } = await far();
    for (let round = 0; round < 6; round += 1) {
      expect((await ask('PUT', '/sharing', { on: true })).status).toBe(204);
      await pass(700 * round);
      expect((await ask('PUT', '/camera', { index: 1 + (round % 2) })).status).toBe(204);
    }
  });
});

describe('rules', () => {
  const controls = {
    muted: [web('slow'), web('sign-muted'), SCENE],
    unmuted: [web('sign-live', { label: 'Sign' })],
  };
  const withSign = () => actionRoom({ controls, rules: ['muted', 'unmuted'], scene: OPEN });

  test('the opposite event ends a run after its request in flight, and starts after it', async () => {
    const { world, device, slow, pass, sent } = await withSign();
    slow('slow', 3000);
    device.muted = true;
    await pass(1000);
    device.muted = false;
    await pass(10_000);
    const [first, second, ...more] = world.traffic.exchanges.filter(({ line }) =>
      /^HTTP/.test(line),
    );
    expect([first.line, second.line, more]).toEqual(['HTTP slow', 'HTTP sign-live', []]);
    expect([first.reply, second.sentAt]).toEqual([{ status: 200 }, first.endedAt]);
    expect(sent(WRITES)).toEqual([]);
  });

  test("a rule's failure stays in the state, by the step's name, until a whole run succeeds", async () => {
    const { world, device, pass, state, ask } = await withSign();
    world.endpoints.faults.add({ steps: 'sign-live', kind: 'fail' }, 5000);
    for (const muted of [true, false]) {
      device.muted = muted;
      await pass(3000);
    }
    const failed = [{ step: 1, kind: 'http', name: 'Sign', cause: 'unreachable' }];
    const lastResult = async () => (await state()).controls[1].lastResult;
    expect(await lastResult()).toEqual({ failed, skipped: [], by: 'rule', at: expect.any(Number) });
    await ask('POST', '/controls/unmuted/run');
    expect(await lastResult()).toMatchObject({ failed: [], by: 'person' });
  });

  test('a run that a reload ends sends nothing more, and the log gives that cause', async () => {
    const { world, device, slow, pass, sent } = await withSign();
    slow('slow', 3000);
    device.muted = true;
    await pass(1000);
    void world.serve({ name: 'Renamed' });
    await pass(10_000);
    expect([sent(/^HTTP/), sent(WRITES)]).toEqual([['HTTP slow'], []]);
    expect(world.gateway.logLines.join()).toContain('the room was closed or reloaded');
  });

  test('a request in flight that fails is a failure, though its run was ended', async () => {
    const { world, device, pass, state } = await withSign();
    world.endpoints.faults.add({ steps: 'slow', kind: 'hang' });
    device.muted = true;
    await pass(1000);
    device.muted = false;
    await pass(6000);
    expect((await state()).controls[0].lastResult).toMatchObject({
      failed: [{ step: 1, cause: 'timeout' }],
      skipped: [{ step: 2 }, { step: 3 }],
    });
  });

  test('at most 32 runs are under way', async () => {
    const rules = ['problemReported'];
    const { world, slow, pass, sent } = await actionRoom({
      controls: { [rules[0]]: [web('a')] },
      rules,
    });
    slow('a', 2000);
    const fire = () => void world.gateway.room.controls.rules.fire(rules[0]);
    for (let count = 0; count < 40; count += 1) fire();
    await pass(3000);
    expect(sent(/^HTTP/)).toHaveLength(32);
    expect(world.gateway.logLines.filter((line) => /too many/.test(line))).toHaveLength(8);
    fire();
    await pass(100);
    expect(sent(/^HTTP/)).toHaveLength(33);
  });
});

describe('a volume limit', () => {
  test('that was set while the device was off binds when it is back', async () => {
    const { ask, pass, link, device } = await actionRoom({ panel: false });
    link.inject({ route: 'any', kind: 'unreachable' }, 60_000);
    await pass(40_000);
    expect((await ask('PUT', '/options', { volumeLimit: 20 })).status).toBe(204);
    await pass(60_000);
    expect(device.volume).toBe(20);
  });

  test('binds at the start, and never turns the room up', async () => {
    const { device, pass, link, sent } = await actionRoom({ options: { volumeLimit: 20 } });
    expect(device.volume).toBe(20);
    device.volume = 10;
    link.inject({ route: 'readAudio', kind: 'status', status: 500 }, 25_000);
    link.inject({ route: 'any', kind: 'unreachable' }, 10_000);
    await pass(60_000);
    expect(sent(WRITES)).toEqual(['POST /rest/audio/volume 20']);
  });

  test('is saved before a panel gives up at 10 s, however slow the device is', async () => {
    const { ask, pass, link, device } = await actionRoom();
    link.inject({ route: 'readAudio', kind: 'loseRequest' });
    const { status, tookMs } = await ask('PUT', '/options', { volumeLimit: 20 });
    expect([status, tookMs < 10_000]).toEqual([204, true]);
    await pass(10_000);
    expect(device.volume).toBe(20);
  });

  test('is sent again until a read confirms it', async () => {
    const { ask, device, pass, link, sent } = await actionRoom();
    link.inject({ route: 'volume', kind: 'ignore' }, 5000);
    await ask('PUT', '/options', { volumeLimit: 20 });
    await pass(60_000);
    expect([device.volume, sent(WRITES).length]).toEqual([20, 2]);
  });
});
