import crypto, { createHash } from 'node:crypto';
import { syncBuiltinESMExports } from 'node:module';
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { AccessControl } from '../../../src/gateway/access/accessControl.ts';
import { FailedAttempts } from '../../../src/gateway/access/failedAttempts.ts';
import { Keys, newKey } from '../../../src/gateway/access/keys.ts';
import { watchKeys } from '../../../src/gateway/access/watchKeys.ts';
import { DataFolder } from '../../../src/gateway/storage/dataFolder.ts';
import { MemoryDisk } from '../../support/memoryDisk.ts';

const MINUTE = 60_000;
const PIN = '2468';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function open(disk = new MemoryDisk(), unstored?) {
  const file = new DataFolder('/data', disk).keys;
  const errors = [];
  const keys = new Keys(file, (error) => errors.push(error.message), unstored);
  const access = new AccessControl(keys, PIN);
  return {
    ...{ disk, file, keys, errors, access },
    names: () => keys.list().map(({ name }) => name),
    stored: () => JSON.parse(disk.files.get('/data/keys.json')).keys.map(({ name }) => name),
    pair: async (room = 'main', name?) =>
      access.authenticate(`Bearer ${(await keys.pair(room, name)).key}`),
  };
}

const named = (name) => (key) => key.name === name;
const problemOf = (run) => {
  try {
    run();
  } catch (error) {
    return error;
  }
};

describe('pairing', () => {
  test('gives each key a free name, its level and a code of six digits', async () => {
    const { keys } = open();
    for (const room of ['main', 'lab', null])
      expect((await keys.pair(room)).code).toMatch(/^\d{6}$/);
    expect(keys.list()).toMatchObject([
      { name: 'Panel 1', level: 'panel', room: 'main' },
      { name: 'Panel 2', level: 'panel', room: 'lab' },
      { name: 'Admin 1', level: 'admin', room: null },
    ]);
  });

  test('a code opens its own key, once, for 10 minutes', async () => {
    const { keys } = open();
    const [door, wall] = [await keys.pair('main', 'Door'), await keys.pair('main', 'Wall')];
    vi.advanceTimersByTime(10 * MINUTE - 1);
    const both = await Promise.all([keys.redeem(door.code), keys.redeem(door.code)]);
    expect(both).toMatchObject([{ key: { name: 'Door' } }, undefined]);
    expect([keys.find(both[0].secret).name, keys.find(door.key).name]).toEqual(['Door', 'Door']);
    vi.advanceTimersByTime(1);
    expect(await keys.redeem(wall.code)).toBeUndefined();
  });

  test('never gives two keys the same code', async () => {
    const { keys } = open();
    const random = vi.spyOn(crypto, 'randomInt');
    for (const number of [7, 7, 8]) random.mockReturnValueOnce(number);
    syncBuiltinESMExports();
    onTestFinished(() => {
      random.mockRestore();
      syncBuiltinESMExports();
    });
    expect([await keys.pair('main'), await keys.pair(null)]).toMatchObject([
      { code: '000007' },
      { code: '000008' },
    ]);
  });

  test('a wrong code saves nothing, and one from another process works at once', async () => {
    const { keys, disk } = open();
    const { code } = await open(disk).keys.pair('main');
    expect(await keys.redeem(code)).toBeDefined();
    disk.failure = 'EROFS';
    expect(await keys.redeem('wrong')).toBeUndefined();
  });
});

describe('guests', () => {
  test('last 2 hours, and then leave the file at its next save', async () => {
    const { keys, pair, names, stored } = open();
    const { key } = await keys.invite('main', (await pair()).id);
    vi.advanceTimersByTime(120 * MINUTE - 1);
    expect(keys.find(key)).toMatchObject({ name: 'Guest 1', level: 'guest', room: 'main' });
    vi.advanceTimersByTime(1);
    expect([keys.find(key), keys.guestsOf('main'), names()]).toEqual([undefined, [], ['Panel 1']]);
    await pair();
    expect(stored()).toEqual(['Panel 1', 'Panel 2']);
  });

  test('are 20 at most in each room, and the oldest makes way', async () => {
    const { keys, pair } = open();
    const { id } = await pair(null);
    const invited = [await keys.invite('lab', id)];
    for (let count = 0; count < 21; count += 1) invited.push(await keys.invite('main', id));
    expect(invited.map(({ key }) => Boolean(keys.find(key)))).toEqual([
      ...[true, false],
      ...Array(20).fill(true),
    ]);
  });

  test('are ended in one room alone, and its panels stay', async () => {
    const { keys, pair } = open();
    for (const room of ['main', 'lab']) await keys.invite(room, (await pair(room)).id);
    await keys.endGuests('main');
    expect(keys.list().map(({ level, room }) => `${level} ${room}`)).toEqual([
      'panel main',
      'panel lab',
      'guest lab',
    ]);
  });

  test('end with the key that invited them, and not with another guest', async () => {
    const { keys, pair, names } = open();
    const [door, wall] = [await pair('main', 'Door'), await pair('main', 'Wall')];
    for (const id of [door.id, wall.id]) await keys.invite('main', id);
    expect(await keys.revoke(named('Door'))).toMatchObject([{ name: 'Door' }, { name: 'Guest 1' }]);
    await keys.invite('main');
    await keys.revoke(named('Guest 2'));
    expect(names()).toEqual(['Wall', 'Guest 1']);
  });

  test('never work if the inviter was revoked while the invitation was on its way', async () => {
    const { keys, pair, disk } = open();
    const { id } = await pair('main', 'Door');
    await pair('main', 'Wall');
    await open(disk).keys.revoke(named('Door'));
    expect(keys.find((await keys.invite('main', id)).key)).toBeUndefined();
  });

  test.each([
    ['Door', 0],
    ['Desk', 0],
    ['Lab', 1],
    ['Later', 1],
  ])('whose inviter was not stored: revoking %s and Lab leaves %i', async (name, left) => {
    const { keys, pair } = open();
    for (const [room, name] of [
      ['main', 'Door'],
      [null, 'Desk'],
      ['lab', 'Lab'],
    ])
      await pair(room, name);
    await keys.invite('main');
    vi.advanceTimersByTime(1);
    await pair('main', 'Later');
    await keys.revoke((key) => [name, 'Lab'].includes(key.name));
    expect(keys.guestsOf('main')).toHaveLength(left);
  });
});

