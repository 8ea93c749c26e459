import { collectDefaultMetrics, Counter, Gauge, Registry } from 'prom-client';
import type { RoomSummary } from '../room/staffRoutes.ts';
import type { Room } from './room/room.ts';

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
  ['room_watchers', 'Long polls that are open.', (room) => room.broadcast.waiting],
];

const COUNTERS: Figure[] = [
  ['polls_total', 'Reads that the device answered.', (room) => room.poller.counts.answered],
  ['poll_failures_total', 'Reads that failed.', (room) => room.poller.counts.failed],
  [
    'lease_expiries_total',
    'Cameras stopped because a panel fell silent.',
    (room) => room.steering.expiries,
  ],
];

/** Figures are read from the rooms at each scrape, so a room that is gone leaves no series. */
export function createMetrics(
  rooms: () => [Room, RoomSummary][],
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
