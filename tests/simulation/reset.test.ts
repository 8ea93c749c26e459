import { expect, test } from 'vitest';
import { actionRoom, web } from './actionRoom.ts';

/** A room whose reset is due in 20 s, with no panel open. */
async function dueSoon(more = {}) {
  const room = await actionRoom({
    scene: { volume: 30, muted: false, videoHidden: false },
    options: { reset: { sceneId: 'a', minutes: 1 } },
    controls: { roomReset: [web('lights'), web('projector-off')] },
    rules: ['roomReset'],
    panel: false,
    ...more,
  });
  return { ...room, effects: () => room.sent(/^(POST \/rest\/(audio|video)|HTTP)/) };
}
const ALL = ['POST /rest/audio/volume 30', 'HTTP lights', 'HTTP projector-off'];

test('runs once, ends do not disturb, and neither unmutes nor shows video', async () => {
  const before = { autoAnswer: 'donotdisturb', muted: true, hidden: true };
  const { world, pass, device, effects } = await dueSoon({ ssh: true, before });
  await pass(19_000);
  expect(effects()).toEqual([]);
  await pass(300_000);
  expect(effects()).toEqual(ALL);
  expect(device).toMatchObject({ autoAnswer: 'no', muted: true, hidden: true });
  expect(world.gateway.logLines.map((line) => JSON.parse(line)).at(-1)).toMatchObject({
    ...{ level: 30, msg: 'Room reset', scene: 'Talk', failed: [], skipped: [] },
  });
});

test('waits while someone shares, and for its whole time after that', async () => {
  const { pass, device, effects } = await dueSoon();
  await pass(19_900);
  device.sharing = 3;
  await pass(600_000);
  device.sharing = null;
  await pass(59_000);
  expect(effects()).toEqual([]);
  await pass(35_000);
  expect(effects()).toEqual(ALL);
});

test.each([
  ['cameras/contentstatus', 500],
  ['cameras/contentstatus', 404],
  ['system/mode/device', 404],
  ['system/apps/state', 500],
  ['system/mode', 500],
  ['conferences', 404],
])('does not take the room for empty while %s answers %i', async (path, status) => {
  const { pass, link, effects } = await dueSoon();
  link.inject({ route: new RegExp(`^GET /rest/${path}$`), kind: 'status', status }, 200_000);
  await pass(200_000);
  expect(effects()).toEqual([]);
  await pass(70_000);
  expect(effects()).toEqual(ALL);
});

test('runs on a device with 2 s of latency', async () => {
  const { pass, effects } = await dueSoon({ speed: { latencyMs: 1000 } });
  await pass(90_000);
  expect(effects()).toEqual(ALL);
});

test('sets the camera and ends do not disturb over a slow SSH link', async () => {
  const { pass, device } = await dueSoon({
    ...{ ssh: true, speed: { latencyMs: 1000 }, before: { autoAnswer: 'donotdisturb' } },
    scene: { camera: 2, framing: 'group' },
  });
  await pass(90_000);
  expect([device.cameras.selected.people, device.framing]).toEqual([2, 'group']);
  expect(device.autoAnswer).toBe('no');
});

test('logs the read that keeps it from running', async () => {
  const { world, pass, link } = await dueSoon();
  link.inject({ route: 'readSharing', kind: 'status', status: 500 });
  await pass(30_000);
  expect(JSON.parse(world.gateway.logLines.at(-1))).toMatchObject({
    level: 40,
    unknown: ['content'],
    msg: 'The room reset waits, since the device does not say whether the room is in use',
  });
});

test('does not start its rule if sharing began during its scene', async () => {
  const { pass, device, effects } = await dueSoon();
  await pass(30_000, () => effects().length > 0);
  device.sharing = 3;
  await pass(30_000);
  expect(effects()).toEqual(ALL.slice(0, 1));
});

test.each([
  ['a touch', ({ send }) => send('POST', '/touch')],
  ['a call', ({ device }) => device.connect('a@example.com')],
])('its rule ends at %s', async (_, begin) => {
  const room = await dueSoon();
  room.slow('lights', 3000);
  await room.pass(30_000, () => room.effects().length > 1);
  begin(room);
  await room.pass(30_000);
  expect(room.effects()).toEqual(ALL.slice(0, 2));
});

test.each([
  [/contentstatus|mode\/device|apps\/state/, ALL],
  [/^GET \/rest\/conferences$/, []],
])('on a device that has never had %s, it sends %j', async (lacks, sent) => {
  const { pass, effects } = await dueSoon({ lacks });
  await pass(200_000);
  expect(effects()).toEqual(sent);
});

test('reads again if one reply of its check was slow', async () => {
  const { world, link, pass, device, effects, sent } = await dueSoon();
  await pass(19_900);
  const since = world.clock.now;
  link.inject({ route: /mode\/device/, kind: 'delayReply', ms: 2000 }, 5000);
  await pass(5000, () => sent(/contentstatus/, since + 100).length > 0);
  await pass(1500);
  device.sharing = 3;
  await pass(30_000);
  expect(effects()).toEqual([]);
});

test('does not start its rule once the device stops saying whether someone shares', async () => {
  const { link, pass, effects } = await dueSoon();
  await pass(30_000, () => effects().length > 0);
  link.inject({ route: 'readSharing', kind: 'status', status: 500 });
  await pass(30_000);
  expect(effects()).toEqual(ALL.slice(0, 1));
});

test('warns of the settings that failed', async () => {
  const { world, link, pass } = await dueSoon();
  link.inject({ route: 'volume', kind: 'ignore' });
  await pass(40_000);
  const line = world.gateway.logLines.find((one) => one.includes('"Room reset"'));
  expect(JSON.parse(line)).toMatchObject({ level: 40, failed: ['volume'] });
});
