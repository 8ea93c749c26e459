import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { rootCertificates } from 'node:tls';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { renderSchema, SCHEMA_FILE } from '../../scripts/configSchema.ts';
import { loadConfig } from '../../src/cli/config/loadConfig.ts';
import { roomSchema } from '../../src/cli/config/schema.ts';
import { UsageError } from '../../src/cli/usageError.ts';
import { tempFolder } from '../gateway/running.ts';

const env = { ROOM_PASSWORD: 'secret', BOARDROOM_PASSWORD: 'secret', EMPTY: '' };
const START = 'rooms:\n  - id: lab\n    device: lab.example.com\n';
const LAB = `${START}    passwordEnv: ROOM_PASSWORD\n`;
const lab = {
  id: 'lab',
  device: 'lab.example.com',
  user: 'admin',
  password: 'secret',
  tls: { mode: 'pinned' },
  pollMs: 500,
};

async function load(yaml, beside = {}) {
  const folder = await tempFolder();
  for (const [name, content] of Object.entries({ 'roomdeck.yaml': yaml, ...beside })) {
    await mkdir(dirname(join(folder, name)), { recursive: true });
    await writeFile(join(folder, name), content);
  }
  return (await loadConfig(join(folder, 'roomdeck.yaml'), env)).rooms;
}

async function mistakes(yaml, beside = {}) {
  const error = await load(yaml, beside).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(UsageError);
  return error.message.split('\n').map((line) => line.replace(/^\S*roomdeck\.yaml, /, ''));
}

describe('joinServices', () => {
  const withServices = (...items) =>
    `${LAB}    joinServices:\n${items.map((item) => `      - ${item}\n`).join('')}`;
  const bridge = '{ name: Bridge, address: "{id}*{passcode}@example.com" }';

  test('are read, and may be none', async () => {
    const joinServices = [{ name: 'Bridge', address: '{id}*{passcode}@example.com' }];
    expect(await load(withServices(bridge))).toEqual([{ ...lab, joinServices }]);
    expect(await load(`${LAB}    joinServices: []\n`)).toEqual([{ ...lab, joinServices: [] }]);
  });

  test.each([
    [['{ name: A, address: room@example.com }'], /^line 6: "address" is not valid.*\{id\}/],
    [['{ name: A, address: "{id}.{pin}@example.com" }'], /^line 6: "address" is not valid/],
    [['{ name: A }'], /^line 6: This service has no "address"/],
    [['Zoom'], /^line 6: .*Write a service like/],
    [[bridge, bridge], /^line 5: Give each service a name of its own/],
    [['name: A\n        address: {id}@example.com'], /^line 7: .*quot/],
  ])('%j is refused at its line', async (items, message) => {
    expect((await mistakes(withServices(...items)))[0]).toMatch(message);
  });
});

describe('a good file', () => {
  test('gets the defaults', async () => {
    expect(await load(LAB)).toEqual([lab]);
  });

  test('keeps what looks like a number or a switch as text', async () => {
    const yaml = `${LAB.replace('lab\n', '0123\n')}    name: 1.10\n    user: no\n    pollMs: 250\n`;
    expect(await load(yaml)).toEqual([
      { ...lab, id: '0123', name: '1.10', user: 'no', pollMs: 250 },
    ]);
  });

  const named = `${LAB}    name: Büro – Süd\n`;
  test.each([
    ['a byte-order mark', `\uFEFF${named}`],
    ['CRLF', named.replaceAll('\n', '\r\n')],
    ['CR', named.replaceAll('\n', '\r')],
    ['tabs after colons', named.replaceAll(': ', ':\t')],
    ['UTF-16', Buffer.from(`\uFEFF${named}`, 'utf16le')],
    ['big-endian UTF-16 without a mark', Buffer.from(named, 'utf16le').swap16()],
    ['Windows-1252', Buffer.from(named.replace('–', '\x96'), 'latin1')],
  ])('may be saved with %s', async (_, saved) => {
    expect(await load(saved)).toEqual([{ ...lab, name: 'Büro – Süd' }]);
  });

  test('finds the password file beside it, and drops only its line ending', async () => {
    const beside = { 'secrets/lab': Buffer.from('\uFEFF 0123 \r\n', 'utf16le') };
    const [room] = await load(`${START}    passwordFile: secrets/lab\n`, beside);
    expect(room.password).toBe(' 0123 ');
  });

  const [pin, ca] = [Array(32).fill('AB').join(':'), rootCertificates[0]];
  test.each([
    [`fingerprint: ${pin}`, { mode: 'pinned', pin }],
    ['tls: ca', { mode: 'ca' }],
    ['tls: ca\n    caFile: ca.pem', { mode: 'ca', ca }],
    ['tls: unverified', { mode: 'unverified' }],
  ])('chooses how to check the certificate (%#)', async (lines, tls) => {
    expect(await load(`${LAB}    ${lines}\n`, { 'ca.pem': ca })).toEqual([{ ...lab, tls }]);
  });

  test('may share keys through an anchor', async () => {
    const yaml = `${LAB.replace('- id', '- &lab\n    id')}  - <<: *lab\n    id: two\n`;
    expect(await load(yaml)).toEqual([lab, { ...lab, id: 'two' }]);
  });
});

