import { expect, test } from 'vitest';
import { examine } from '../../src/cli/doctor/examine.ts';
import { publicReport } from '../../src/cli/doctor/publicReport.ts';
import { connected } from '../videoos/connected.ts';

const run = ({ address }, options = {}) =>
  examine({ device: address, password: 'admin', ...options });
const having = ({ reads }, outcome) =>
  reads.filter((read) => read.outcome === outcome).map(({ op }) => op.path);
const lacking = ({ features }) => features.filter(({ works }) => !works).map(({ name }) => name);
const readOf = ({ reads }, path) => reads.find(({ op }) => op.path === path);

test.each(['3.8', '4.6'])('finds firmware %s sound by harmless reads alone', async (firmware) => {
  const { simulator, state } = await connected({ firmware });
  const findings = await run(simulator);
  expect(findings).toMatchObject({ ready: true, fingerprint: simulator.fingerprint });
  expect([lacking(findings), having(findings, 'failed'), having(findings, 'differs')]).toEqual([
    [],
    [],
    [],
  ]);

  const routes = simulator.requests.map(({ method, path }) => `${method} ${path}`);
  expect([routes.shift(), routes.pop()]).toEqual(['POST /rest/session', 'DELETE /rest/session']);
  const harmful = /^(?!GET)|queries|collaboration\/content|logs|export|snapshot|traceroute/;
  expect(routes.filter((route) => harmful.test(route))).toEqual([]);
  expect(state()).toMatchObject({ sessions: 0, openQueries: 0 });
});

test('during a call, no read is left untried', async () => {
  const { simulator, device } = await connected();
  await device.conferences.dial({ address: 'tokyo@example.com' });
  const findings = await run(simulator);
  expect(having(findings, 'ok')).toEqual(findings.reads.map(({ op }) => op.path));
  expect(having(findings, 'ok')).toContain('/rest/conferences/{confID}/terminals/{termID}');
});

test('a route that is missing, refused or hung costs its own feature alone', async () => {
  const { simulator, faults } = await connected();
  faults.add({ path: /^\/rest\/system(\/mode.*)?$/, kind: 'status', status: 404 });
  faults.add({ path: '/rest/collaboration', kind: 'status', status: 403 });
  faults.add({ path: '/rest/calllog/entries', kind: 'hang' });
  const findings = await run(simulator, { timeoutMs: 2000 });
  expect(findings.ready).toBe(true);
  expect(lacking(findings)).toEqual(['Recent calls', 'Collaboration', 'Device Mode', 'Signage']);
});

test('says where a reply differs, also when the client copes', async () => {
  const { simulator, faults } = await connected();
  const body = [{ id: '0', isActive: 'yes', startTime: null, connections: [{}, {}], extra: 1 }];
  faults.add({ path: '/rest/conferences', kind: 'reply', body });
  expect(readOf(await run(simulator), '/rest/conferences').differences).toEqual([
    { path: ['[]', 'connections', '[]', 'id'], expected: 'string or number', found: 'nothing' },
    { path: ['[]', 'isActive'], expected: 'boolean', found: 'string' },
    { path: ['[]', 'extra'], expected: 'nothing', found: 'number' },
  ]);
});

test('gives up as soon as the device has gone', async () => {
  const { simulator, faults } = await connected();
  const gone = () => simulator.requests.length > 4;
  faults.add({ path: /./, kind: 'reset', when: gone });
  const findings = await run(simulator);
  expect(findings).toMatchObject({ ready: false, failure: { name: 'UnreachableError' } });
  expect(findings.reads).toHaveLength(4);
});

test('the public report holds no text of the device, in values or in keys', async () => {
  const { simulator, device, faults } = await connected({ name: 'Secret lair' });
  await device.conferences.dial({ address: 'tokyo@example.com' });
  const keys = { 'Ada Lovelace': 1, adaLovelace: { ada: 2 }, '192.0.2.99': [], hasAdaZoom: true };
  const body = { ...keys, model: 'Lovelace', softwareVersion: '192.0.2.99', state: 'LOVELACE' };
  faults.add({ path: '/rest/system/mode', kind: 'reply', body });
  faults.add({ path: '/rest/audio', kind: 'status', status: 500, body: { reason: 'Lovelace' } });
  const honest = publicReport(await run(simulator));
  faults.add({ path: '/rest/system', kind: 'reply', body });
  const odd = publicReport(await run(simulator));

  expect(honest).toMatchObject({ model: 'StudioX50', firmware: '4.6.2' });
  expect(odd).toMatchObject({ model: null, firmware: null });
  expect(odd.reads[0].shape).toMatchObject({ 'has*Zoom': 'boolean', state: 'string' });
  expect(JSON.stringify([honest, odd])).not.toMatch(
    /ada\b|lovelace|secret|tokyo|example\.com|192\.0|127\.0|SIM0|AAMk|00005e|PS\+|(\w\w:){5}/i,
  );
});
