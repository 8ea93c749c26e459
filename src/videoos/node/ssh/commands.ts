// Every line that can reach the device's shell, and every line from it that means something.
import * as v from 'valibot';
import {
  AUTO_ANSWER_MODES,
  cameraIndex,
  contentIndex,
  FRAMING_MODES,
  framingMode,
  SELF_VIEW_MODES,
  selfViewMode,
  type SshSetting,
  type SshSettings,
} from '../../sshValues.ts';

export interface Command {
  line: string;
  /** The line that answers it. Without one, the command is over after its echo. */
  reply?: RegExp;
  /** A sleeping device would wake up. */
  wakes?: boolean;
}

export type { SshSetting, SshSettings };

interface Setting<Value> {
  accepts: v.GenericSchema<unknown, Value>;
  set(value: Value): string;
  /** The value is the first group of its reply. */
  get: Command & { reply: RegExp };
  /** Undefined for a word that is not known here. */
  parse(word: string): Value | undefined;
}

/** Anchored, since `videomute near on` contains `mute near on`. */
const wholeLine = (pattern: string): RegExp => new RegExp(`^${pattern}$`, 'i');
/** Any value is an answer, also one from newer firmware. Only the question's echo is none. */
const valueAfter = (words: string): RegExp => wholeLine(`${words} (?!get$)(\\S+)`);

const oneOf =
  <Word extends string>(words: readonly Word[]) =>
  (word: string): Word | undefined =>
    words.find((one) => one === word);

function indexOrNull(word: string): number | null | undefined {
  if (['none', '-1', '0'].includes(word)) return null;
  return /^\d{1,3}$/.test(word) ? Number(word) : undefined;
}

export const SETTINGS: { [Name in SshSetting]: Setting<SshSettings[Name]> } = {
  camera: {
    accepts: cameraIndex,
    set: (index) => `camera near ${index}`,
    get: {
      line: 'camera near source',
      reply: valueAfter('camera near source'),
      wakes: true,
    },
    parse: indexOrNull,
  },
  tracking: {
    accepts: v.boolean(),
    set: (on) => `camera near tracking ${on ? 'on' : 'off'}`,
    get: {
      line: 'camera near tracking get',
      reply: valueAfter('camera near tracking'),
      wakes: true,
    },
    parse: (word) => (word === 'on' || word === 'off' ? word === 'on' : undefined),
  },
  framing: {
    accepts: framingMode,
    set: (mode) => `cameratracking near mode ${mode}`,
    get: {
      line: 'cameratracking near mode get',
      reply: valueAfter('cameratracking near mode'),
      // Not known for sure, but it is a reading of the tracking.
      wakes: true,
    },
    parse: oneOf(FRAMING_MODES),
  },
  contentSource: {
    accepts: v.nullable(contentIndex),
    set: (index) => (index === null ? 'vcbutton stop' : `vcbutton play ${index}`),
    get: {
      line: 'vcbutton source get',
      reply: valueAfter('vcbutton source get'),
      wakes: true,
    },
    parse: indexOrNull,
  },
  autoAnswer: {
    accepts: v.picklist(AUTO_ANSWER_MODES),
    set: (mode) => `autoanswer ${mode}`,
    get: { line: 'autoanswer get', reply: valueAfter('autoanswer') },
    parse: oneOf(AUTO_ANSWER_MODES),
  },
  selfView: {
    accepts: selfViewMode,
    set: (mode) => `systemsetting selfview ${mode}`,
    get: {
      line: 'systemsetting get selfview',
      reply: valueAfter('systemsetting selfview'),
    },
    parse: oneOf(SELF_VIEW_MODES),
  },
};

export const SLEEP: Command = { line: 'sleep' };
export const WAKE: Command = { line: 'wake' };

/** The wording of its reply is not known, so any line will do. */
export const KEEP_ALIVE: Command = { line: 'version', reply: /./ };

const registered = (acknowledgement: string): RegExp =>
  wholeLine(`(${acknowledgement}|info: event/notification already active:.*)`);

export const REGISTRATIONS: Command[] = [
  ...['sleep', 'mute', 'volume', 'vcbutton'].map((name) => ({
    line: `${name} register`,
    reply: registered(`${name} registered`),
  })),
  { line: 'notify callstatus', reply: registered('notify callstatus success') },
];

export const FAILURE = /^error: /i;

const EVENTS = {
  mute: wholeLine('mute near (on|off)'),
  videoMute: wholeLine('videomute near (on|off)'),
  volume: wholeLine('volume \\d{1,2}'),
  sleep: wholeLine('listen going to sleep'),
  wake: wholeLine('listen waking up'),
  content: wholeLine('Control event: vcbutton (play|stop|farplay|farstop)'),
  // Names and addresses in it hold colons, so it cannot be parsed.
  call: /^notification:callstatus:/i,
};

/** What may have changed. It carries no value: read that over REST. */
export type SshEvent = keyof typeof EVENTS;

export function eventOf(line: string): SshEvent | undefined {
  return (Object.keys(EVENTS) as SshEvent[]).find((event) => EVENTS[event].test(line));
}
