import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { PASSWORD } from '../support/site.ts';
import { busiestSecond, running } from './running.ts';

const ROUTES = {
  '/camera': { index: 2 },
  '/framing': { mode: 'group' },
  '/self-view': { mode: 'on' },
  '/sharing': { on: true },
  '/do-not-disturb': { on: true },
  '/sleep': { on: true },
};

async function withSsh(options = {}) {
  const site = await running({ simulator: { sshPort: 0 }, ...options });
  await site.sees({ ssh: { status: 'online', selfView: 'auto' } });
  const { ssh, world } = site.simulator;
  const sets = () =>
    ssh.commands
      .map(({ line }) => line)
      .filter((line) => !/get|source|regi|notify|vers/.test(line));
  return Object.assign(site, { ssh, world, sets });
}

const metricsOf = async ({ url, adminKey }) =>
  (await fetch(`${url}metrics`, { headers: { authorization: `Bearer ${adminKey}` } })).text();

describe('the routes', () => {
  test('each changes the device, and the state shows it as soon as it answers', async () => {
    const site = await withSsh();
    for (const [path, body] of Object.entries(ROUTES)) {
      expect([path, await site.status('PUT', path, body)]).toEqual([path, 204]);
    }
    expect(site.device()).toMatchObject({
      selectedCamera: 2,
      framing: 'group',
      selfView: 'on',
      content: 'HDMI',
      autoAnswer: 'donotdisturb',
      asleep: true,
    });
    expect(await site.state()).toMatchObject({
      cameras: [{ selected: false }, { selected: true }],
      ssh: { framing: 'group', selfView: 'on', doNotDisturb: true, sharedSource: 3 },
      system: { asleep: true },
    });
    expect(await site.json('PUT', '/camera', { index: 1 })).toMatchObject({ code: 'asleep' });
    expect(await site.status('PUT', '/sleep', { on: false })).toBe(204);
    expect(await site.status('PUT', '/sharing', { on: false })).toBe(204);
    expect(site.device()).toMatchObject({ asleep: false, content: null });
  });

  test('a bad value gets 400, a guest 403, and neither reaches the shell', async () => {
    const site = await withSsh();
    for (const [path, body] of [
      ['/camera', { index: 5 }],
      ['/camera', { index: '2' }],
      ['/camera', { index: 3 }],
      ['/framing', { mode: 'get' }],
      ['/framing', { mode: 'group\rsleep' }],
      ['/self-view', { mode: 'On' }],
      ['/sharing', { on: true, source: 1 }],
      ['/sharing', { on: true, source: 5 }],
      ['/sleep', { on: 'yes' }],
      ['/do-not-disturb', {}],
    ]) {
      expect([path, body, await site.status('PUT', path, body)]).toEqual([path, body, 400]);
    }
    const guest = await site.guestKey();
    for (const [path, body] of Object.entries(ROUTES)) {
      expect(await site.status('PUT', path, body, guest)).toBe(403);
    }
    expect(await site.state(guest)).toMatchObject({ ssh: null, contentSources: null });
    expect(site.sets()).toEqual([]);
  });

  test('a set that is acknowledged, but not applied, is not done', async () => {
    const site = await withSsh();
    site.ssh.addFault({ command: /disturb$/, kind: 'reply', lines: ['autoanswer donotdisturb'] });
    site.ssh.addFault({ command: /mode group$/, kind: 'reply', lines: [`error: ${PASSWORD}`] });
    expect(await site.status('PUT', '/do-not-disturb', { on: true })).toBe(502);
    const refusal = await site.json('PUT', '/framing', { mode: 'group' });
    expect(refusal.detail).toBe('The device refused the command over SSH.');
    expect((await site.state()).ssh).toMatchObject({ doNotDisturb: false, framing: 'off' });
  });

  test('a camera is not chosen until REST agrees', async () => {
    const site = await withSsh();
    site.ssh.addFault({
      command: /^camera near (2|source)/,
      kind: 'reply',
      lines: ['camera near source 2'],
    });
    expect((await site.json('PUT', '/camera', { index: 2 })).detail).toContain(
      'still uses camera 1',
    );
  });

  test('choosing a camera first stops the one that is moving', async () => {
    const site = await withSsh();
    site.hold('MOVE_LEFT', { press: 'a', path: '/rest/cameras/near/selectedpeople' })();
    await expect.poll(site.moving).toBe('MOVE_LEFT');
    site.hold('MOVE_LEFT', { press: 'a' });
    expect(await site.status('PUT', '/camera', { index: 2 })).toBe(204);
    expect(site.moving()).toBeNull();
  });

  test('without SSH each names the cause, and the device is asked nothing extra', async () => {
    const site = await running();
    for (const [path, body] of Object.entries(ROUTES)) {
      expect(await site.json('PUT', path, body)).toMatchObject({ status: 409, code: 'sshOff' });
    }
    expect(await site.state()).toMatchObject({ ssh: null, contentSources: null });
    expect(await metricsOf(site)).not.toMatch(/^roomdeck_ssh/m);
  });
});

