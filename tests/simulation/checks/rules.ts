import { OPPOSITE_EVENTS, RULES } from '../site.ts';
import type { Exchange } from '../traffic.ts';
import type { Check, Evidence } from './check.ts';

/** What each pair of events is about. The first of a pair comes when that goes on. */
const SETTINGS = ['mute', 'call', 'sharing', 'laptop', 'sleep'];
/** A request in flight, and then the opposite rule's own steps. */
const LAST_WORD_MS = 45_000;

/** A rule runs only for a true event, never beside its opposite, and the last event wins. */
export function rulesTakeTurns({ world, conditions, timeline, fail }: Evidence): Check {
  const { device, traffic } = world;
  const runs: Record<string, number> = {};
  const lanes = OPPOSITE_EVENTS.map((events, at) => ({
    events,
    setting: SETTINGS[at],
    /** The newest web request of this pair. */
    last: undefined as { event: string; step: number; exchange: Exchange; opening } | undefined,
  }));
  if (!conditions.site.rules) return {};

  traffic.on('sent', (exchange) => {
    const [, event, number] = /^HTTP (\w+)\/(\d)/.exec(exchange.line) ?? [];
    const lane = event && lanes.find(({ events }) => events.includes(event));
    if (!lane) return;
    const { last, events, setting } = lane;
    const step = Number(number);
    lane.last = { event, step, exchange, opening: world.openings };
    const isOpposite = last && last.event !== event;
    if (isOpposite && step > 1) fail(`The rule for ${event} went on after that for ${last.event}`);
    if (isOpposite && last.exchange.endedAt === undefined) {
      fail(`The rule for ${event} began while that for ${last.event} had a request in flight`);
    }
    if (step > 1) return;
    const isOn = event === events[0];
    const happened = timeline.of(setting).filter(({ value, from }) => value === isOn && from >= 0);
    runs[event] = (runs[event] ?? 0) + 1;
    if (runs[event] > happened.length) fail(`The rule for ${event} ran without its event`);
  });

  function missing() {
    const unfinished = lanes.find(
      ({ last }) => last?.opening === world.openings && last.step < RULES[last.event].length,
    );
    // A rule does not fire across a time in which its state was unknown.
    if (!conditions.isQuick) return undefined;
    if (unfinished) return `the rule for ${unfinished.last.event} has not finished`;
    const { last } = lanes[0];
    const isWrong = last && (last.event === 'muted') !== device.muted;
    return isWrong && `the last rule was that for ${last.event}, which is no longer true`;
  }
  return { atRest: { withinMs: LAST_WORD_MS, missing } };
}
