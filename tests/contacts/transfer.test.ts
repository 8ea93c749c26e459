import { describe, expect, onTestFinished, test } from 'vitest';
import { exportContacts, importContacts, readContacts } from '../../src/contacts/index.ts';
import { startSimulator } from '../../src/simulator/index.ts';
import * as directory from '../../src/videoos/areas/directory.ts';
import * as videoos from '../../src/videoos/node/index.ts';

const CREATE = { method: 'POST', path: '/rest/directory/local/entries' };
const SAMPLE_ENTRIES = 12;

const rowsOf = (csv) => readContacts(Buffer.from(csv)).rows;
const people = (count) =>
  rowsOf(`name,phone\n${Array.from({ length: count }, (_, n) => `P${n},0${n}\n`).join('')}`);

async function room(options = {}) {
  const simulator = await startSimulator(options);
  const device = videoos.connect({ device: simulator.url, password: 'admin' });
  onTestFinished(async () => {
    await device.close();
    await simulator.close();
  });
  const added = () => simulator.inspect().localEntries.slice(SAMPLE_ENTRIES);
  const names = () => added().map(({ displayName }) => displayName);
  return { simulator, call: device.call, added, names };
}

describe('an import', () => {
  test('stores each address under its type', async () => {
    const { call, added } = await room();
    const csv = `name,sip,h323,phone,email,favourite
Ann,ann@example.com,192.0.2.1##07 ::: 0123 ::: ann,+15550100,a@example.com,yes`;
    await importContacts(call, rowsOf(csv));
    const [ann] = added();
    expect(ann).toMatchObject({ displayName: 'Ann', email: 'a@example.com', favorite: true });
    expect(ann.devices.flatMap(({ addressList }) => addressList)).toMatchObject([
      { type: 'SIP', number: 'ann@example.com' },
      { type: 'IP_ADDRESS', number: '192.0.2.1', extension: '07' },
      { type: 'IP_EXTENSION', number: '0123' },
      { type: 'H323_NAME', number: 'ann' },
      { type: 'TELEPHONE', number: '+15550100' },
    ]);
  });

  test('adds nothing the second time, and makes about one request a contact', async () => {
    const { simulator, call, added } = await room();
    expect(await importContacts(call, people(150))).toMatchObject({ added: 150, existing: 0 });
    expect(await importContacts(call, people(150))).toMatchObject({ added: 0, existing: 150 });
    expect(added()).toHaveLength(150);
    expect(simulator.requests.length).toBeLessThan(2 * 150 + 20);
    expect(simulator.inspect().openQueries).toBe(0);
  });

  test('knows an entry in another spelling, and never overwrites one', async () => {
    const { simulator, call, names } = await room();
    const csv = `name,sip,phone,favourite
HELP DESK,,+1 (555) 010-0100,no
Hannah Weiss,sip:hannah.weiss@example.com,,yes
Lisbon office,lisbon@example.com,5550100,no
Tokyo studio,other@example.com,,no`;
    expect(await importContacts(call, rowsOf(csv))).toEqual({
      added: 1,
      existing: 2,
      problems: [{ line: 4, code: 'differs', name: 'Lisbon office' }],
    });
    expect(names()).toEqual(['Tokyo studio']);
    expect(simulator.inspect().favorites).toEqual(['1', '2', '5', '4', '8']);
  });

  test('resumes after an abort, also between namesakes who share a number', async () => {
    const { call, added } = await room();
    const rows = rowsOf('name,sip,phone\nAnn,a@example.com,1\nAnn,b@example.com,1\nAnn,,1');
    const stop = new AbortController();
    const onProgress = ({ phase, done }) => phase === 'writing' && done === 1 && stop.abort('stop');
    await expect(importContacts(call, rows, { signal: stop.signal, onProgress })).rejects.toBe(
      'stop',
    );
    expect(added()).toHaveLength(1);
    expect(await importContacts(call, rows)).toEqual({ added: 2, existing: 1, problems: [] });
  });

  test('stops at a write whose reply is lost, and finds it on the next run', async () => {
    const { call, names } = await room();
    const lossy = async (op, ...args) => {
      const reply = await call(op, ...args);
      if (args[0]?.displayName === 'P1') throw new videoos.TimeoutError('No reply');
      return reply;
    };
    await expect(importContacts(lossy, people(3))).rejects.toThrow(videoos.TimeoutError);
    expect(names()).toEqual(['P0', 'P1']);
    await importContacts(call, people(3));
    expect(names()).toEqual(['P0', 'P1', 'P2']);
  });

  test('goes on past a contact that the device refuses', async () => {
    const { simulator, call, names } = await room();
    simulator.faults.add({ ...CREATE, kind: 'status', status: 400, times: 1 });
    const { problems } = await importContacts(call, people(2));
    expect(problems).toMatchObject([{ line: 2, code: 'refused', name: 'P0' }]);
    expect(names()).toEqual(['P1']);
  });

  test.each([500, 503])('stops at a %i, which the next contact would get too', async (status) => {
    const { simulator, call, names } = await room();
    simulator.faults.add({ ...CREATE, kind: 'status', status, times: 1 });
    await expect(importContacts(call, people(3))).rejects.toMatchObject({ status });
    expect(names()).toEqual([]);
  });

  test('stops when the directory is full', async () => {
    const { call, names } = await room({ maxLocalEntries: SAMPLE_ENTRIES + 1 });
    await expect(importContacts(call, people(3))).rejects.toThrow(videoos.InsufficientStorageError);
    expect(names()).toEqual(['P0']);
  });

  test('writes nothing when it cannot tell what the device holds', async () => {
    const { simulator, call, names } = await room();
    simulator.faults.add({ method: 'GET', path: /local\/entries\//, kind: 'status', status: 500 });
    const rows = rowsOf('name,sip\nAnn,1\nLisbon office,lisbon@example.com');
    await expect(importContacts(call, rows)).rejects.toThrow(videoos.ServerError);
    expect(names()).toEqual([]);
  });

  test('repeats what a gateway turned away for its rate', async () => {
    const { simulator, call, names } = await room();
    const toRefuse = new Set([directory.createLocal, directory.deleteQuery]);
    const limited = (op, ...args) =>
      toRefuse.delete(op)
        ? Promise.reject(new videoos.GatewayError('Too fast', 429, 'too-fast'))
        : call(op, ...args);
    await importContacts(limited, people(2));
    expect([names(), toRefuse.size]).toEqual([['P0', 'P1'], 0]);
    expect(simulator.inspect().openQueries).toBe(0);
  });
});

describe('an export', () => {
  test('imports back unchanged, into the same device and into another', async () => {
    const [from, to] = await Promise.all([room(), room()]);
    const csv = `name,h323,phone,email,favourite
"'=HYPERLINK(""x""), 😀",192.0.2.1##07,+1555 ::: 030,a@example.com ::: b@example.com,yes`;
    await importContacts(from.call, rowsOf(csv));
    const exported = await exportContacts(from.call);
    expect(exported).toMatchObject({ count: 11, leftOut: ['Design team', 'Leadership'] });
    expect(exported.csv).toContain(`"'=HYPERLINK(""x""), 😀",,192.0.2.1##07,'+1555 ::: 030,a@`);

    const rows = rowsOf(exported.csv);
    expect(await importContacts(from.call, rows)).toEqual({ added: 0, existing: 11, problems: [] });
    for (const { id } of to.simulator.inspect().localEntries)
      await to.call(directory.deleteLocal, id);
    await importContacts(to.call, rows);
    expect((await exportContacts(to.call)).csv).toBe(exported.csv);
  });
});