describe('the state', () => {
  test('follows the remote control, and corrects tracking that REST only claimed', async () => {
    const site = await withSsh();
    site.watch();
    await site.sees({ tracking: { 1: false } });
    site.world.remote({ tracking: true, framing: 'speaker', autoAnswer: 'donotdisturb' });
    await site.sees({ tracking: { 1: true }, ssh: { framing: 'speaker', doNotDisturb: true } });
    site.simulator.faults.add({ path: /tracking$/, kind: 'reply', body: {} });
    await site.status('DELETE', '/rest/cameras/near/1/control/tracking');
    await site.sees({ tracking: { 1: true } });
  });

  test('a watched device that sleeps stays asleep, through reconnects and forged events', async () => {
    const site = await withSsh();
    site.watch();
    site.world.remote({ asleep: true });
    site.ssh.dropConnections();
    await site.sees({ ssh: { selfView: null } });
    await site.sees({ ssh: { selfView: 'auto' }, system: { asleep: true } });
    site.world.remote({ selfView: 'off' });
    site.ssh.say('listen waking up', 'Control event: vcbutton play');
    await site.sees({ ssh: { selfView: 'off' } });
    expect(site.device().asleep).toBe(true);
  });

  test('a flood of forged events shows nothing, and adds at most 4 reads a second to the 6', async () => {
    const site = await withSsh({ pollMs: 500 });
    const states = site.watch();
    const since = site.simulator.requests.length;
    for (let burst = 0; burst < 150; burst += 1) {
      site.ssh.say('mute near on', 'videomute near on', 'volume 50', 'listen waking up');
      site.ssh.say('notification:callstatus:incoming:1', 'Control event: vcbutton play');
      await sleep(20);
    }
    expect(states.filter(({ audio, video }) => audio?.muted || video?.hidden)).toEqual([]);
    const times = site.simulator.requests.slice(since).map(({ at }) => at);
    expect(busiestSecond(times)).toBeLessThanOrEqual(10);
    expect(await metricsOf(site)).toMatch(/ssh_events_total{room="main"} [1-9]\d\d/);
  });

  test('an event causes a read where no poll is due', async () => {
    const site = await withSsh({ pollMs: 500 });
    site.ssh.addFault({ command: /./, kind: 'reply', lines: [] });
    const { store, reader } = site.gateway.rooms.get('main');
    await expect.poll(() => reader.isWatched()).toBe(false);
    site.world.remote({ volume: 70 });
    await expect.poll(() => store.history.audio.volume).toBe(70);
  });
});

test('nothing is sent while a call is being set up', { timeout: 40_000 }, async () => {
  const site = await withSsh();
  site.watch();
  site.world.ring();
  await site.sees({ calls: { parties: [{ phase: 'incoming' }] } });
  // A read that had begun ends within this time. The next is longer than a keep-alive's pause.
  await sleep(1500);
  const before = site.ssh.commands.length;
  await sleep(10_500);
  expect(site.ssh.commands).toHaveLength(before);
  site.world.farEndHangsUp();
  await expect.poll(() => site.ssh.commands.length).toBeGreaterThan(before);
});

