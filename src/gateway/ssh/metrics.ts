import { Counter, Gauge, type Registry } from 'prom-client';
import { SSH_ADVICE } from './advice.ts';
import type { RoomLink } from './roomLink.ts';

/** Only a room with SSH has these series. */
export function addSshMetrics(
  registry: Registry,
  rooms: () => { id: string; sshLink?: RoomLink }[],
): void {
  const linked = (): [string, RoomLink][] =>
    rooms().flatMap(({ id, sshLink }) => (sshLink ? [[id, sshLink]] : []));
  const common = { labelNames: ['room'], registers: [registry] };

  new Gauge({
    ...common,
    name: 'roomdeck_ssh_up',
    help: 'Whether the SSH link works.',
    collect() {
      this.reset();
      for (const [room, { status }] of linked()) this.set({ room }, Number(status === 'online'));
    },
  });
  new Gauge({
    ...common,
    name: 'roomdeck_ssh_failure',
    help: 'Present while the SSH link is down, with the cause and the cure.',
    labelNames: ['room', 'cause', 'advice'],
    collect() {
      this.reset();
      for (const [room, { status: cause }] of linked()) {
        if (cause === 'online' || cause === 'connecting') continue;
        this.set({ room, cause, advice: SSH_ADVICE[cause] }, 1);
      }
    },
  });
  new Counter({
    ...common,
    name: 'roomdeck_ssh_events_total',
    help: 'Events that the device announced over SSH.',
    collect() {
      this.reset();
      for (const [room, { events }] of linked()) this.inc({ room }, events);
    },
  });
}
