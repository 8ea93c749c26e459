// What the lines to and from the gateway mean.
import { CONTROLS, SCENES } from '../site.ts';

export interface Change {
  setting: string;
  value: unknown;
}

type Table = [RegExp, string, (word: string) => unknown][];

const isTrue = (word: string) => word === 'true';

/** These read the same on their way to the gateway and from it. */
const REST: Table = [
  [/^POST \/rest\/audio\/muted (\w+)/, 'mute', isTrue],
  [/^POST \/rest\/video\/local\/mute \{"mute":(\w+)/, 'video', isTrue],
  [/^POST \/rest\/audio\/volume (\d+)/, 'volume', Number],
  [/^POST \/rest\/cameras\/near\/presets\/(\d) .*"activate"/, 'preset', Number],
  [/^POST \/rest\/cameras\/near\/presets\/(\d) .*"store"/, 'storedPreset', Number],
  [/^POST \/rest\/conferences .*"address":"(.*?)"/, 'dial', String],
  [/^DELETE \/rest\/conferences\/(\d)/, 'hangUp', String],
];

const ASKED: Table = [
  ...REST,
  [/^PUT \/camera \{"index":(\d)/, 'camera', Number],
  [/^PUT \/framing \{"mode":"(\w+)/, 'framing', String],
  [/^PUT \/self-view \{"mode":"(\w+)/, 'selfView', String],
  [/^PUT \/sharing \{"on":(\w+)/, 'sharing', isTrue],
  [/^PUT \/sleep \{"on":(\w+)/, 'sleep', isTrue],
  [/^PUT \/do-not-disturb \{"on":(\w+)/, 'doNotDisturb', isTrue],
];

const SENT: Table = [
  ...REST,
  [/^SSH camera near (\d)$/, 'camera', Number],
  [/^SSH cameratracking near mode (?!get)(\w+)/, 'framing', String],
  [/^SSH systemsetting selfview (\w+)/, 'selfView', String],
  [/^SSH vcbutton (play|stop)/, 'sharing', (word) => word === 'play'],
  [/^SSH (sleep|wake)$/, 'sleep', (word) => word === 'sleep'],
  [/^SSH autoanswer (?!get)(\w+)/, 'doNotDisturb', (word) => word === 'donotdisturb'],
  [/^HTTP (.*)/, 'request', String],
];

function lookUp(table: Table, line: string): Change | undefined {
  if (line.startsWith('GET')) return undefined;
  for (const [pattern, setting, parse] of table) {
    const match = pattern.exec(line);
    if (match) return { setting, value: parse(match[1]) };
  }
  return undefined;
}

/** The one change that a command to the gateway asks for. */
export const commandOf = (line: string) => lookUp(ASKED, line);

/** The change that a request from the gateway makes. Camera moves have a check of their own. */
export const writeOf = (line: string) => lookUp(SENT, line);

export const limitOf = (line: string) => Number(/^PUT \/options .*Limit":(\d+)/.exec(line)?.[1]);

export const changesOfScene = (name: string): Change[] =>
  Object.entries(SCENES[name]).map(([setting, value]) => ({ setting, value }));

/** Each change has the number of its step. */
export const changesOfControl = (id: string, steps: string[]) =>
  steps.flatMap((name, at) =>
    (name === 'http'
      ? [{ setting: 'request', value: `${id}/${at + 1}` }]
      : changesOfScene(name)
    ).map((change) => ({ ...change, step: at + 1 })),
  );

/** The scene or control that a request to the gateway runs. */
export function actionOf(line: string) {
  const [, kind, id] = /^POST \/(scene|control)s\/(\w+)\/run/.exec(line) ?? [];
  if (!kind) return undefined;
  return {
    kind,
    changes: kind === 'scene' ? changesOfScene(id) : changesOfControl(id, CONTROLS[id]),
  };
}

export const isSame = (one: Change, other: Change) =>
  one.setting === other.setting && one.value === other.value;

const isPrivacy = ({ setting }: Change) => setting === 'mute' || setting === 'video';
export const makesPrivate = (change: Change) => isPrivacy(change) && change.value === true;
export const reveals = (change: Change) => isPrivacy(change) && change.value === false;

/** These all decide what the picture shows. */
const AIM = ['move', 'preset', 'camera', 'framing'];

/** Whether a newer wish for one setting overrules an older action's wish for another. */
export const overrules = (newer: string, older: string) =>
  older !== 'request' && (newer === older || (AIM.includes(newer) && AIM.includes(older)));

export const isNearMove = (line: string) => /^POST \/rest\/cameras\/near.*moveStart/.test(line);