describe('while the link is down', () => {
  test('an SSH port that rejects the password leaves REST its next login', async () => {
    const site = await withSsh();
    site.watch();
    site.world.setPassword('another');
    site.ssh.dropConnections();
    await site.sees({ ssh: { status: 'passwordRejected' } });
    site.world.setPassword(PASSWORD);
    site.world.expireSessions();
    await expect.poll(() => site.device().logins).toBe(2);
    expect(await site.status('POST', '/rest/audio/muted', true)).toBe(200);
    expect(site.ssh.passwordAttempts).toBe(2);
  });

  test('the rest works, and routes, state, log and metrics name the cause', async () => {
    const site = await withSsh();
    await site.ssh.setEnabled(false);
    await site.sees({ device: 'online', ssh: { status: 'refused', framing: null } });
    expect(await site.status('POST', '/rest/audio/muted', true)).toBe(200);
    const cure = 'Legacy API over SSH';
    for (const [path, body] of Object.entries(ROUTES)) {
      const problem = await site.json('PUT', path, body);
      expect(problem).toMatchObject({ code: 'sshDown', detail: expect.stringContaining(cure) });
    }
    expect(site.logs.filter((line) => line.includes(cure))).toHaveLength(1);
    expect(await metricsOf(site)).toMatch(/ssh_failure{room="main",cause="refused".*Legacy API/);
    await site.ssh.setEnabled(true);
    await site.sees({ ssh: { status: 'online' } });
  });

  test('the host key is kept, and a changed one gets no password, even after a restart', async () => {
    const site = await withSsh();
    expect(await readFile(join(site.dataDir, 'pins.json'), 'utf8')).toContain(site.ssh.fingerprint);
    await site.gateway.close();
    site.ssh.changeHostKey();
    await site.reopen();
    await site.sees({ device: 'online', ssh: { status: 'hostKeyChanged' } });
    expect(site.ssh.passwordAttempts).toBe(1);
  });

  test('a changed password is tried once on each link', async () => {
    const site = await withSsh();
    site.watch();
    site.world.setPassword('another');
    site.ssh.dropConnections();
    await site.sees({ device: 'online', ssh: { status: 'passwordRejected' } });
    site.world.expireSessions();
    await site.sees({ device: 'passwordRejected' });
    expect(site.device().failedLogins).toBe(2);
    expect(site.logs.join()).not.toContain(PASSWORD);
  });
});

describe('scenes', () => {
  test('keep the camera and framing, and choose the camera before its preset', async () => {
    const site = await withSsh();
    await site.status('PUT', '/camera', { index: 2 });
    await site.status('PUT', '/framing', { mode: 'group' });
    await site.status('POST', '/scenes', { name: 'Talk', preset: 2 });
    await site.status('POST', '/scenes', {
      name: 'Any',
      preset: null,
      camera: null,
      framing: null,
    });
    const [talk, any] = (await site.state()).scenes;
    expect([talk.camera, talk.framing, any.camera, any.framing]).toEqual([
      2,
      'group',
      undefined,
      undefined,
    ]);

    site.world.remote({ camera: 1, framing: 'off' });
    expect(await site.json('POST', `/scenes/${talk.id}/run`)).toEqual({ failed: [], skipped: [] });
    expect(site.device()).toMatchObject({
      selectedCamera: 2,
      framing: 'group',
      cameras: [{ pan: 0 }, { pan: 32_000 }, {}],
    });

    await site.ssh.setEnabled(false);
    await site.sees({ ssh: { status: 'refused' } });
    expect(await site.json('POST', `/scenes/${talk.id}/run`)).toEqual({
      failed: ['camera', 'framing'],
      skipped: [],
    });
  });
});
