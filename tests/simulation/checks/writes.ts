import { OPPOSITE_EVENTS, RULES } from '../site.ts';
import type { Ask } from '../traffic.ts';
import type { Check, Evidence } from './check.ts';
import { checkResetStep, isResetStep } from './reset.ts';
import { onSeenChange } from './seenChanges.ts';
import {
  actionOf,
  changesOfControl,
  commandOf,
  isNearMove,
  isSame,
  limitOf,
  makesPrivate,
  overrules,
  reveals,
  writeOf,
  type Change,
} from './wishes.ts';

interface Wish extends Change {
  by: 'command' | 'action' | 'rule';
  /** A rule's request is made up from its first and last steps. */
  ask: Pick<Ask, 'line' | 'arrivedAt' | 'endedAt' | 'isRepeat'>;
}

/** A wish that the gateway has acted on, or a change that it has seen. */
interface Newer extends Change {
  askedAt: number;
  knownAt: number;
}

/** After a failure is reported, the history runs on for this long, so that a late step shows. */
const AFTER_FAILURE_MS = 6000;

/**
 * Each write that leaves needs a wish that has not been answered, and that no newer one has
 * overruled. No wish gets two.
 */
export function writesAreWanted(evidence: Evidence): Check {
  const { world, conditions, fail } = evidence;
  const { clock, traffic } = world;
  const wishes: Wish[] = [];
  const newer: Newer[] = [];
  const limits = new Set<unknown>();
  const presses = new Set<string>();
  const ran: Change[] = [];
  const wanted = new WeakSet<object>();
  const ruleRuns = new Map<string[], Wish['ask']>();
  let failedAt = -Infinity;

  const noteNewer = (change: Change, askedAt: number) =>
    newer.push({ setting: change.setting, value: change.value, askedAt, knownAt: clock.now });
  onSeenChange(evidence, noteNewer);

  traffic.on('asked', (ask) => {
    if (ask.line.startsWith('GET')) return;
    const command = commandOf(ask.line);
    if (command) wishes.push({ ...command, by: 'command', ask });
    for (const one of actionOf(ask.line)?.changes ?? []) wishes.push({ ...one, by: 'action', ask });
    if (limitOf(ask.line)) limits.add(limitOf(ask.line));
  });

  traffic.on('answered', ({ line, headers, isRepeat, arrivedAt, reply }) => {
    if (line.startsWith('GET')) return;
    const mayHaveSteps = actionOf(line) || line.startsWith('PUT');
    if (mayHaveSteps && (reply.status >= 500 || /"failed":\[[^\]]/.test(reply.body))) {
      failedAt = clock.now;
    }
    const press = headers['roomdeck-press'];
    const isNew = !isRepeat && !presses.has(press);
    if (press) presses.add(press);
    const change = isNearMove(line) ? { setting: 'move', value: null } : commandOf(line);
    if (change && isNew && reply.status < 300) noteNewer(change, arrivedAt);
  });

  /** Returns whether the write is a web request of a rule. Their order has a check of its own. */
  function followRules({ setting, value }: Change) {
    const [event, step] = setting === 'request' ? value.split('/') : [];
    const lane = OPPOSITE_EVENTS.find((events) => events.includes(event));
    if (!lane) return false;
    if (ruleRuns.has(lane)) ruleRuns.get(lane).endedAt ??= clock.now;
    if (step !== '1') return true;
    const ask = { line: `the rule for ${event}`, arrivedAt: clock.now, isRepeat: false };
    ruleRuns.set(lane, ask);
    for (const change of changesOfControl(event, RULES[event])) {
      if (!reveals(change)) wishes.push({ ...change, by: 'rule', ask });
    }
    return true;
  }

  function overrulerOf(wish: Wish) {
    if (wish.by === 'command' || makesPrivate(wish)) return undefined;
    const newest = newer
      .filter(({ setting, knownAt }) => overrules(setting, wish.setting) && knownAt < clock.now)
      .toSorted((one, other) => one.askedAt - other.askedAt)
      .at(-1);
    return newest?.askedAt > wish.ask.arrivedAt && !isSame(newest, wish) ? newest : undefined;
  }

  traffic.on('sent', (exchange) => {
    const { line } = exchange;
    const write = writeOf(line);
    if (!write || followRules(write)) return;
    if (write.setting === 'volume' && limits.has(write.value)) return;
    const all = wishes.filter((wish) => isSame(wish, write));
    const open = all.filter(({ ask }) => ask.endedAt === undefined);
    const valid = open.filter((wish) => !overrulerOf(wish));
    if (valid.length > 0) {
      wanted.add(exchange);
      // A rule's event came at some time before its first step.
      const times = valid.map(({ by, ask }) => (by === 'rule' ? -Infinity : ask.arrivedAt));
      noteNewer(write, Math.min(...times));
    } else if (open.length > 0) {
      const { setting, value, askedAt } = overrulerOf(open[0]);
      const older = `"${open[0].ask.line}" of ${open[0].ask.arrivedAt} ms`;
      fail(`"${line}" for ${older} undid the newer wish ${setting} ${value} of ${askedAt} ms`);
    } else if (conditions.site.reset && isResetStep(write)) checkResetStep(evidence, write);
    else if (all.length > 0) fail(`"${line}" left after "${all.at(-1).ask.line}" had ended`);
    else fail(`"${line}" left, but nobody had asked for it`);
  });

  traffic.on('ran', (exchange) => {
    if (!wanted.has(exchange)) return;
    const write = writeOf(exchange.line);
    ran.push(write);
    const asked = wishes.filter((wish) => isSame(wish, write) && !wish.ask.isRepeat);
    if (ran.filter((one) => isSame(one, write)).length > asked.length) {
      fail(`"${exchange.line}" ran more often than it was asked for`);
    }
  });

  const missing = () => clock.now < failedAt + AFTER_FAILURE_MS && 'a failure was just reported';
  return { atRest: { withinMs: Infinity, missing } };
}
