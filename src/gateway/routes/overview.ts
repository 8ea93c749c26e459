import { onTheLine } from '../../room/calls.ts';
import { listRooms, type PanelInfo, type RoomSummary } from '../../room/api/staffRoutes.ts';
import { withoutSshParts } from '../../room/parts.ts';
import type { Part } from '../../room/state.ts';
import type { App, RequestContext, RouteDeps } from '../http/context.ts';
import { json, reply } from '../http/replies.ts';
import { createMetrics } from '../metrics.ts';
import { Problem } from '../problem.ts';
import type { Room } from '../room/room.ts';
import type { Key } from '../storage/formats.ts';

export function summarise(room: Room, panels: PanelInfo[]): RoomSummary {
  const { link, faults, history } = room.store;
  const online = link === 'online';
  const failing = Object.entries(withoutSshParts(faults)).filter(
    ([, fault]) => fault && fault !== 'unsupported',
  );
  return {
    id: room.id,
    name: room.name,
    device: link,
    model: history.system?.model ?? '',
    inCall:
      online &&
      (onTheLine(history.calls).length > 0 || Boolean(history.apps?.some((app) => app.inMeeting))),
    noMicrophone: online && history.audio?.microphones === 0,
    faults: online ? failing.map(([part]) => part as Part) : [],
    problems: room.reports.open,
    panels,
  };
}

/** Routes about all rooms. They need an admin key, since the admin PIN opens only one room. */
export function mountOverview(app: App, { accessControl, keys, log, rooms }: RouteDeps): void {
  const metrics = createMetrics(() => rooms.list().map((room) => [room, summarise(room, [])]), log);

  function asAdmin(
    c: RequestContext,
    answer: (key: Key) => Response | Promise<Response>,
  ): Promise<Response> {
    const key = accessControl.authenticate(c.req.header('authorization'));
    if (key.level !== 'admin') throw new Problem('notAllowed', 'This needs an admin key.');
    return accessControl.rateLimiter(key, '').run('openRequests', () => answer(key));
  }

  app.get(`/api${listRooms.path}`, (c) =>
    asAdmin(c, (caller) => {
      const panels = keys
        .list()
        .filter((key) => key.level === 'panel')
        .map((key) => accessControl.describe(key, caller));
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
