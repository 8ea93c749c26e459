import type { Ask } from '../traffic.ts';
import type { Check, Evidence } from './check.ts';
import {
  actionOf,
  commandOf,
  isNearMove,
  isSame,
  limitOf,
  makesPrivate,
  overrules,
  writeOf,
  type Change,
} from './wishes.ts';

const DEADLINE_MS = { scene: 25_000, control: 290_000, ssh: 25_000 };
/** A second tap within this time gets the first one's result. */
const DOUBLE_TAP_MS = 500;
/** With no panel open, the gateway may see a change this much later. */
const SEEN_WITHIN_MS = 65_000;

/** What the gateway reports as done or skipped was so, and it reports in time. */
export function doneWasTrue({ world, conditions, timeline, fail }: Evidence): Check {
  const { clock, device, traffic } = world;
  let awaited: { ask: Ask; withinMs: number }[] = [];

  const wasAccepted = (change: Change, since: number) =>
    traffic.exchanges.some(
      ({ line, sentAt, acceptedAt }) =>
        sentAt >= since && acceptedAt !== undefined && isSame(writeOf(line) ?? {}, change),
    );
  /** A volume may have been turned down to any limit that was ever set. */
  const valuesFor = ({ setting, value }: Change) => [
    value,
    ...traffic.asks
      .map(({ line }) => limitOf(line))
      .filter((to) => setting === 'volume' && to < value),
  ];

  function wasTrue(change: Change, since: number) {
    const { setting, value } = change;
    if (setting === 'request') return wasAccepted(change, since);
    if (setting === 'storedPreset') return device.cameras.storedPresets[value];
    // Where a camera points cannot be read.
    if (setting === 'preset')
      return wasAccepted(change, since) && device.cameras.storedPresets[value];
    // A device may round a volume to an even number.
    const isNear = (had, wanted) =>
      had === wanted || (setting === 'volume' && Math.abs(had - wanted) <= wanted % 2);
    const values = timeline.since(setting, since);
    return valuesFor(change).some((wanted) => values.some((had) => isNear(had, wanted)));
  }

  function hadRival({ setting }: Change, ask: Ask, since: number) {
    const settingsOf = ({ line }: Ask) => [
      ...(actionOf(line)?.changes ?? [commandOf(line)]).map((change) => change?.setting),
      isNearMove(line) && 'move',
      limitOf(line) && 'volume',
    ];
    const isRival = (other: Ask) =>
      other !== ask &&
      other.arrivedAt >= since &&
      settingsOf(other).some((newer) => overrules(newer, setting));
    const hasChanged = (name: string) =>
      overrules(name, setting) && timeline.since(name, since - SEEN_WITHIN_MS).length > 1;
    const ruleMayAsk = conditions.site.rules && timeline.of('call').length > 1;
    return (
      ruleMayAsk || traffic.asks.some(isRival) || [setting, 'camera', 'framing'].some(hasChanged)
    );
  }

  function checkAction(ask: Ask, { kind, changes }) {
    const { failed, skipped = [] } = JSON.parse(ask.reply.body);
    const { arrivedAt: since } = traffic.asks.find(
      ({ line, arrivedAt, endedAt = Infinity }) =>
        line === ask.line && Math.max(endedAt, arrivedAt + DOUBLE_TAP_MS) >= ask.arrivedAt,
    );
    const isIn = (list, { setting, step }) =>
      kind === 'scene' ? list.includes(setting) : list.some((one) => one.step === step);
    for (const change of changes) {
      if (isIn(failed, change)) continue;
      const what = `"${ask.line}" reported ${change.setting} ${change.value}`;
      // A control's scene is one step, which may have been skipped in part.
      const alike = changes.filter(
        (one) => one === change || (one.step && one.step === change.step),
      );
      if (!isIn(skipped, change) || makesPrivate(change)) {
        if (!wasTrue(change, since)) fail(`${what} as done, but it was not`);
      } else if (!alike.some((one) => hadRival(one, ask, since))) {
        fail(`${what} as skipped, with no newer wish`);
      }
    }
  }

  function checkCommand({ line, isRepeat, arrivedAt }: Ask, command: Change) {
    // Hanging up is also done if the call had ended already.
    if (isRepeat || command.setting === 'hangUp') return;
    // The device's own routes pass on its acknowledgement. Only these are read back.
    const isReadBack = line.startsWith('PUT') || command.setting === 'storedPreset';
    const isTrue = isReadBack
      ? wasTrue(command, arrivedAt)
      : valuesFor(command).some((value) => wasAccepted({ ...command, value }, arrivedAt));
    if (!isTrue) fail(`"${line}" was reported as done, but it was not`);
  }

  traffic.on('asked', (ask) => {
    const kind =
      actionOf(ask.line)?.kind ?? (/^PUT/.test(ask.line) && commandOf(ask.line) && 'ssh');
    if (kind) awaited.push({ ask, withinMs: DEADLINE_MS[kind] });
  });
  traffic.on('answered', (ask) => {
    if (ask.reply.status >= 300 || ask.line.startsWith('GET')) return;
    const [action, command] = [actionOf(ask.line), commandOf(ask.line)];
    if (action) checkAction(ask, action);
    if (command) checkCommand(ask, command);
  });

  return {
    afterTimer() {
      if (awaited.length === 0) return;
      awaited = awaited.filter(({ ask }) => ask.endedAt === undefined);
      const late = awaited.find(({ ask, withinMs }) => clock.now > ask.arrivedAt + withinMs);
      if (late) fail(`"${late.ask.line}" got no answer within ${late.withinMs} ms`);
    },
    atRest: { withinMs: Infinity, missing: () => awaited.length > 0 && 'an action still runs' },
  };
}
