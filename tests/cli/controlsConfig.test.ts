import { readFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { loadConfig } from '../../src/cli/config/loadConfig.ts';
import { RULE_EVENTS } from '../../src/gateway/actions/config.ts';
import { DataFolder } from '../../src/gateway/storage/dataFolder.ts';
import { CONTROL_ICONS } from '../../src/room/controls.ts';
import { tempFolder } from '../gateway/running.ts';

const FULL = readFileSync(new URL('fullExample.yaml', import.meta.url), 'utf8');
const env = {
  ROOM_PASSWORD: 'room',
  BROKER_PASSWORD: 'broker',
  PROJECTOR_PASSWORD: 'projector',
  LIGHTS_TOKEN: 'Bearer token',
};

async function load(yaml, scenes = ['presentation']) {
  const folder = await tempFolder();
  await writeFile(join(folder, 'roomdeck.yaml'), yaml);
  const data = new DataFolder(folder);
  const blank = { preset: null, volume: null, muted: null, videoHidden: null };
  await data.room('boardroom').update((stored) => ({
    ...stored,
    scenes: scenes.map((name) => ({ id: name, name, ...blank })),
  }));
  return loadConfig(join(folder, 'roomdeck.yaml'), env, data);
}

const mistakes = (yaml) =>
  load(yaml).then(
    () => [],
    ({ message }) => message.split('\n').map((line) => line.replace(/^\S*roomdeck\.yaml, /, '')),
  );

test('a step can have a name', async () => {
  const { rooms } = await load(
    FULL.replace('- scene: Presentation', '- { name: Licht, scene: Presentation }'),
  );
  expect(rooms[0].controls[0].steps.at(-1)).toEqual({
    kind: 'scene',
    name: 'Presentation',
    label: 'Licht',
  });
});

test('reads displays, controls, rules and the broker, with their secrets', async () => {
  const { rooms, missingScenes } = await load(FULL);
  expect(missingScenes).toEqual([]);
  expect(rooms[0]).toMatchObject({
    mqtt: {
      host: 'broker.example.com',
      port: 1883,
      tls: false,
      password: 'broker',
      commands: true,
    },
    displays: [
      {
        id: 'projector',
        name: 'Beamer Süd',
        host: '192.0.2.20',
        port: 4352,
        password: 'projector',
      },
    ],
    rules: [{ when: 'callStarted', run: 'present' }],
  });
  expect(rooms[0].controls[0].steps).toEqual([
    { kind: 'display', id: 'projector', power: 'on', input: '31' },
    {
      kind: 'http',
      method: 'POST',
      url: 'http://192.0.2.30/scene',
      body: '{"level":20}',
      headers: { authorization: 'Bearer token' },
    },
    { kind: 'tcp', host: '192.0.2.40', port: 4999, send: 'BLINDS DOWN\r', encoding: 'utf8' },
    { kind: 'mqtt', topic: 'boardroom/sign', payload: 'busy', retain: false },
    { kind: 'scene', name: 'Presentation' },
  ]);
});

test.each([
  ["'31'", '31'],
  ['power: on', 'power: ON'],
  ['commands: true', 'commands: Yes'],
  ['callStarted', 'callstarted'],
  ['192.0.2.20', '192.0.2.20:4352'],
  ['url: http:', 'method: post\n              url: http:'],
])('takes %s written as %s', async (usual, other) => {
  expect((await load(FULL.replace(usual, other))).rooms).toEqual((await load(FULL)).rooms);
});

test('leaves commands off unless they are turned on', async () => {
  expect((await load(FULL.replace('  commands: true\n', ''))).rooms[0].mqtt.commands).toBe(false);
});

describe('a mistake', () => {
  test.each([
    ['mqtt:\n', 'mqqt:\n', /^line 1: .* mean "mqtt"/],
    ['mqtt://', 'http://', /^line 2: url: Write mqtt:\/\/HOST/],
    ['  url: mqtt', '  host: mqtt', /^line 2: .* mean "url"/],
    ['  user: roomdeck\n', '', /^line 1: .* no "user"/],
    ['BROKER_PASSWORD', 'UNSET', /^line 4: .*UNSET to the broker's password/],
    ['commands: true', 'commands: maybe', /^line 5: .*true or false/],
    [/^mqtt:[^]*?(?=rooms)/, '', /^line 18: This step needs a broker/],
    ['PROJECTOR_PASSWORD', 'UNSET', /^line 11: .*UNSET to the display's password/],
    ['pjlink:', 'address:', /^line 11: .* mean "pjlink"/],
    ['pjlink: 192.0.2.20, ', '', /^line 11: This display has no "pjlink"/],
    ['192.0.2.20', '"192.0.2.20:99999"', /^line 11: pjlink: .*1 to 65535/],
    ['    controls:', '      - { id: Projector, pjlink: a }\n$&', /^line 12: .*used on line 11/],
    ['icon: presentation', 'icon: beamer', /^line 15: "icon" .*presentation, projector/],
    ['do:', 'steps:', /^line 16: .* mean "do"/],
    ['{ id: projector, power', '{ id: projecter, power', /^line 17: .* mean "projector"/],
    ['{ id: projector, power', '{ id: tv, power', /^line 17: Unknown display "tv".*"projector"/],
    ['power: on', 'power: off', /^line 17: .* takes no input/],
    [", power: on, input: '31'", '', /^line 17: .* does nothing/],
    ["'31'", 'HDMI1', /^line 17: "input" .*two digits/],
    ['url: http://', 'url: ', /^line 19: url: .*http:\/\//],
    [`'{"level":20}'`, '{ level: 20 }', /^line 20: "body" .*single quotes/],
    ['LIGHTS_TOKEN', 'UNSET', /^line 21: Authorization: Set the variable UNSET/],
    ['{ env:', '{ enviroment:', /^line 21: .*\{ env: VARIABLE \}/],
    [':4999', '', /^line 22: address: Write HOST:PORT/],
    ['"BLINDS DOWN\\r"', "'BLINDS DOWN\\r'", /^line 22: .*double quotes/],
    ['boardroom/sign', 'roomdeck/boardroom/set/muted', /^line 23: .*Roomdeck's own/],
    ['boardroom/sign', 'boardroom/+', /^line 23: "topic" .*without/],
    ['- scene', '  scene', /^line 24: A step does one thing/],
    ['- scene: Presentation', '- name: Lights', /^line 24: This step is empty/],
    ['- scene', '- sceen', /^line 24: .* mean "scene"/],
    ['- scene', '- wait', /^line 24: Unknown key "wait".*display, http/],
    ['scene: Presentation', 'Presentation', /^line 24: .*Write a step like/],
    ['callStarted', 'callStart', /^line 26: "when" .*callStarted, callEnded/],
    ['run: present', 'run: presnet', /^line 26: Unknown control "presnet".* mean "present"/],
  ])('%s as %s is reported once, with its line and a cure', async (right, wrong, expected) => {
    expect(await mistakes(FULL.replace(right, wrong))).toEqual([expect.stringMatching(expected)]);
  });

  test('does not hide the others', async () => {
    const yaml = FULL.replace('name: Present', 'nmae: Present')
      .replace('LIGHTS_TOKEN', 'UNSET')
      .replace('Presentation', 'Lecture')
      .replace('run: present', 'run: x');
    const lines = (await mistakes(yaml)).map((each) => Number(each.match(/\d+/)[0]));
    expect(lines).toEqual([14, 21, 24, 26]);
  });

  test.each([
    ['mqtt://', 'mqtt://me:hunter2@'],
    ['http://', 'http://me:hunter2@'],
    ['passwordEnv: PROJECTOR_PASSWORD', 'password: hunter2'],
    ['LIGHTS_TOKEN', 'hunter2'],
    ['{ env: LIGHTS_TOKEN }', '"hunter2 \\u2603"'],
  ])('never prints the secret in %s', async (right, wrong) => {
    const found = await mistakes(FULL.replace(right, wrong));
    expect(found).toHaveLength(1);
    expect(found[0]).not.toContain('hunter2');
  });
});

test('tells a misspelt scene from a room that has saved none yet', async () => {
  expect((await load(FULL, ['Presentatoin'])).missingScenes).toEqual([
    { line: 24, message: expect.stringMatching(/mean "Presentatoin"/), noneSaved: false },
  ]);
  expect((await load(FULL, [])).missingScenes).toEqual([
    { line: 24, message: expect.stringMatching(/Save it on the panel/), noneSaved: true },
  ]);
});

test('both examples of the manual load, and it lists every icon and event', async () => {
  const page = readFileSync(new URL('../../docs/controls.md', import.meta.url), 'utf8');
  const examples = [...page.matchAll(/```yaml\n([^`]*)/g)].map(([, yaml]) => yaml);
  const found = examples.map((yaml) =>
    mistakes(yaml.replace('BOARDROOM_PASSWORD', 'ROOM_PASSWORD')),
  );
  expect(await Promise.all(found)).toEqual([[], []]);
  for (const name of [...CONTROL_ICONS, ...RULE_EVENTS]) expect(page).toContain(`\`${name}\``);
});