describe('the key file', () => {
  test('holds only a hash of each secret, and no unstored key', async () => {
    const demo = newKey('demo', { name: 'Demo', level: 'panel', room: 'main' });
    const { keys, disk, names } = open(undefined, [demo]);
    const { key } = await keys.invite('main', demo.id);
    await keys.pair('main');
    expect([keys.find('demo').name, keys.find(key).name]).toEqual(['Demo', 'Guest 1']);
    expect(disk.files.get('/data/keys.json')).toContain(
      createHash('sha256').update(key).digest('hex'),
    );
    expect(open(disk).names()).toEqual(['Panel 1']);
    await keys.revoke(named('Panel 1'));
    expect(names()).toEqual(['Demo', 'Guest 1']);
    await keys.revoke(named('Demo'));
    expect(names()).toEqual([]);
  });

  test('is reported once each time that it is damaged, and its keys go on working', async () => {
    const { keys, pair, disk, errors, names } = open();
    await pair();
    const good = disk.files.get('/data/keys.json');
    for (const text of ['{', '{{', good, '{']) {
      disk.files.set('/data/keys.json', text);
      await keys.load();
    }
    expect(errors).toEqual(Array(2).fill(expect.stringContaining('is damaged')));
    expect(names()).toEqual(['Panel 1']);
  });

  test('is asked about an unknown secret alone, and a stall is waited for once, for 500 ms', async () => {
    const { keys, access, disk } = open();
    const { key } = await keys.pair('main');
    const resume = disk.stall();
    for (const header of [`Bearer ${key}`, undefined]) await access.lookUp(header);
    const first = access.lookUp('Bearer unknown');
    await vi.advanceTimersByTimeAsync(500);
    await Promise.all([first, access.lookUp('Bearer unknown')]);
    resume();
    await vi.advanceTimersByTimeAsync(0);
    for (const name of ['Door', 'Wall']) {
      const header = `Bearer ${(await open(disk).keys.pair('main', name)).key}`;
      await access.lookUp(header);
      expect(access.authenticate(header).name).toBe(name);
    }
  });

  test('is not touched by revoking nothing', async () => {
    const { keys, disk } = open();
    disk.stall();
    expect(await keys.endGuests('main')).toEqual([]);
  });

  test('is not used if its folder cannot be listed, which could hide a revocation', async () => {
    const { keys, disk, errors } = open();
    disk.listSync = () => {
      throw Object.assign(new Error(), { code: 'EACCES' });
    };
    await keys.load();
    expect(errors).toEqual([expect.stringContaining('Cannot read /data: permission is denied')]);
    expect(() => open(disk)).toThrow('Cannot read /data: permission is denied');
  });

  test('is watched: a key that is revoked on a full disk ends within 1 s, and is saved later', async () => {
    const { keys, file, pair, disk, stored } = open();
    const ended = vi.fn();
    const stop = watchKeys(keys, file, ended);
    for (const name of ['Door', 'Wall']) await pair('main', name);
    await vi.advanceTimersByTimeAsync(1000);
    disk.failure = 'ENOSPC';
    await open(disk).keys.revoke(named('Door'));
    await vi.advanceTimersByTimeAsync(1000);
    expect(ended.mock.calls).toMatchObject([[[{ name: 'Door' }]]]);
    await vi.advanceTimersByTimeAsync(5000);
    expect([stored(), open(disk).names()]).toEqual([['Door', 'Wall'], ['Wall']]);

    disk.failure = undefined;
    await vi.advanceTimersByTimeAsync(2000);
    expect([stored(), disk.files.size]).toEqual([['Wall'], 1]);
    const writes = vi.spyOn(disk, 'write');
    await vi.advanceTimersByTimeAsync(5000);
    await stop();
    expect([writes.mock.calls, vi.getTimerCount()]).toEqual([[], 0]);
  });

  test('that cannot be written at all ends a key in this process alone, and says so', async () => {
    const { keys, pair, disk, names } = open();
    await pair();
    disk.failure = 'EROFS';
    await expect(keys.revoke(() => true)).rejects.toMatchObject({
      message: expect.stringContaining('returns if the gateway restarts'),
      cause: { message: expect.stringContaining('read-only') },
    });
    expect([names(), open(disk).names()]).toEqual([[], ['Panel 1']]);
  });
});

