import { maskMeeting } from '../../room/meetings.ts';
import { areas, prepare, type Meeting, type PreparedRequest } from '../../videoos/index.ts';
import { parseReply } from '../../videoos/reply.ts';
import { METHOD_OVERRIDE } from '../../videoos/kyAdapter.ts';
import { matchOperation, type Match } from '../access/allowList.ts';
import { levelFor, lowestLevelFor, isSafetyCommand } from '../access/policy.ts';
import { readInput } from '../http/body.ts';
import { authorizeRoom, type App, type RequestContext, type RouteDeps } from '../http/context.ts';
import { logAdminAction, refuseIfLate } from '../http/mount.ts';
import { file } from '../http/download.ts';
import { json, picture } from '../http/replies.ts';
import { Problem } from '../problem.ts';
import type { Room } from '../room/room.ts';
import { prepareMove, steer } from './move.ts';
import type { RoomPin } from './roomPin.ts';

const { calendar, cameras, conferences, directory, system } = areas;

function matchRequest(c: RequestContext, room: Room): Match {
  const { url = '', method = '', headers } = c.env.incoming;
  // A request may name the whole address, as one that came through a forward proxy does.
  const [path = ''] = url.replace(/^https?:\/\/[^/]*/, '').split('?');
  const prefix = `/api/rooms/${room.id}`;
  // A browser cannot send the one GET that has a body.
  const overridden = method === 'POST' && headers[METHOD_OVERRIDE] === 'GET';
  const rest = path.startsWith(prefix) ? path.slice(prefix.length) : '';
  return matchOperation(overridden && rest === system.traceroute.path ? 'GET' : method, rest);
}

async function read(c: RequestContext, room: Room, request: PreparedRequest): Promise<Response> {
  const { op } = request;
  if (op === cameras.getSnapshot) {
    await room.watch();
    return picture(await room.pictures.snapshot(request));
  }
  if (op === conferences.listRecent && !room.options.recentCalls) {
    throw new Problem('notAllowed', 'Recent calls are turned off in this room.');
  }

  const { status, body, download } = await room.queue.send(request);
  if (download && status !== 204) return file(c, download, room.log);
  await download?.stream.cancel();
  const parsed = parseReply(op, body);
  room.queries.track(request, parsed);
  const mask = (meeting: Meeting): Meeting => maskMeeting(meeting, room.options.maskMeetings);
  if (op === calendar.listMeetings) return json((parsed as Meeting[]).map(mask));
  if (op === calendar.getMeeting) return json(mask(parsed as Meeting));
  // Staff saved a contact's addresses to be dialled, and an edit or an export must not lose a part.
  if (op === directory.getLocal || op === directory.getEntry) c.set('verbatim', true);
  return json(body, status);
}

async function write(room: Room, request: PreparedRequest): Promise<Response> {
  const { status, body } = await room.commands.write(request);
  room.queries.track(request, parseReply(request.op, body));
  return json(body, status);
}

/** The device's own routes. Each request is matched, checked and built anew, never passed on. */
export function mountRest(app: App, deps: RouteDeps, roomPin: RoomPin): void {
  const { accessControl } = deps;
  app.all('/api/rooms/:room/rest/*', async (c) => {
    const arrivedAt = performance.now();
    const { key, room } = authorizeRoom(c, deps);
    const { op, params } = matchRequest(c, room);
    accessControl.authorize(key, lowestLevelFor(op));

    async function check(): Promise<PreparedRequest> {
      const data = await readInput(c, op);
      // The key may have been revoked while the body was on its way.
      authorizeRoom(c, deps);
      accessControl.authorize(key, levelFor({ op, data }));
      return (op.lane === 'camera' ? prepareMove : prepare)(op, { params, data });
    }

    function run(request: PreparedRequest): Promise<Response> {
      if (op.method !== 'GET') room.touch();
      if (op.lane === 'camera') return steer(c, room, request, { keyId: key.id, arrivedAt });
      room.requireDevice();
      if (levelFor(request) === 'admin') logAdminAction(room, key, op);
      const send = (): Promise<Response> =>
        op.method === 'GET' ? read(c, room, request) : write(room, request);
      return op.path.startsWith('/rest/collaboration/content') ? roomPin.try(key, send) : send();
    }

    const rateLimiter = accessControl.rateLimiter(key, room.id);
    // An upload is counted before it is read, so that a flood of them cannot fill the memory.
    if (op.upload) return rateLimiter.run('uploads', async () => run(await check()));
    const request = await check();
    if (isSafetyCommand(request)) return run(request);
    if (op.method !== 'GET') refuseIfLate(c);
    return rateLimiter.run('openRequests', () => run(request));
  });
}
