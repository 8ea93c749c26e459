import { expect, test } from 'vitest';
import * as videoos from '../../src/videoos/node/index.ts';
import { bytesOf, connected } from './connected.ts';

const { areas, createClient, prepare, TimeoutError, UnexpectedReplyError, UnreachableError } =
  videoos;
const VOLUME = '/rest/audio/volume';
const LOGS = '/rest/system/logs';

test.each([
  ['body', (d) => d.audio.setVolume(101)],
  ['body', (d) => d.audio.setVolume(4.5)],
  ['body', (d) => d.audio.setMuted('true')],
  ['dtmfChar', (d) => d.audio.playTone({ dtmfChar: '12' })],
  ['direction', (d) => d.cameras.moveNear(1, { action: 'moveStop' })],
  ['sourceID', (d) => d.cameras.getNear('all')],
  ['address', (d) => d.conferences.dial({ address: ' ' })],
  ['address', (d) => d.conferences.dial({ address: 'a\r\nb' })],
  ['adress', (d) => d.conferences.dial({ address: 'a', adress: 'a' })],
  [
    'endPointList.0.addresses',
    (d) => d.conferences.dialMany({ endPointList: [{ addresses: [] }] }),
  ],
  ['confID', (d) => d.conferences.hangUp()],
  ['confID', (d) => d.conferences.hangUp('')],
  ['connID', (d) => d.conferences.dropConnection('0', '..')],
  ['meetingId', (d) => d.calendar.join('../../system/reboot')],
  ['meetingId', (d) => d.calendar.join('%2e%2e%2fx')],
  ['query', (d) => d.calendar.listMeetings({ number: 1, start: 0 })],
  ['start', (d) => d.directory.listFavorites({ start: 0 })],
  ['pin', (d) => d.collaboration.downloadAll({ pin: 123 })],
  ['pin', (d) => d.collaboration.downloadAll({ pin: '\ud83d' })],
  ['body', (d) => d.directory.importXml('<directory/>')],
  ['destination', (d) => d.system.ping({ destination: 'a b' })],
])('a bad %s is named, and nothing is sent (%#)', async (field, call) => {
  const { device, state } = await connected();
  await expect(call(device)).rejects.toMatchObject({
    name: 'InvalidArgumentError',
    field,
    message: expect.stringMatching(`^${field}: \\w`),
  });
  expect(state().peakSockets).toBe(0);
});

test('keeps a bad value out of the message, since it may be a password', () => {
  const data = { address: 'a', password: 987654 };
  expect(() => prepare(areas.conferences.dial, { params: [], data })).toThrow(
    /^password: Expected string$/,
  );
});

test('encodes path parameters and queries', async () => {
  const { device, world, simulator } = await connected();
  const id = 'a/b+c= ?#%41 é$&{x}';
  world.setMeetings([{ id }]);
  expect((await device.calendar.getMeeting(id)).id).toBe(id);
  const pin = '0 1&status=false+#';
  await expect(device.collaboration.saveStatus({ pin })).rejects.toThrow(videoos.ForbiddenError);
  expect(simulator.requests.at(-1).query).toEqual({ pin });
});