describe('access control', () => {
  test('takes only a bearer header with a known secret', async () => {
    const { keys, access } = open();
    const { key } = await keys.pair('main');
    expect(access.authenticate(`bearer  ${key}`).level).toBe('panel');
    for (const header of [undefined, key, 'Bearer x', `x Bearer ${key}`, `Bearer ${key} x`]) {
      expect(problemOf(() => access.authenticate(header)).code).toBe('noKey');
    }
  });

  test('raises a panel by the PIN, until 5 minutes pass without admin work', async () => {
    const { access, pair } = open();
    const key = await pair();
    const refusal = () => problemOf(() => access.authorize(key, 'admin'))?.code;
    access.authorize(key, 'panel');
    expect(problemOf(() => access.elevate(key, '1')).code).toBe('wrongPin');
    expect(refusal()).toBe('notAllowed');
    access.elevate(key, PIN);
    await pair();
    for (const wait of [5 * MINUTE - 1, 5 * MINUTE - 1]) {
      vi.advanceTimersByTime(wait);
      expect(refusal()).toBeUndefined();
    }
    vi.advanceTimersByTime(5 * MINUTE);
    expect(refusal()).toBe('notAllowed');
    for (let count = 0; count < 6; count += 1) access.elevate(key, PIN);
    expect(access.accessOf(key)).toEqual({ level: 'panel', elevated: true, pinSet: true });
    access.endElevation(key);
    expect(refusal()).toBe('notAllowed');
  });

  test('slows down wrong PINs, and takes none if no PIN is set', async () => {
    const { access, keys, pair } = open();
    const key = await pair();
    for (let count = 0; count < 5; count += 1) problemOf(() => access.elevate(key, '1'));
    expect(problemOf(() => access.elevate(key, PIN)).message).toContain('Wait 5 s.');
    expect(problemOf(() => new AccessControl(keys, '').elevate(key, '')).code).toBe('notAllowed');
  });

  test('keeps the two tablets of one pairing apart, and lists them as one key', async () => {
    const { access, keys, pair } = open();
    const { key, code } = await keys.pair('main');
    const { secret } = await keys.redeem(code);
    const admin = await pair(null);
    expect(access.describe(keys.list()[0], admin)).toMatchObject({ lastSeenAt: null, own: false });
    const [byLink, byCode] = [key, secret].map((one) => access.authenticate(`Bearer ${one}`));
    access.elevate(byLink, PIN);
    expect(access.accessOf(byCode).elevated).toBe(false);
    vi.advanceTimersByTime(MINUTE);
    access.authenticate(`Bearer ${secret}`);
    expect(access.describe(keys.list()[0], byLink)).toMatchObject({
      lastSeenAt: Date.now(),
      own: true,
    });
    const limiter = access.rateLimiter(byLink, 'main');
    expect(access.rateLimiter(byLink, 'main')).toBe(limiter);
    expect(access.rateLimiter(byLink, 'lab')).not.toBe(limiter);
  });
});

describe('failed attempts', () => {
  const waitOf = (attempts, who = 'a') => problemOf(() => attempts.begin(who))?.extras.retryAfterMs;

  test('cost a wait after the fifth, which doubles from 5 s to 15 minutes', () => {
    const attempts = new FailedAttempts();
    for (let count = 0; count < 5; count += 1) attempts.begin('a');
    for (const seconds of [5, 10, 20, 40, 80, 160, 320, 640, 900, 900]) {
      expect([waitOf(attempts), waitOf(attempts)]).toEqual([seconds * 1000, seconds * 1000]);
      vi.advanceTimersByTime(seconds * 1000);
      attempts.begin('a');
    }
    expect(waitOf(attempts, 'b')).toBeUndefined();
    vi.advanceTimersByTime(60 * MINUTE);
    expect([waitOf(attempts), waitOf(attempts)]).toEqual([undefined, undefined]);
  });

  test('leave out a try that could not be checked, and remember 10,000 senders', () => {
    const attempts = new FailedAttempts();
    for (let count = 0; count < 9; count += 1) attempts.begin('a')();
    for (let count = 0; count < 5; count += 1) attempts.begin('a');
    for (let count = 1; count < 10_000; count += 1) attempts.begin(String(count));
    expect(waitOf(attempts)).toBe(5000);
    attempts.begin('one more');
    expect(waitOf(attempts)).toBeUndefined();
  });
});
