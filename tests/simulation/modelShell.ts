import type { ModelDevice } from './modelDevice.ts';

type Handler = (device: ModelDevice, word: string) => unknown;

const capital = (word: string) => word[0].toUpperCase() + word.slice(1);

const READS: Record<string, (device: ModelDevice) => string> = {
  version: () => 'version Release - 4.6',
  'camera near source': ({ cameras }) => `camera near source ${cameras.selected.people}`,
  'camera near tracking get': () => 'camera near tracking off',
  'cameratracking near mode get': ({ framing }) => `cameratracking near mode ${framing}`,
  'vcbutton source get': ({ sharing }) => `vcbutton source get ${sharing ?? 'none'}`,
  'autoanswer get': ({ autoAnswer }) => `autoanswer ${autoAnswer}`,
  'systemsetting get selfview': ({ selfView }) => `systemsetting selfview ${capital(selfView)}`,
};

const WRITES: [RegExp, Handler][] = [
  [/^camera near ([12])$/, ({ cameras }, index) => (cameras.selected.people = Number(index))],
  [/^cameratracking near mode (\w+)$/, (device, mode) => (device.framing = mode)],
  [
    /^vcbutton play ([34])$/,
    (device, index) => (device.sharing = device.cameras.selected.content = Number(index)),
  ],
  [/^vcbutton stop$/, (device) => (device.sharing = null)],
  [/^autoanswer (\w+)$/, (device, mode) => (device.autoAnswer = mode)],
  [/^systemsetting selfview (\w+)$/, (device, mode) => (device.selfView = mode)],
  [/^sleep$/, (device) => device.sleep()],
  [/^wake$/, (device) => (device.asleep = false)],
];

export const isRead = (line: string) => line in READS;
export const wakes = (line: string) => /^(camera|vcbutton (play|source))/.test(line);

/** The lines that answer a command. With `ignores`, a write is acknowledged and has no effect. */
export function runLine(device: ModelDevice, line: string, ignores: boolean): string[] {
  if (line === 'notify callstatus') return [`${line} success`];
  if (line.endsWith(' register')) return [`${line}ed`];
  if (wakes(line)) device.asleep = false;
  if (isRead(line)) return [READS[line](device)];
  for (const [pattern, write] of WRITES) {
    const match = pattern.exec(line);
    if (!match) continue;
    if (!ignores) write(device, match[1]);
    return /^(sleep|wake)$/.test(line) ? [] : [line];
  }
  return ['error: command not found'];
}

/** For each kind of event, the line that would announce the present state. */
export function eventLinesOf(device: ModelDevice): string[] {
  return [
    device.muted ? 'mute near on' : 'mute near off',
    device.hidden ? 'videomute near on' : 'videomute near off',
    `volume ${device.volume >> 1}`,
    device.asleep ? 'listen going to sleep' : 'listen waking up',
    device.sharing ? 'Control event: vcbutton play' : 'Control event: vcbutton stop',
    `notification:callstatus:outgoing:${device.parties.length}:${device.parties[0]}`,
  ];
}
