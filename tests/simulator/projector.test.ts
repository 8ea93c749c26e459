import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { connect } from 'node:net';
import { createInterface } from 'node:readline';
import { expect, onTestFinished, test } from 'vitest';
import { startProjector } from '../../src/simulator/index.ts';

async function connected(options) {
  const projector = await startProjector(options);
  onTestFinished(() => projector.close());
  const socket = connect(projector.port, '127.0.0.1');
  const lines = createInterface({ input: socket })[Symbol.asyncIterator]();
  const next = async () => (await lines.next()).value;
  const ask = (line) => (socket.write(`${line}\r`), next());
  return { projector, greeting: await next(), ask, next };
}

test('refuses an input and a second switch while it warms up', async () => {
  const { greeting, ask } = await connected({ warmUpMs: 60_000 });
  expect(greeting).toBe('PJLINK 0');
  for (const [command, answer] of [
    ['POWR ?', 'POWR=0'],
    ['INPT 31', 'INPT=ERR3'],
    ['POWR 7', 'POWR=ERR2'],
    ['powr 1', 'POWR=OK'],
    ['POWR ?', 'POWR=3'],
    ['POWR 0', 'POWR=ERR3'],
    ['INPT 31', 'INPT=ERR3'],
    ['ERST ?', 'ERST=000000'],
    ['ABCD ?', 'ABCD=ERR1'],
  ]) {
    expect(await ask(`%1${command}`)).toBe(`%1${answer}`);
  }
});

test('wants the digest before the first command only', async () => {
  const { greeting, ask } = await connected({ password: 'secret', warmUpMs: 0 });
  const [, random] = greeting.match(/^PJLINK 1 ([\da-f]{8})$/);
  const digest = createHash('md5').update(`${random}secret`).digest('hex');
  expect(await ask(`${digest}%1POWR 1`)).toBe('%1POWR=OK');
  expect(await ask('%1INPT 32')).toBe('%1INPT=OK');
  expect(await ask('%1INPT 59')).toBe('%1INPT=ERR2');
  expect(await ask('%1POWR 0')).toBe('%1POWR=OK');
  expect(await ask('%1POWR ?')).toBe('%1POWR=2');
});

test('closes on a wrong password', async () => {
  const { ask, next, projector } = await connected({ password: 'secret' });
  expect(await ask('%1POWR 1')).toBe('PJLINK ERRA');
  expect([await next(), projector.power]).toEqual([undefined, 'off']);
});

test('turns a second client away', async () => {
  const { projector } = await connected({});
  const second = connect(projector.port, '127.0.0.1').resume();
  await once(second, 'close');
  expect(second.bytesRead).toBe(0);
});
