import { partiesIn } from '../../room/calls.ts';
import type { Parts } from '../../room/state.ts';
import type { RuleEvent } from './config.ts';

type Observed = Pick<Parts, 'audio' | 'calls' | 'apps' | 'content'>;

/** The parts that each event is derived from. */
export const PARTS_FOR: Record<RuleEvent, (keyof Observed)[]> = {
  callStarted: ['calls', 'apps'],
  callEnded: ['calls', 'apps'],
  ringing: ['calls'],
  sharingStarted: ['content'],
  sharingEnded: ['content'],
  muted: ['audio'],
  unmuted: ['audio'],
  roomReset: [],
  problemReported: [],
};

/** Whether a call is connected, or Teams or Zoom is in a meeting. `null` is unknown. */
export function inCall({ calls, apps }: Pick<Parts, 'calls' | 'apps'>): boolean | null {
  if (!calls) return null;
  return partiesIn(calls, 'connected').length > 0 || Boolean(apps?.some((app) => app.inMeeting));
}

/** What happened between two states. A value that is unknown in either gives no event. */
export function eventsBetween(before: Observed, after: Observed): RuleEvent[] {
  // A meeting that only now becomes visible has not just started.
  const appsKnown = before.apps && after.apps;
  const changes: [(state: Observed) => boolean | null | undefined, RuleEvent, RuleEvent?][] = [
    [({ calls }) => calls && partiesIn(calls, 'incoming').length > 0, 'ringing'],
    [({ calls, apps }) => inCall({ calls, apps: appsKnown && apps }), 'callStarted', 'callEnded'],
    [({ content }) => content?.sharing, 'sharingStarted', 'sharingEnded'],
    [({ audio }) => audio?.muted, 'muted', 'unmuted'],
  ];
  return changes.flatMap(([read, began, ended]) => {
    const [was, is] = [read(before), read(after)];
    if (was === false && is === true) return [began];
    return was === true && is === false && ended ? [ended] : [];
  });
}
