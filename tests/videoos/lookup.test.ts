import dns from 'node:dns';
import { promisify } from 'node:util';
import { expect, onTestFinished, test, vi } from 'vitest';
import { startSimulator } from '../../src/simulator/index.ts';
import { connect, UnknownHostError } from '../../src/videoos/node/index.ts';
import { createLookup } from '../../src/videoos/node/http/lookup.ts';
import { createResolver } from '../../src/videoos/node/http/resolver.ts';

const at = (address) => [{ address, family: 4 }];
const hang = () => new Promise(() => {});
const unknown = () => Object.assign(new Error(), { code: 'ENOTFOUND' });

function asking(resolve) {
  const lookup = promisify(createLookup(resolve));
  return (name) => lookup(name, { all: true });
}

test('follows a changed address, and keeps the last good one when lookups fail or hang', async () => {
  const resolve = vi
    .fn()
    .mockRejectedValueOnce(unknown())
    .mockResolvedValueOnce(at('192.0.2.1'))
    .mockResolvedValueOnce(at('192.0.2.2'))
    .mockRejectedValueOnce(unknown())
    .mockImplementation(hang);
  const ask = asking(resolve);
  await expect(ask('a.example.com')).rejects.toMatchObject({ code: 'ENOTFOUND' });
  const found = [];
  for (let turn = 0; turn < 6; turn += 1) found.push((await ask('a.example.com'))[0].address);
  expect(found).toEqual(['192.0.2.1', ...Array(5).fill('192.0.2.2')]);
  // The lookup that hangs is not started again.
  expect(resolve).toHaveBeenCalledTimes(5);
});

test('answers in the form and the family that a socket asks for', async () => {
  const lookup = createLookup(async () => [
    { address: '2001:db8::1', family: 6 },
    ...at('192.0.2.1'),
  ]);
  const ask = (options) =>
    new Promise((resolve) => lookup('a.example.com', options, (...answer) => resolve(answer)));
  expect(await ask({})).toEqual([null, '2001:db8::1', 6]);
  expect(await ask({ family: 4, all: true })).toEqual([null, at('192.0.2.1')]);
});

test('finds a name from the hosts file for the first time, while dead names hold every thread', async () => {
  const inProcess = vi.fn(hang);
  const ask = asking(createResolver(inProcess));
  for (const name of ['a', 'a', 'a', 'b', 'b']) void ask(`${name}.example.com`);
  expect(await ask('localhost')).toContainEqual({ address: '127.0.0.1', family: 4 });
  expect(inProcess.mock.calls).toEqual([['a.example.com'], ['b.example.com']]);
});

test('reaches a device by its last good address after its name has gone', async () => {
  const simulator = await startSimulator();
  onTestFinished(() => simulator.close());
  const system = vi
    .spyOn(dns, 'lookup')
    .mockImplementation((_name, _options, done) => done(unknown()));
  async function volume() {
    const device = connect({ device: `room.example.com:${simulator.port}`, password: 'admin' });
    return device.audio.getVolume().finally(() => device.close());
  }
  await expect(volume()).rejects.toThrow(UnknownHostError);
  system.mockImplementationOnce((_name, _options, done) => done(null, at('127.0.0.1')));
  expect([await volume(), await volume()]).toEqual([40, 40]);
});