test.each([
  [400, 'BadRequestError'],
  [403, 'ForbiddenError'],
  [404, 'NotFoundError'],
  [405, 'NotAllowedError'],
  [415, 'InvalidPayloadError'],
  [500, 'ServerError'],
  [501, 'NotImplementedError'],
  [507, 'InsufficientStorageError'],
  [418, 'DeviceError'],
  [200, 'OperationFailedError'],
])('status %i with a reason is a %s', async (status, name) => {
  const { device, faults } = await connected();
  const body = { success: false, reason: 'Not now' };
  faults.add({ path: '/rest/video/local/mute', kind: 'status', status, body });
  const error = await device.video.setHidden({ mute: true }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(videoos[name]);
  expect(error).toMatchObject({ name, status, reason: 'Not now' });
  expect(videoos.isUnsupported(error)).toBe([404, 405, 501].includes(status));
});

test.each([
  ['null', UnexpectedReplyError],
  ['html', UnexpectedReplyError],
  ['halfBody', UnreachableError],
  ['reset', UnreachableError],
])('a %s reply is an error each time, and holds no connection', async (kind, Named) => {
  const { device, faults } = await connected();
  faults.add({ path: '/rest/audio', kind, times: 5 });
  for (let round = 0; round < 5; round += 1)
    await expect(device.audio.get()).rejects.toThrow(Named);
  expect((await device.audio.get()).volume).toBe(40);
});

test.each(['reset', 'halfBody', 'html'])('a write is not repeated after %s', async (kind) => {
  const { device, faults, seen } = await connected();
  faults.add({ path: '/rest/conferences', kind });
  await expect(device.conferences.dial({ address: 'a' })).rejects.toThrow(videoos.VideoOsError);
  expect(seen('POST', '/rest/conferences')).toHaveLength(1);
});

test.each(['hang', 'trickle'])('the time limit ends a %s, and its connection', async (kind) => {
  const { device, faults, state } = await connected();
  await device.logIn();
  faults.add({ path: '/rest/audio', kind, ms: 60_000, times: 1 });
  await expect(device.audio.get({ timeoutMs: 300 })).rejects.toThrow(TimeoutError);
  expect((await device.audio.get()).volume).toBe(40);
  await expect.poll(() => state().sockets).toBe(1);
});

test('a signal ends a call with its own reason, before or after it is sent', async () => {
  const { device, faults, seen, state } = await connected();
  const reason = new Error('Enough');
  await expect(device.audio.get({ signal: AbortSignal.abort(reason) })).rejects.toBe(reason);
  expect(state().peakSockets).toBe(0);

  faults.add({ path: VOLUME, kind: 'hang' });
  const stop = new AbortController();
  const write = device.audio.setVolume(5, { signal: stop.signal });
  await expect.poll(() => seen('POST', VOLUME)).toHaveLength(1);
  stop.abort(reason);
  await expect(write).rejects.toBe(reason);
});

test('a write that timed out while it waited for a connection never runs', async () => {
  const { device, faults, seen, state } = await connected();
  const release = faults.add({ path: VOLUME, kind: 'delayReply', ms: 60_000 });
  const held = [1, 2, 3].map((volume) => device.audio.setVolume(volume));
  await expect.poll(() => seen('POST', VOLUME)).toHaveLength(3);
  await expect(device.audio.setMuted(true, { timeoutMs: 50 })).rejects.toThrow(TimeoutError);
  release();
  await Promise.all([...held, device.audio.get()]);
  expect(state().muted).toBe(false);
});

test('hung reads and downloads hold up neither the camera nor the mute', async () => {
  const { device, faults, seen, state } = await connected();
  faults.add({ path: /^\/rest\/system/, kind: 'hang' });
  const { downloadLogs, get, listStatus } = device.system;
  for (const hung of [downloadLogs, downloadLogs, get, get, listStatus]) hung().catch(() => {});
  await expect.poll(() => [...seen('GET', LOGS), ...seen('GET', '/rest/system')]).toHaveLength(2);
  await device.cameras.moveNear(1, { action: 'moveStart', direction: 'MOVE_UP' });
  await device.audio.setMuted(true);
  expect(state()).toMatchObject({ muted: true, peakSockets: 4 });
  expect(state().cameras[0].moving).toBe('MOVE_UP');
});

test('caps a reply, but not a download', async () => {
  const { device } = await connected({}, { maxReplyBytes: 1000 });
  for (let round = 0; round < 4; round += 1) {
    await expect(device.cameras.listNear()).rejects.toThrow(videoos.ReplyTooLargeError);
  }
  expect((await bytesOf(device.directory.exportXml())).length).toBeGreaterThan(1000);
});

test('a download hands over its first bytes before the last have left the device', async () => {
  const { device, faults } = await connected();
  const release = faults.add({ path: LOGS, kind: 'trickle', ms: 6000 });
  const { stream, size } = await device.system.downloadLogs();
  const reader = stream.getReader();
  const { value: first } = await reader.read();
  expect(first.length).toBeLessThan(size);
  release();
  reader.releaseLock();
  expect(first.length + (await bytesOf({ stream })).length).toBe(size);
});

test('a download that is cancelled, stalls or breaks off frees its connection', async () => {
  const { device, faults } = await connected();
  await device.logIn();
  faults.add({ path: LOGS, kind: 'trickle', ms: 600_000, times: 2 });
  faults.add({ path: LOGS, kind: 'halfBody', times: 1 });
  faults.add({ path: LOGS, kind: 'html', times: 1 });
  const { downloadLogs } = device.system;
  await (await downloadLogs()).stream.cancel();
  await expect(bytesOf(downloadLogs({ timeoutMs: 1500 }))).rejects.toThrow(TimeoutError);
  await expect(bytesOf(downloadLogs())).rejects.toThrow(UnreachableError);
  await expect(downloadLogs()).rejects.toThrow(UnexpectedReplyError);
  expect((await bytesOf(downloadLogs())).length).toBeGreaterThan(0);
});

test('a download of nothing has size 0', async () => {
  const { device } = await connected();
  const download = await device.collaboration.downloadAll({ pin: '0123' });
  expect([download.size, (await bytesOf(download)).length]).toEqual([0, 0]);
});

test('uploads 10 MB, and refuses one byte more without connecting', async () => {
  const { device, state } = await connected();
  const xml = '<directory><entry displayName="Attic"/><!-- --></directory>';
  const file = (size) =>
    new Blob([xml.replace('-- --', `--${'x'.repeat(size - xml.length + 1)}--`)]);
  await expect(device.directory.importXml(file(10_000_001))).rejects.toThrow(
    videoos.UploadTooLargeError,
  );
  expect(state().peakSockets).toBe(0);
  await device.directory.importXml(file(10_000_000));
  expect(state().localEntries.at(-1).displayName).toBe('Attic');
});

test("tells a gateway's own problem from the device's refusal that it passes on", async () => {
  const through = (problem) =>
    createClient({
      baseUrl: 'https://example.com/api/rooms/main/',
      fetch: async () =>
        Response.json(problem, {
          status: 502,
          headers: { 'content-type': 'application/problem+json' },
        }),
    }).audio.get();
  await expect(through({ code: 'offline', detail: 'No link' })).rejects.toMatchObject({
    name: 'GatewayError',
    code: 'offline',
  });
  await expect(through({ code: 'refused', deviceStatus: 404 })).rejects.toThrow(
    videoos.NotFoundError,
  );
});

test("hands a caller's own fetch the whole request, body included", async () => {
  const seen = [];
  const fetch = async (request) => {
    seen.push(request.method, request.headers.get('content-type'), await request.text());
    return new Response();
  };
  await createClient({ baseUrl: 'https://example.com', fetch }).audio.setVolume(62);
  expect(seen).toEqual(['POST', 'application/json', '62']);
});
