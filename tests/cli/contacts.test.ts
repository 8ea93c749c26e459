import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { startSimulator } from '../../src/simulator/index.ts';
import { tempFolder } from '../gateway/running.ts';
import { runCli, spawnCli } from '../support/cli.ts';

const env = { ROOMDECK_DEVICE_PASSWORD: 'admin' };

async function saved(csv) {
  const folder = await tempFolder();
  const file = join(folder, 'people.csv');
  await writeFile(file, csv);
  return { folder, file };
}

async function room(folder) {
  const simulator = await startSimulator();
  onTestFinished(() => simulator.close());
  return { simulator, flags: ['--device', simulator.url, '--data-dir', join(folder, 'data')] };
}

test('a dry run needs no device, and fails on a bad row', async () => {
  const { file } = await saved('Name;Phone;Notes\nAnn;0301;x\nBob;4,93E+11;');
  const { code, stdout } = await runCli(['contacts', 'import', file, '--dry-run', '--json']);
  expect(JSON.parse(stdout)).toMatchObject({
    contacts: [{ name: 'Ann', phone: ['0301'] }],
    problems: [{ line: 3, code: 'mangledNumber', message: expect.stringContaining('4,93E+11') }],
    ignoredColumns: ['Notes'],
  });
  expect(code).toBe(1);
});

test('a dry run shows how each column was read, and a flag corrects that', async () => {
  const { file } = await saved('Wer;Mail;Etage\nAnn;ann@example.com;2');
  const refused = await runCli(['contacts', 'import', file, '--dry-run']);
  expect(refused.stderr).toMatch(/No column holds the names.*--column.*#2 "Mail": read as email/s);

  const flags = ['--column', '#1=first-name', '--column', 'mail=SIP'];
  const { code, stdout } = await runCli(['contacts', 'import', file, '--dry-run', ...flags]);
  expect(stdout).toContain('Column #1 "Wer": read as first-name (for example "Ann")');
  expect(stdout).toContain('Column #2 "Mail": read as sip');
  expect(stdout).toContain('Column #3 "Etage": ignored');
  expect(code).toBe(0);
});

test('a correction to an unknown field lists the known ones', async () => {
  const { code, stderr } = await runCli(['contacts', 'import', 'a.csv', '--column', 'Mail=fax']);
  expect([code, stderr]).toEqual([1, expect.stringContaining('name, first-name')]);
});

test('a file over 10 MB is refused before any device is asked for', async () => {
  const { file } = await saved(Buffer.alloc(11_000_000, 'a'));
  const { code, stderr } = await runCli(['contacts', 'import', file]);
  expect(stderr).toMatch(/^[^\n]*people\.csv: The file is over 10 MB[^\n]*\n$/);
  expect(code).toBe(1);
});

test('an interrupted import logs out, and a second run finishes it', async () => {
  const { folder, file } = await saved('name,phone\nAnn,01\nBob,02\nCy,03');
  const { simulator, flags } = await room(folder);
  const path = '/rest/directory/local/entries';
  const removeDelay = simulator.faults.add({ path, kind: 'delayReply', ms: 20_000 });
  const first = spawnCli(['contacts', 'import', file, ...flags], env);
  await first.prints(/The file has 3 contacts/);
  await expect.poll(() => simulator.inspect().localEntries).toHaveLength(13);
  first.child.kill('SIGINT');
  await first.prints(/Stopping/);
  removeDelay();
  expect(await first.ended).toMatchObject({ code: 1, stderr: expect.stringMatching(/1 of 3/) });
  expect(simulator.inspect().sessions).toBe(0);

  const second = await runCli(['contacts', 'import', file, ...flags], env);
  expect(second.stdout).toContain('Added 2 contacts. Already on the device: 1.');
  expect(second.stderr).toContain('Importing: 3 of 3');
  expect([second.code, simulator.inspect().localEntries.length]).toEqual([0, 15]);
});

test('export writes the same CSV to a file and to standard output', async () => {
  const { folder, file } = await saved('old');
  const { flags } = await room(folder);
  const { stdout, stderr } = await runCli(['contacts', 'export', ...flags], env);
  expect(stdout).toContain(`\r\nHelp desk,,,'+15550100100,,yes\r\n`);
  expect(stderr).toMatch(/Exported 10 contacts.*"Design team", "Leadership"/s);
  expect((await runCli(['contacts', 'export', file, ...flags], env)).code).toBe(0);
  expect(await readFile(file, 'utf8')).toBe(stdout);
});

test('naming the device twice is refused, rather than one of the two being chosen', async () => {
  const flags = ['--device', '127.0.0.1:1', '--config', 'roomdeck.yaml'];
  const { code, stderr } = await runCli(['contacts', 'export', ...flags], env);
  expect(code).toBe(1);
  expect(stderr).toMatch(/--config.*cannot be used with.*--device/);
});
