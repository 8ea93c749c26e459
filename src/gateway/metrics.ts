import type { Logger } from 'pino';
import { collectDefaultMetrics, Counter, Gauge, Registry } from 'prom-client';
import type { RoomSummary } from '../room/api/staffRoutes.ts';
import type { Room } from './room/room.ts';
import { addSshMetrics } from './ssh/metrics.ts';

/** A logger that may drop lines rather than wait, and then counts them. */
export type GatewayLog = Logger & { droppedLines?(): number };

type Figure = [
  name: string,
  help: string,
  read: (room: Room, summary: RoomSummary) => number | boolean,
];

const GAUGES: Figure[] = [
  ['room_online', 'Whether the device answers.', (_, { device }) => device === 'online'],
  ['room_in_call', 'Whether the room is in a call.', (_, { inCall }) => inCall],
  [
    'room_faults',
    'Parts of the state that the device fails to give.',
    (_, { faults }) => faults.length,
  ],
  [
    'problems_open',
    'Problem reports that staff have not cleared.',
    (_, { problems }) => problems.length,
  ],
  ['room_watchers', 'Long polls that are open.', (room) => room.broadcast.waiting],
];

const COUNTERS: Figure[] = [
  ['problem_reports_total', 'Problems reported from the room.', (room) => room.reports.received],
  ['polls_total', 'Reads that the device answered.', (room) => room.reader.counts.answered],
  ['poll_failures_total', 'Reads that failed.', (room) => room.reader.counts.failed],
  [
    'lease_expiries_total',
    'Cameras stopped because a panel fell silent.',
    (room) => room.steering.expiries,
  ],
];

/** Figures are read from the rooms at each scrape, so a room that is gone leaves no series. */
export function createMetrics(
  rooms: () => [Room, RoomSummary][],
  log: GatewayLog,
): Pick<Registry, 'metrics' | 'contentType'> {
  const registry = new Registry();
  for (const [Kind, figures] of [
    [Gauge, GAUGES],
    [Counter, COUNTERS],
  ] as const) {
    for (const [name, help, read] of figures) {
      const metric: Gauge | Counter = new Kind({
        name: `roomdeck_${name}`,
        help,
        labelNames: ['room'],
        registers: [registry],
        collect() {
          metric.reset();
          for (const [room, summary] of rooms())
            metric.inc({ room: room.id }, Number(read(room, summary)));
        },
      });
    }
  }

  addSshMetrics(registry, () => rooms().map(([room]) => room));
  new Counter({
    name: 'roomdeck_log_lines_dropped_total',
    help: 'Log lines dropped because they could not be written.',
    registers: [registry],
    collect() {
      this.reset();
      this.inc(log.droppedLines?.() ?? 0);
    },
  });

  let watchesProcess = false;
  return {
    contentType: registry.contentType,
    metrics() {
      // These sample the event loop all the time, which a gateway that nobody scrapes can spare.
      if (!watchesProcess) collectDefaultMetrics({ register: registry });
      watchesProcess = true;
      return registry.metrics();
    },
  };
}
