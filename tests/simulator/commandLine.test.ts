import { once } from 'node:events';
import ssh2 from 'ssh2';
import { expect, onTestFinished, test } from 'vitest';
import { loggedIn } from './rawClient.ts';

/** A bare SSH client, so that no fault of ours can hide one of the simulator's. */
async function openTerminal(simulator, password = 'admin') {
  const client = new ssh2.Client();
  onTestFinished(() => void client.end());
  client.connect({ host: '127.0.0.1', port: simulator.ssh.port, username: 'admin', password });
  await once(client, 'ready');
  client.on('error', () => {});
  const stream = await new Promise<ssh2.ClientChannel>((resolve, reject) =>
    client.shell((error, channel) => (error ? reject(error) : resolve(channel))),
  );
  const terminal = {
    output: '',
    packets: 0,
    /** Resolves to the lines between the echo and the next prompt. */
    async type(line) {
      await expect.poll(() => terminal.output).toContain('-> ');
      terminal.output = '';
      stream.write(`${line}\r`);
      await expect.poll(() => terminal.output).toMatch(/-> $/);
      const [echo, ...lines] = terminal.output.split('\r\r\n').slice(0, -1);
      expect(echo).toBe(line);
      return lines.map((text) => text.trim());
    },
    send: (line) => stream.write(`${line}\r`),
  };
  stream.on('data', (bytes) => {
    terminal.output += bytes;
    terminal.packets += 1;
  });
  return terminal;
}

async function started(options = {}) {
  const { simulator, client, world } = await loggedIn({ sshPort: 0, ...options });
  simulator.ssh.quirks.banner = 'never';
  return { simulator, client, world, ssh: simulator.ssh, terminal: await openTerminal(simulator) };
}

test('has no command line unless it is asked for', async () => {
  expect((await loggedIn()).simulator.ssh).toBeUndefined();
});

test('echoes, splits its reply, and sends the banner late', async () => {
  const terminal = await openTerminal((await loggedIn({ sshPort: 0 })).simulator);
  expect(await terminal.type('autoanswer get')).toContain('Hi, my name is : Boardroom');
  expect(terminal.output).toMatch(/autoanswer no \r\r\n-> $/);
  expect(terminal.packets).toBeGreaterThan(5);
});

test('shares the camera, tracking, sharing and sleep with REST', async () => {
  const { terminal, client } = await started();
  await client.post('cameras/near/1/control/tracking');
  expect(await terminal.type('camera near tracking get')).toEqual(['camera near tracking on']);
  await terminal.type('camera near 2');
  expect(await terminal.type('camera near source')).toEqual(['camera near source 2']);
  expect(await client.read('cameras/near/selectedpeople')).toMatchObject({ cameraIndex: 2 });
  await terminal.type('vcbutton play 3');
  expect(await terminal.type('vcbutton source get')).toEqual(['vcbutton source get 3']);
  expect((await client.get('cameras/contentstatus')).text).toBe('CONTENT_SENDING');
  await terminal.type('vcbutton stop');
  expect(await terminal.type('vcbutton source get')).toEqual(['vcbutton source get none']);
  await terminal.type('sleep');
  expect(await client.read('system')).toMatchObject({ state: 'ASLEEP' });
  await terminal.type('wake');
  expect(await client.read('system')).toMatchObject({ state: 'READY' });
});

test.each(['camera near 3', 'camera near 5', 'vcbutton play 1', 'autoanswer maybe', 'reboot'])(
  'refuses "%s"',
  async (line) => {
    const { terminal } = await started();
    expect(await terminal.type(line)).toEqual([expect.stringMatching(/^error: /)]);
  },
);

test.each([
  ['camera near source', false],
  ['camera near tracking get', false],
  ['vcbutton source get', false],
  ['version', true],
  ['autoanswer get', true],
  ['systemsetting get selfview', true],
])('after "%s", asleep is %s', async (line, asleep) => {
  const { terminal, simulator, world } = await started();
  world.remote({ asleep: true });
  await terminal.type(line);
  expect(simulator.inspect().asleep).toBe(asleep);
});

test('sends the events that were registered for, whatever caused them', async () => {
  const { terminal, world, client } = await started();
  world.remote({ volume: 10 });
  expect(await terminal.type('mute register')).toEqual(['mute registered']);
  expect(await terminal.type('mute register')).toEqual([
    'info: event/notification already active:mute',
  ]);
  for (const line of ['volume register', 'vcbutton register', 'notify callstatus']) {
    await terminal.type(line);
  }
  terminal.output = '';
  world.remote({ volume: 80, videoHidden: true, asleep: true });
  world.ring({ name: 'Ana: sales' });
  world.farEndHangsUp();
  world.shareContent('HDMI');
  await client.post('audio/muted', true);
  await expect
    .poll(() => terminal.output.split('\r\r\n').sort())
    .toEqual([
      '',
      'Control event: vcbutton play',
      'mute near on',
      expect.stringMatching(/^notification:callstatus:incoming:.*Ana: sales.*:disconnected:/),
      expect.stringMatching(/^notification:callstatus:incoming:.*:ringing:/),
      'videomute near on',
      'volume 40',
    ]);
});

test('rejects callers under do not disturb', async () => {
  const { terminal, simulator, world } = await started();
  await terminal.type('autoanswer donotdisturb');
  world.ring();
  expect(simulator.inspect().connections).toEqual([]);
});

test('shares the lock-out and the session limit with REST', async () => {
  const { simulator, client } = await started({ lockoutAfter: 2, maxSessions: 3 });
  expect(simulator.inspect().sessions).toBe(2);
  await expect(openTerminal(simulator, 'wrong')).rejects.toThrow(/authentication/);
  await expect(openTerminal(simulator, 'wrong')).rejects.toThrow(/authentication/);
  delete client.jar.session_id;
  expect((await client.logIn()).json.reason).toBe('SessionPortLockout');
});

test('goes down with the device, and comes back on the same port', async () => {
  const { simulator, world, ssh } = await started();
  await world.unplug();
  await expect(openTerminal(simulator)).rejects.toThrow(/ECONNREFUSED/);
  await world.plugIn();
  await openTerminal(simulator);
  await expect.poll(() => ssh.shells).toBe(1);
});

test('can acknowledge a command without running it, and lose a hasty one', async () => {
  const { terminal, simulator, ssh } = await started();
  ssh.addFault({ command: /^autoanswer yes/, kind: 'reply', lines: ['autoanswer yes'], times: 1 });
  expect(await terminal.type('autoanswer yes')).toEqual(['autoanswer yes']);
  ssh.quirks.dropsHastyCommands = true;
  terminal.send('version\rautoanswer yes');
  await expect.poll(() => ssh.commands).toHaveLength(3);
  expect(simulator.inspect().autoAnswer).toBe('no');
});
