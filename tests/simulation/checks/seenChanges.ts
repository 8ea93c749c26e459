import type { Exchange } from '../traffic.ts';
import type { Evidence } from './check.ts';
import { writeOf, type Change } from './wishes.ts';

/** `withinMs` is short enough that the first of two readings is still current at the second. */
const READS = {
  'GET /rest/audio': { withinMs: 1800, fields: { mute: 'muted', volume: 'volume' } },
  'GET /rest/video/local/mute': { withinMs: 6000, fields: { video: 'result' } },
};
/** A write that the gateway gave up may run this much later. */
const LATE_MS = 8000;

/**
 * Calls back when the gateway must have seen a change that was not its own: two reads in a row
 * differ, and it wrote nothing to that route's settings meanwhile.
 */
export function onSeenChange(
  { world, timeline }: Evidence,
  listener: (change: Change, changedAt: number) => void,
) {
  const { clock, traffic } = world;
  const lastReads = new Map<string, Exchange & { opening: number }>();
  const writes: (Change & { exchange: Exchange })[] = [];

  traffic.on('sent', (exchange) => {
    const write = writeOf(exchange.line);
    if (write) writes.push({ ...write, exchange });
  });
  traffic.on('ended', (read) => {
    const about = READS[read.line];
    if (!about) return;
    const before = lastReads.get(read.line);
    lastReads.set(read.line, { ...read, opening: world.openings });
    if (![before, read].every((one) => one?.reply?.status === 200 && one.reply.body)) return;
    if (before.opening !== world.openings || before.endedAt > read.sentAt) return;
    if (clock.now - before.sentAt > about.withinMs) return;
    const mayInterfere = ({ setting, exchange: { reply, endedAt = Infinity } }) =>
      setting in about.fields && endedAt + (reply ? 0 : LATE_MS) >= before.sentAt;
    if (writes.some(mayInterfere)) return;

    for (const [setting, field] of Object.entries<string>(about.fields)) {
      const value = read.reply.body[field];
      if (value === before.reply.body[field]) continue;
      const { from } = timeline.of(setting).find(({ from }) => from >= before.sentAt);
      // A volume counts as changed after an action only if both reads came after it. In doubt,
      // a mute or a hide is the newer.
      listener({ setting, value }, setting === 'volume' ? before.sentAt : from);
    }
  });
}
