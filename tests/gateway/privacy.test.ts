import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PasswordMask } from '../../src/videoos/node/login/passwordMask.ts';
import { PASSWORD } from '../support/site.ts';
import { running } from './running.ts';

test('the password is in no reply, log or stored file, even when the device repeats it', async () => {
  const site = await running();
  const { faults, world } = site.simulator;
  const echo = `a ${PASSWORD} b ${encodeURIComponent(PASSWORD)}`;
  faults.add({
    path: '/rest/system',
    kind: 'reply',
    body: { systemName: echo, serialNumber: echo },
  });
  faults.add({ path: '/rest/system/logs', kind: 'reply', body: echo });
  faults.add({ path: '/rest/system/status', kind: 'status', status: 500, body: { reason: echo } });
  faults.add({ path: '/rest/audio/muted', kind: 'reply', body: { success: false, reason: echo } });
  const replies = [
    await site.ask('GET', '/rest/system'),
    await site.ask('GET', '/rest/system/logs', undefined, site.adminKey),
    await site.ask('GET', '/rest/system/status', undefined, site.adminKey),
    await site.ask('POST', '/rest/audio/muted', true),
  ];
  expect(replies.map(({ status }) => status)).toEqual([200, 200, 502, 502]);
  site.gateway.rooms.get('main').store.hint('system');
  await site.sees({ name: 'a ****** b ******' });
  replies.push(await site.ask('GET', '/state'));
  faults.add({
    path: '/rest/session',
    kind: 'status',
    status: 400,
    body: { reason: 'SessionInvalidUserNamePassword', echo },
  });
  world.expireSessions();
  await site.sees({ device: 'passwordRejected' });
  replies.push(await site.ask('GET', '/state'), await site.ask('GET', '/rest/audio'));

  const files = (await readdir(site.dataDir, { recursive: true })).filter((name) =>
    name.endsWith('.json'),
  );
  const everything = [
    ...site.logs,
    ...replies.map(({ headers }) => [...headers].join()),
    ...(await Promise.all(replies.map((reply) => reply.text()))),
    ...(await Promise.all(files.map((name) => readFile(join(site.dataDir, name), 'utf8')))),
  ].join();
  expect(files).toContain('pins.json');
  expect(everything).not.toMatch(/battery|session_id|XSRF/);
});

test('a download is masked wherever its chunks are cut, and keeps its length', async () => {
  const text = `x${PASSWORD}${PASSWORD} correct-horse y${PASSWORD}`;
  await fc.assert(
    fc.asyncProperty(fc.integer({ min: 1, max: text.length }), async (size) => {
      const chunks = text.match(new RegExp(`.{1,${size}}`, 'g')).map((part) => Buffer.from(part));
      const masked = ReadableStream.from(chunks).pipeThrough(new PasswordMask(PASSWORD).stream());
      expect(await new Response(masked).text()).toBe(
        text.replaceAll(PASSWORD, '*'.repeat(PASSWORD.length)),
      );
    }),
    { seed: 1, numRuns: 40 },
  );
});

test('a private meeting is masked on every route, and a setting masks all', async () => {
  const site = await running();
  const startTime = Math.floor(site.device().time / 1000) + 60;
  const details = (word) => ({
    ...{
      subject: word,
      organizer: word,
      location: word,
      startTime,
      duration: 600,
      body: 'Passcode',
    },
    ...{ requiredAttendees: [word], optionalAttendees: [word] },
  });
  site.simulator.world.setMeetings([
    { id: 'a/b+c=', privateMeeting: true, ...details('Layoffs') },
    { id: 'open', ...details('Lunch') },
  ]);
  await site.sees({ meetings: [{ masked: true }, { title: 'Lunch' }] });
  const paths = [
    '/state',
    ...['', '?number=5', '/a%2Fb%2Bc%3D', '/open'].map((end) => `/rest/calendar/meetings${end}`),
  ];
  async function shown() {
    const replies = await Promise.all(
      paths.map((path) => site.ask('GET', path, undefined, site.adminKey)),
    );
    expect(replies.every(({ ok }) => ok)).toBe(true);
    return (await Promise.all(replies.map((reply) => reply.text()))).join();
  }
  expect(await shown()).not.toMatch(/Layoffs|Passcode/);
  await site.ask('PUT', '/options', { maskMeetings: true }, site.adminKey);
  expect(await shown()).not.toMatch(/Layoffs|Passcode|Lunch/);
});

test('recent calls can be turned off', async () => {
  const site = await running();
  expect(await site.status('GET', '/rest/calllog/entries')).toBe(200);
  await site.ask('PUT', '/options', { recentCalls: false }, site.adminKey);
  expect(await site.status('GET', '/rest/calllog/entries')).toBe(403);
});

test('there is no snapshot while video is hidden, nor while that cannot be read again', async () => {
  const site = await running();
  const snapshot = () => site.status('GET', '/rest/cameras/snapshot/near_image_1.jpg');
  expect(await snapshot()).toBe(200);
  await site.ask('POST', '/rest/video/local/mute', { mute: true });
  await site.sees({ video: { hidden: true } });
  expect(await snapshot()).toBe(403);
  site.simulator.faults.add({ path: '/rest/video/local/mute', kind: 'status', status: 500 });
  await site.sees({ video: null });
  expect(await snapshot()).toBe(403);
});

test('a preset picture comes only from the device itself, and only if it is a picture', async () => {
  const site = await running();
  await site.sees({ presets: expect.any(Array) });
  expect((await site.ask('GET', '/presets/0/picture')).headers.get('content-type')).toBe(
    'image/jpeg',
  );
  const places = [`${site.url}healthz`, '/rest/current/session/sessions', '/rest/audio'];
  const body = places.map((imageLocation, index) => ({ index, stored: true, imageLocation }));
  site.simulator.faults.add({ path: '/rest/cameras/near/presets/all', kind: 'reply', body });
  await site.sees({ presets: [{}, {}, {}] });
  const statuses = await Promise.all(
    [0, 1, 2].map((index) => site.status('GET', `/presets/${index}/picture`)),
  );
  expect(statuses).toEqual([404, 404, 502]);
});

test('a slow preset picture is not given up to make room for polls', async () => {
  const site = await running();
  await site.sees({ presets: expect.any(Array) });
  const { faults } = site.simulator;
  faults.add({ path: /^\/images\/presets/, kind: 'delayReply', ms: 2000 });
  const status = site.status('GET', '/presets/0/picture');
  await expect.poll(() => site.simulator.requests.map(({ path }) => path).join()).toMatch(/images/);
  // With a command and the polls hanging, no connection is free.
  faults.add({ path: /^\/rest\//, kind: 'hang' });
  const command = site.status('POST', '/rest/audio/volume', 10);
  expect([await status, await command]).toEqual([200, 504]);
});
