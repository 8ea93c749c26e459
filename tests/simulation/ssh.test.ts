import { expect, test } from 'vitest';
import { actionRoom } from './actionRoom.ts';
import { busiestSecond } from './started.ts';

const withSsh = (more = {}) => actionRoom({ ssh: true, ...more });

test('settings are read with no panel open, and at once when one opens', async () => {
  const { world, device, pass, sent } = await withSsh({ panel: false });
  const since = world.clock.now;
  await pass(120_000);
  expect(sent(/autoanswer get/, since)).toHaveLength(4);
  device.autoAnswer = 'donotdisturb';
  const panel = world.openPanel(0);
  expect(await pass(5000, () => panel.room?.ssh.doNotDisturb)).toBe(true);
  device.selfView = 'off';
  expect(await pass(5000, () => panel.room.ssh.selfView === 'off')).toBe(true);
});

test.each(['silent', 'down'])('settings become unknown while SSH is %s', async (kind) => {
  const { world, pass, state } = await withSsh({ before: { autoAnswer: 'donotdisturb' } });
  expect((await state()).ssh).toEqual({
    ...{ status: 'online', framing: 'off', selfView: 'auto' },
    ...{ doNotDisturb: true, sharedSource: null },
  });
  world.ssh.inject({ kind });
  await pass(16_000);
  const { ssh, faults, framing } = await state();
  expect(ssh).toMatchObject({ framing: null, doNotDisturb: null, wasDoNotDisturb: true });
  expect([faults, framing]).toEqual([{}, undefined]);
});

test('a word that is not known is an answer, and costs no time', async () => {
  const { world, device, pass, sent, state } = await withSsh();
  device.framing = 'Presenter';
  const since = world.clock.now;
  await pass(40_000);
  expect((await state()).ssh).toMatchObject({ status: 'online', framing: null, selfView: 'auto' });
  expect(sent(/autoanswer get/, since).length).toBeGreaterThanOrEqual(9);
  expect(sent(/version/, since).length).toBeLessThanOrEqual(4);
});

test('an event shows within 100 ms, also at three a second', async () => {
  const { world, device, pass } = await withSsh({ speed: { latencyMs: 10 } });
  const { parts } = world.gateway.room;
  for (let count = 0; count < 90; count += 1) {
    const until = world.clock.now + 333;
    device.muted = !device.muted;
    world.ssh.announceChanges();
    expect(await pass(100, () => parts.audio.muted === device.muted)).toBe(true);
    await pass(until - world.clock.now);
  }
  const reads = world.link.sent(/^GET/).map(({ sentAt }) => sentAt);
  expect(busiestSecond(reads)).toBeLessThanOrEqual(10);
});

test('settings stay known with 2 s of latency', async () => {
  const { world, pass } = await withSsh({ speed: { latencyMs: 1000 } });
  const isUnknown = () => {
    const { doNotDisturb, framing, selfView } = world.gateway.room.sshLink.state;
    return [doNotDisturb, framing, selfView].includes(null);
  };
  expect(await pass(120_000, isUnknown)).toBe(false);
});

test.each([true, false])('nothing is sent while a call rings (panel: %s)', async (panel) => {
  const { world, device, pass, sent } = await withSsh({ panel });
  const connections = [{ id: '1', address: 'a@example.com', state: 'RINGING', incoming: true }];
  device.routes['GET /rest/conferences'] = () => ({
    status: 200,
    body: connections.length > 0 ? [{ id: '0', connections }] : [],
  });
  world.ssh.announce('notification:callstatus:incoming');
  await pass(1000);
  const since = world.clock.now;
  await pass(40_000);
  expect(sent(/^SSH/, since)).toEqual([]);
  connections.pop();
  expect(await pass(31_000, () => sent(/autoanswer get/, since).length > 0)).toBe(true);
});

test('a wake-up whose event is lost shows within 10 s', async () => {
  const { world, device, pass } = await withSsh();
  const { parts } = world.gateway.room;
  device.sleep();
  await pass(5000);
  device.asleep = false;
  world.ssh.announceChanges(null);
  expect(await pass(10_000, () => parts.system.asleep === false)).toBe(true);
});
