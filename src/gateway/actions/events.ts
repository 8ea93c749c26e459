import { partiesIn } from '../../room/calls.ts';
import type { Parts } from '../../room/state.ts';
import type { RuleEvent } from './config.ts';

type Observed = Pick<
  Parts,
  'audio' | 'calls' | 'apps' | 'content' | 'deviceMode' | 'mode' | 'system'
>;

/** The parts that each event is derived from. */
export const PARTS_FOR: Record<RuleEvent, (keyof Observed)[]> = {
  callStarted: ['calls', 'apps'],
  callEnded: ['calls', 'apps'],
  ringing: ['calls'],
  sharingStarted: ['content'],
  sharingEnded: ['content'],
  muted: ['audio'],
  unmuted: ['audio'],
  laptopStarted: ['deviceMode', 'mode'],
  laptopEnded: ['deviceMode', 'mode'],
  asleep: ['system'],
  awake: ['system'],
  roomReset: [],
  problemReported: [],
};

const OPPOSITES: [RuleEvent, RuleEvent][] = [
  ['callStarted', 'callEnded'],
  ['sharingStarted', 'sharingEnded'],
  ['muted', 'unmuted'],
  ['laptopStarted', 'laptopEnded'],
  ['asleep', 'awake'],
];

export function oppositeOf(event: RuleEvent): RuleEvent | undefined {
  return OPPOSITES.find((pair) => pair.includes(event))?.find((other) => other !== event);
}

/** Whether a call is connected, or Teams or Zoom is in a meeting. `null` is unknown. */
export function inCall({ calls, apps }: Pick<Parts, 'calls' | 'apps'>): boolean | null {
  if (!calls) return null;
  return partiesIn(calls, 'connected').length > 0 || Boolean(apps?.some((app) => app.inMeeting));
}

/** What happened between two states. A value that is unknown in either gives no event. */
export function eventsBetween(before: Observed, after: Observed): RuleEvent[] {
  // A meeting that only now becomes visible has not just started.
  const appsKnown = before.apps && after.apps;
  // Older firmware has `mode` but no `deviceMode`. They are read at different times, so a
  // comparison of one with the other could show a change that never was.
  const hasRoute = before.deviceMode ?? after.deviceMode;
  const changes: [(state: Observed) => boolean | null | undefined, RuleEvent][] = [
    [({ calls }) => calls && partiesIn(calls, 'incoming').length > 0, 'ringing'],
    [({ calls, apps }) => inCall({ calls, apps: appsKnown && apps }), 'callStarted'],
    [({ content }) => content?.sharing, 'sharingStarted'],
    [({ audio }) => audio?.muted, 'muted'],
    [({ deviceMode, mode }) => (hasRoute ? deviceMode?.on : mode?.deviceMode), 'laptopStarted'],
    [({ system }) => system?.asleep, 'asleep'],
  ];
  return changes.flatMap(([read, began]) => {
    const [was, is] = [read(before), read(after)];
    if (was === false && is === true) return [began];
    return (was === true && is === false && oppositeOf(began)) || [];
  });
}
