import type { Device } from '../device/device.ts';
import { softwareVersions } from '../options.ts';
import type { Topic } from './events.ts';

export interface CommandContext {
  device: Device;
  /** What this login has registered for. */
  topics: Set<Topic>;
}

/** Gets the pattern's first group, and returns the reply's lines. */
type Handler = (context: CommandContext, word: string) => string | string[];

const ILLEGAL = 'error: command has illegal parameters';

/** The reads that a real device answers only after waking up. */
function waking(handler: Handler): Handler {
  return (context, word) => {
    context.device.modes.asleep = false;
    return handler(context, word);
  };
}

function register({ topics }: CommandContext, topic: Topic, acknowledgement: string): string {
  if (topics.has(topic)) return `info: event/notification already active:${topic}`;
  topics.add(topic);
  return acknowledgement;
}

const chooseCamera: Handler = ({ device: { cameras } }, index) =>
  cameras.choose('SRC_PEOPLE', Number(index)) ? `camera near ${index}` : ILLEGAL;

const tracking: Handler = ({ device: { cameras } }, word) => {
  const camera = cameras.selected('SRC_PEOPLE');
  if (word !== 'get') {
    if (!camera?.trackable) return 'error: the camera does not support tracking';
    camera.tracking = word === 'on';
  }
  return `camera near tracking ${camera?.tracking ? 'on' : 'off'}`;
};

const framing: Handler = ({ device: { modes } }, word) => {
  if (word !== 'get') modes.framing = word;
  return `cameratracking near mode ${modes.framing}`;
};

const play: Handler = ({ device: { cameras, collaboration, clock } }, index) => {
  if (!cameras.choose('SRC_CONTENT', Number(index))) return ILLEGAL;
  collaboration.content = { sourceType: 'HDMI', start: clock.now() };
  return `vcbutton play ${index}`;
};

const stop: Handler = ({ device: { collaboration } }) => {
  collaboration.content = null;
  return 'vcbutton stop';
};

const contentSource: Handler = ({ device: { cameras, collaboration } }) => {
  // Content that is cast over the network comes from none of the inputs.
  const wired = collaboration.content?.sourceType === 'HDMI';
  return `vcbutton source get ${(wired && cameras.selected('SRC_CONTENT')?.index) || 'none'}`;
};

const autoAnswer: Handler = ({ device: { modes } }, word) => {
  if (word !== 'get') modes.autoAnswer = word;
  return `autoanswer ${modes.autoAnswer}`;
};

const selfView: Handler = ({ device: { modes } }, word) => {
  if (word) modes.selfView = word;
  return `systemsetting selfview ${word || modes.selfView.replace(/^./, (first) => first.toUpperCase())}`;
};

const COMMANDS: [RegExp, Handler][] = [
  [/^version$/, ({ device }) => `version Release - ${softwareVersions[device.settings.firmware]}`],
  [/^camera near ([1-4])$/, waking(chooseCamera)],
  [
    /^camera near source$/,
    waking(
      ({ device }) => `camera near source ${device.cameras.selected('SRC_PEOPLE')?.index ?? -1}`,
    ),
  ],
  [/^camera near tracking (on|off|get)$/, waking(tracking)],
  [/^cameratracking near mode (off|speaker|group|groupwithtransition|get)$/, waking(framing)],
  [/^vcbutton play (\d+)$/, waking(play)],
  [/^vcbutton stop$/, stop],
  [/^vcbutton source get$/, waking(contentSource)],
  [
    /^(sleep|wake)$/,
    ({ device }, word) => {
      // A call keeps the device awake, and nothing says that the command had no effect.
      device.modes.asleep = word === 'sleep' && device.calls.live().length === 0;
      return [];
    },
  ],
  [/^autoanswer (yes|no|donotdisturb|get)$/, autoAnswer],
  [/^systemsetting selfview (on|off|auto)$/, selfView],
  [/^systemsetting get selfview$/, selfView],
  [
    /^(mute|volume|sleep|vcbutton) register$/,
    (context, topic) => register(context, topic as Topic, `${topic} registered`),
  ],
  [
    /^notify callstatus$/,
    (context) => register(context, 'callstatus', 'notify callstatus success'),
  ],
];

const KNOWN_WORD =
  /^(camera|cameratracking|vcbutton|sleep|wake|autoanswer|systemsetting|mute|volume|notify|version)\b/;

/** Runs one line, and returns the lines of its reply. */
export function runCommand(context: CommandContext, line: string): string[] {
  for (const [pattern, handler] of COMMANDS) {
    const match = pattern.exec(line);
    if (match) return [handler(context, match[1] ?? '')].flat();
  }
  return [KNOWN_WORD.test(line) ? ILLEGAL : 'error: command not found'];
}
