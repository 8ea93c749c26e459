import { onTheLine } from '../../room/calls.ts';
import { listRooms, type PanelInfo, type RoomSummary } from '../../room/staffRoutes.ts';
import type { Part } from '../../room/state.ts';
import type { App, Exchange, Services } from '../http/context.ts';
import { json, reply } from '../http/replies.ts';
import { createMetrics } from '../metrics.ts';
import { Problem } from '../problem.ts';
import type { Room } from '../room/room.ts';
import type { Key } from '../store/formats.ts';

function summarise(room: Room, panels: PanelInfo[]): RoomSummary {
  const { link, faults, lastKnown } = room.poller;
  const online = link === 'online';
  const failing = Object.entries(faults).filter(([, fault]) => fault && fault !== 'unsupported');
  return {
    id: room.id,
    name: room.name,
    device: link,
    model: lastKnown.system?.model ?? '',
    inCall:
      online &&
      (onTheLine(lastKnown.calls).length > 0 ||
        Boolean(lastKnown.apps?.some((app) => app.inMeeting))),
    noMicrophone: online && lastKnown.audio?.microphones === 0,
    faults: online ? failing.map(([part]) => part as Part) : [],
    panels,
  };
}

/** Every room at once. The admin PIN does not open these: it counts in one room only. */
export function mountOverview(app: App, { doorkeeper, keys, rooms }: Services): void {
  const metrics = createMetrics(() => rooms.list().map((room) => [room, summarise(room, [])]));

  function asAdmin(
    c: Exchange,
    answer: (key: Key) => Response | Promise<Response>,
  ): Promise<Response> {
    const key = doorkeeper.identify(c.req.header('authorization'));
    if (key.level !== 'admin') throw new Problem('notAllowed', 'This needs an admin key.');
    return doorkeeper.allowance(key, '').run('openRequests', () => answer(key));
  }

  app.get(`/api${listRooms.path}`, (c) =>
    asAdmin(c, (asker) => {
      const panels = keys
        .list()
        .filter((key) => key.level === 'panel')
        .map((key) => doorkeeper.describe(key, asker));
      const summaries = rooms.list().map((room) =>
        summarise(
          room,
          panels.filter((panel) => panel.room === room.id),
        ),
      );
      return json({ now: Date.now(), rooms: summaries });
    }),
  );

  app.get('/metrics', (c) =>
    asAdmin(c, async () => reply(await metrics.metrics(), { 'content-type': metrics.contentType })),
  );
}
