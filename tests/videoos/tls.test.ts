import { once } from 'node:events';
import { createServer as createPlainServer } from 'node:http';
import { createServer } from 'node:https';
import { generate } from 'selfsigned';
import { expect, onTestFinished, test } from 'vitest';
import {
  CertificateChangedError,
  CertificateError,
  connect,
  ConnectionRefusedError,
  NotHttpsError,
  parseAddress,
  readFingerprint,
} from '../../src/videoos/node/index.ts';
import { connectError } from '../../src/videoos/node/errors.ts';
import { connected } from './connected.ts';

async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `127.0.0.1:${server.address().port}`;
}

/** A server that takes any login, with a certificate for `ip`. It counts decrypted bytes. */
async function namedServer(ip = '127.0.0.1') {
  const { private: key, cert } = await generate([{ name: 'commonName', value: 'example.com' }], {
    keyType: 'ec',
    algorithm: 'sha256',
    extensions: [{ name: 'subjectAltName', altNames: [{ type: 7, ip }] }],
  });
  const heard = { bytes: 0, cookies: [], closed: 0 };
  const server = createServer({ key, cert }, (request, response) => {
    heard.cookies.push(request.headers.cookie);
    if (request.url === '/rest/audio') response.writeHead(302, { location: '/elsewhere' });
    const isLogin = request.url === '/rest/session';
    response.end(isLogin ? '{"success":true,"session":{"sessionId":"a+b/c="}}' : '7');
  });
  server.on('connection', (socket) => socket.on('close', () => (heard.closed += 1)));
  server.on('secureConnection', (socket) =>
    socket.on('data', (chunk) => (heard.bytes += chunk.length)),
  );
  return { address: await listen(server), cert, heard };
}

function clientOf(device, tls) {
  const client = connect({ device, password: 'admin', tls });
  onTestFinished(() => client.close());
  return client;
}

test('pins the first certificate, and sends nothing once it has changed', async () => {
  const { device, simulator, world, state } = await connected();
  await device.audio.get();
  const pinned = simulator.fingerprint;
  expect(device.fingerprint()).toBe(pinned);
  await world.changeCertificate();
  const before = simulator.requests.length;

  await expect
    .poll(() => device.audio.setMuted(true).catch((error) => error))
    .toMatchObject({ name: 'CertificateChangedError', pinned, offered: simulator.fingerprint });
  await device.close();
  expect(simulator.requests).toHaveLength(before);
  expect(state().muted).toBe(false);
});

test('not one byte of a request reaches a certificate other than the pinned one', async () => {
  const { address, heard } = await namedServer();
  const client = clientOf(address, { mode: 'pinned', pin: 'AB'.repeat(32) });
  await expect(client.audio.getVolume()).rejects.toThrow(CertificateChangedError);
  await expect.poll(() => heard.closed).toBe(1);
  expect(heard.bytes).toBe(0);

  await clientOf(address, { mode: 'unverified' }).logIn();
  expect(heard.bytes).toBeGreaterThan(0);
});

test('takes a pin in any spelling, or from a store', async () => {
  const { another, simulator } = await connected();
  const bare = (await readFingerprint(simulator.url)).replaceAll(':', '').toLowerCase();
  expect(simulator.requests).toEqual([]);
  expect(await another({ tls: { mode: 'pinned', pin: bare } }).audio.getVolume()).toBe(40);

  let stored;
  const pin = { pinFirst: async (offered) => (stored ??= offered) };
  await another({ tls: { mode: 'pinned', pin } }).logIn();
  expect(stored).toBe(simulator.fingerprint);
});

test('unverified mode goes on when the certificate changes', async () => {
  const { device, world } = await connected({}, { tls: { mode: 'unverified' } });
  await device.logIn();
  await world.changeCertificate();
  await expect.poll(() => device.audio.getVolume()).toBe(40);
});

test('CA mode wants both a trusted issuer and the right name', async () => {
  const [right, misnamed] = [await namedServer(), await namedServer('192.0.2.1')];
  for (const [{ address, heard }, ca] of [
    [right, undefined],
    [right, misnamed.cert],
    [misnamed, misnamed.cert],
  ]) {
    await expect(clientOf(address, { mode: 'ca', ca }).logIn()).rejects.toThrow(CertificateError);
    expect(heard.bytes).toBe(0);
  }
  expect(await clientOf(right.address, { mode: 'ca', ca: right.cert }).audio.getVolume()).toBe(7);
});

test('builds the cookie from the reply when none is set, and follows no redirect', async () => {
  const { address, heard } = await namedServer();
  await expect(clientOf(address).audio.get()).rejects.toMatchObject({ status: 302 });
  expect(heard.cookies).toEqual([undefined, 'session_id=a+b/c=']);
});

test('names a refused port, plain HTTP and an unknown host', async () => {
  const { device, world } = await connected();
  await world.unplug();
  await expect(device.audio.get()).rejects.toThrow(ConnectionRefusedError);
  await expect(clientOf(await listen(createPlainServer())).logIn()).rejects.toThrow(NotHttpsError);
  // A real look-up would leave this machine.
  expect(connectError('example.com:443', { code: 'ENOTFOUND' }).name).toBe('UnknownHostError');
});

test.each([
  ['Room.Example.com', 'room.example.com:443'],
  [' 192.0.2.5:8443 ', '192.0.2.5:8443'],
  ['https://room.example.com/index.html#/login', 'room.example.com:443'],
  ['2001:db8::1', '[2001:db8::1]:443'],
])('reads the address %j', (typed, label) => expect(parseAddress(typed).label).toBe(label));

test.each(['', 'a b', 'example.com:99999', 'ftp://example.com', 'admin:secret@example.com'])(
  'refuses the address %j without repeating a password',
  (typed) => expect(() => parseAddress(typed)).toThrow(/^device: (?!.*secret)/),
);