describe('a mistake', () => {
  test.each([
    [LAB.replace('device', 'devcie'), /^line 3: .*"devcie".* mean "device"/],
    [LAB.replace('device', 'host'), /^line 3: .* mean "device"/],
    [LAB.replace('passwordEnv', 'password_env'), /^line 4: .* mean "passwordEnv"/],
    [LAB.replace('rooms', 'Room'), /^line 1: .* mean "rooms"/],
    [`${LAB}    colour: red`, /^line 5: Unknown key "colour".* one of: id, name/],
    [`${LAB}    constructor: x`, /^line 5: Unknown key "constructor"/],
    [`${LAB}    device: other.example.com`, /^line 5: "device" is already set on line 3/],
    [LAB + LAB.slice(7).replace('lab\n', 'LAB\n'), /^line 5: .*"LAB" is already used on line 2/],
    [LAB.replace('lab\n', '../lab\n'), /^line 2: "id" is not valid.* letters/],
    [LAB.replace(/ +device.*\n/, ''), /^line 2: This room has no "device"/],
    [LAB.replace('lab.example.com', 'ftp://lab'), /^line 3: device: .*HOST:PORT/],
    [LAB.replace(' lab.example.com', ''), /^line 3: "device" is empty/],
    [START, /^line 2: .*Add "passwordEnv" or "passwordFile"/],
    [`${LAB}    passwordFile: lab.txt`, /^line 5: Both .* Remove one/],
    [`${START}    passwordEnv: LAB_PASSWORD`, /^line 4: .*Set the variable LAB_PASSWORD/],
    [`${START}    passwordEnv: EMPTY`, /^line 4: .*nothing in the variable EMPTY/],
    [`${START}    passwordEnv: $ROOM_PASSWORD`, /^line 4: .*without "\$"/],
    [`${START}    passwordFile: lab.txt`, /^line 4: .*lab\.txt: there is no such file/],
    [`${START}    passwordFile: roomdeck.yaml`, /^line 4: .*on one line/],
    [`${LAB}    pollMs: 10`, /^line 5: .*from 50 to 2000/],
    [`${LAB}    pollMs: 500ms`, /^line 5: .*without a unit/],
    [`${LAB}    tls: false`, /^line 5: .*pinned, ca or unverified/],
    [`${LAB}    fingerprint: AB:CD`, /^line 5: .*64 hex digits/],
    [`${LAB}    tls: ca\n    fingerprint: ${'a'.repeat(64)}`, /^line 6: .*"tls: pinned"/],
    [`${LAB}    tls: ca\n    caFile: roomdeck.yaml`, /^line 6: .*holds no certificate/],
    [LAB.replace('    device', '\tdevice'), /^line 3: .*tabs\. Use spaces/],
    [LAB.replace('    device', '\u00a0   device'), /^line 3: .*non-breaking space/],
    [`${LAB}    name: Lab: east`, /^line 5: .*in quotes/],
    [`${LAB}---\n${LAB}`, /^line 5: A second document/],
    ['rooms:\n  - lab', /^line 2: This is not a room/],
    [`${LAB}\`\`\``, /^line 5: .*code fence/],
    [Buffer.from(`${LAB}    name: \xb4\xc0\xb4\xa8`, 'latin1'), /line 5 is in an unknown encoding/],
    ['rooms: []', /^line 1: There is no list of rooms/],
    ['', /^line 1: There is no list of rooms/],
    [Buffer.from('PK\x03\x04\0\0\0\0'), /not plain text/],
  ])('is reported once, with its line and the fix (%#: $1)', async (yaml, expected) => {
    expect(await mistakes(yaml)).toEqual([expect.stringMatching(expected)]);
  });

  test('does not hide the others', async () => {
    const yaml = `${START}    passwordEnv: UNSET\n    nmae: x\n    usr: x\n    pollMs: 1\n  - id: lab`;
    const lines = (await mistakes(yaml)).map((each) => Number(each.match(/\d+/)[0]));
    expect(lines).toEqual([4, 5, 6, 7, 8, 8, 8]);
  });

  test('names a configuration file that is not there', async () => {
    await expect(loadConfig('absent.yaml', env)).rejects.toThrow(/absent\.yaml: there is no such/);
  });

  test('points a literal password to the two ways that work', async () => {
    expect(await mistakes(`${START}    password: hunter2`)).toEqual([
      expect.stringMatching(/^line 4: .*"passwordEnv".*"passwordFile"/),
    ]);
  });

  test.each([
    ...['hunter2', '"hunter2', '*hunter2', '!hunter2', '|hunter2', '@hunter2', '{[hunter2]}'].map(
      (value) => `${START}    password: ${value}`,
    ),
    `${START}    password hunter2`,
    `${START}    password:hunter2`,
    `${START}\tpassword: hunter2`,
    `${START}    passwordEnv: hunter2`,
    `${START}    passwordEnv: HUNTER2`,
    `${START}    passwordFile: hunter2`,
    LAB.replace('lab.example', 'https://admin:hunter2@lab.example'),
    'rooms: [{ id: lab, password:hunter2 }]',
    'rooms: [{ id: lab, password: a,hunter2 }]',
  ])('never prints a password (%#)', async (yaml) => {
    const warn = vi.spyOn(process, 'emitWarning');
    onTestFinished(() => warn.mockRestore());
    expect((await mistakes(yaml)).join()).not.toMatch(/hunter2/i);
    expect(warn).not.toHaveBeenCalled();
  });
});

describe('the documentation', () => {
  const manual = () => readFile(new URL('../../docs/configuration.md', import.meta.url), 'utf8');

  test('has the current JSON Schema (else run: npm run docs:schema)', async () => {
    expect(await readFile(SCHEMA_FILE, 'utf8')).toBe(await renderSchema());
  });

  test('lists every key', async () => {
    const text = await manual();
    for (const key of Object.keys(roomSchema.entries)) expect(text).toContain(`| \`${key}\` `);
  });

  test('opens with a file that loads', async () => {
    const [, example] = (await manual()).match(/```yaml\n([^`]*)/);
    const rooms = await load(example, { 'secrets/lab.txt': 'secret\n' });
    expect(rooms.map(({ id }) => id)).toEqual(['boardroom', 'lab']);
  });
});
