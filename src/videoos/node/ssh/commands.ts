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
  type AutoAnswerMode,
  type FramingMode,
  type SelfViewMode,
} from '../../sshValues.ts';

export interface Command {
  line: string;
  /** The line that answers it. Without one, the command is over after its echo. */
  reply?: RegExp;
  /** A sleeping device would wake up. */
  wakes?: boolean;
}

/** What the command line can read and set. */
export interface SshSettings {
  /** The index of the camera in use. Reads as null if there is none. */
  camera: number | null;
  tracking: boolean;
  framing: FramingMode;
  /** The index of the input that is shared. Null stops sharing. */
  contentSource: number | null;
  autoAnswer: AutoAnswerMode;
  selfView: SelfViewMode;
}

export type SshSetting = keyof SshSettings;

interface Setting<Value> {
  accepts: v.GenericSchema<unknown, Value>;
  set(value: Value): string;
  /** The value is the first group of its reply. */
  get: Command & { reply: RegExp };
  parse(word: string): Value;
}

/** Anchored, since `videomute near on` contains `mute near on`. */
const wholeLine = (pattern: string): RegExp => new RegExp(`^${pattern}$`, 'i');
const oneOf = (words: readonly string[]): string => `(${words.join('|')})`;
const indexOrNull = (word: string): number | null => (Number(word) > 0 ? Number(word) : null);

export const SETTINGS: { [Name in SshSetting]: Setting<SshSettings[Name]> } = {
  camera: {
    accepts: cameraIndex,
    set: (index) => `camera near ${index}`,
    get: {
      line: 'camera near source',
      reply: wholeLine('camera near source (-1|[1-4])'),
      wakes: true,
    },
    parse: indexOrNull,
  },
  tracking: {
    accepts: v.boolean(),
    set: (on) => `camera near tracking ${on ? 'on' : 'off'}`,
    get: {
      line: 'camera near tracking get',
      reply: wholeLine('camera near tracking (on|off)'),
      wakes: true,
    },
    parse: (word) => word === 'on',
  },
  framing: {
    accepts: framingMode,
    set: (mode) => `cameratracking near mode ${mode}`,
    get: {
      line: 'cameratracking near mode get',
      reply: wholeLine(`cameratracking near mode ${oneOf(FRAMING_MODES)}`),
      // Not known for sure, but it is a reading of the tracking.
      wakes: true,
    },
    parse: (word) => word as FramingMode,
  },
  contentSource: {
    accepts: v.nullable(contentIndex),
    set: (index) => (index === null ? 'vcbutton stop' : `vcbutton play ${index}`),
    get: {
      line: 'vcbutton source get',
      reply: wholeLine('vcbutton source get (\\d{1,3}|none)'),
      wakes: true,
    },
    parse: indexOrNull,
  },
  autoAnswer: {
    accepts: v.picklist(AUTO_ANSWER_MODES),
    set: (mode) => `autoanswer ${mode}`,
    get: { line: 'autoanswer get', reply: wholeLine(`autoanswer ${oneOf(AUTO_ANSWER_MODES)}`) },
    parse: (word) => word as AutoAnswerMode,
  },
  selfView: {
    accepts: selfViewMode,
    set: (mode) => `systemsetting selfview ${mode}`,
    get: {
      line: 'systemsetting get selfview',
      reply: wholeLine(`systemsetting selfview ${oneOf(SELF_VIEW_MODES)}`),
    },
    parse: (word) => word as SelfViewMode,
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
