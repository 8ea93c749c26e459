import { expect, test } from 'vitest';
import { linked, PASSWORD } from './linked.ts';

const named = (name) => expect.objectContaining({ name });

test('sets and reads everything, 200 ms apart, with events between command and reply', async () => {
  const { link, simulator, ssh } = await linked();
  Object.assign(ssh.quirks, {
    packetBytes: 1,
    dropsHastyCommands: true,
    interjections: ['volume 12', 'notification:callstatus:incoming:1:error: x:ringing', 'noise'],
  });
  const wanted = { tracking: true, camera: 2, framing: 'group', contentSource: 3, selfView: 'off' };
  for (const [name, value] of Object.entries(wanted)) await link.set(name, value);
  expect(await link.get('selfView')).toBe('off');
  expect(simulator.inspect()).toMatchObject({
    selectedCamera: 2,
    framing: 'group',
    content: 'HDMI',
    selfView: 'off',
    cameras: [{ tracking: true }, {}, {}],
  });
  await link.set('contentSource', null);
  expect(simulator.inspect().content).toBeNull();
  const gaps = ssh.commands.slice(1).map(({ at }, before) => at - ssh.commands[before].at);
  expect(Math.min(...gaps)).toBeGreaterThanOrEqual(200);
});

test.each([
  ['only echoes', []],
  ['acknowledges', ['cameratracking near mode group']],
])('a set that the device %s, and does not apply, is not done', async (_, lines) => {
  const { link, ssh } = await linked();
  ssh.addFault({ command: /mode group$/, kind: 'reply', lines });
  await expect(link.set('framing', 'group')).rejects.toEqual(named('NotConfirmedError'));
});

test('a late acknowledgement does not pass for the reply of the get', async () => {
  const { link, ssh } = await linked();
  ssh.addFault({ command: /^autoanswer yes/, kind: 'reply', lines: [] });
  ssh.addFault({ command: /get$/, kind: 'reply', lines: ['autoanswer yes'], times: 1 });
  await expect(link.set('autoAnswer', 'yes')).rejects.toEqual(named('NotConfirmedError'));
});

test('a refusal quotes the device, without the password', async () => {
  const { link, ssh } = await linked();
  ssh.addFault({ command: /^camera/, kind: 'reply', lines: [`error: no ${PASSWORD}`] });
  await expect(link.set('camera', 2)).rejects.toThrow(
    'The device refused "camera near 2" (error: no ******)',
  );
});

test('a value outside the table never reaches the shell', async () => {
  const { link, lines } = await linked();
  const before = lines();
  for (const [name, value] of [
    ['camera', 0],
    ['camera', 5],
    ['camera', '2'],
    ['camera', null],
    ['framing', 'get'],
    ['framing', 'group\rreboot'],
    ['selfView', 'ON'],
    ['contentSource', 1.5],
    ['constructor', 1],
  ]) {
    await expect(link.set(name, value)).rejects.toEqual(named('InvalidArgumentError'));
  }
  expect(lines()).toEqual(before);
});

test('a sleeping device is left asleep until it is told to wake', async () => {
  const { link, simulator, world } = await linked();
  world.remote({ asleep: true });
  for (const name of ['camera', 'tracking', 'framing', 'contentSource']) {
    await expect(link.get(name)).rejects.toEqual(named('AsleepError'));
  }
  await expect(link.set('camera', 2)).rejects.toEqual(named('AsleepError'));
  await link.setDoNotDisturb(true);
  expect(simulator.inspect().asleep).toBe(true);
  await link.setAsleep(false);
  expect(await link.get('camera')).toBe(1);
  await link.setAsleep(true);
  expect(simulator.inspect().asleep).toBe(true);
});

test('a device that falls asleep during a set is not woken by the get', async () => {
  const { link, ssh, lines } = await linked();
  ssh.addFault({ command: /^camera near 2/, kind: 'reply', lines: ['listen going to sleep'] });
  await expect(link.set('camera', 2)).rejects.toEqual(named('AsleepError'));
  expect(lines().at(-1)).toBe('camera near 2');
});

test('sleep is not done while REST says that the device is awake', async () => {
  const { link, world } = await linked();
  world.ring();
  await expect(link.setAsleep(true)).rejects.toThrow('The device did not go to sleep');
});

test.each([
  ['yes', true, 'yes'],
  ['no', true, 'no'],
  ['donotdisturb', false, 'no'],
  ['yes', false, 'yes'],
])('from %s, turned on: %s, ending do not disturb gives %s', async (autoAnswer, on, after) => {
  const { link, simulator, world } = await linked();
  world.remote({ autoAnswer });
  if (on) await Promise.all([link.setDoNotDisturb(true), link.setDoNotDisturb(true)]);
  await link.setDoNotDisturb(false);
  expect(simulator.inspect().autoAnswer).toBe(after);
});

test('a command that has waited 4 s is dropped, not run late', async () => {
  const { link, ssh, lines } = await linked();
  ssh.addFault({ command: /^systemsetting/, kind: 'delay', ms: 1600 });
  const slow = link.set('selfView', 'on');
  await expect(link.set('autoAnswer', 'yes')).rejects.toEqual(named('SshBusyError'));
  await slow;
  expect(lines()).not.toContain('autoanswer yes');
});
