import { setTimeout as sleep } from 'node:timers/promises';
import { linkContent } from '../../room/api/routes.ts';
import { areas, ForbiddenError, prepare, type Download } from '../../videoos/index.ts';
import { newSecret } from '../access/keys.ts';
import type { App, RouteDeps } from '../http/context.ts';
import { file } from '../http/download.ts';
import { mount } from '../http/mount.ts';
import { noticePage } from '../http/noticePage.ts';
import { reply } from '../http/replies.ts';
import { Problem } from '../problem.ts';
import type { Room } from '../room/room.ts';
import type { RoomPin } from './roomPin.ts';

const { collaboration } = areas;

const LINK_LIFE_MS = 5 * 60_000;
// Enough for everyone in the meeting, and for a phone that previews a link before it opens it.
const MAX_DOWNLOADS = 30;
const READY_WAIT_MS = 10_000;
const READY_POLL_MS = 1000;

interface ContentLink {
  roomId: string;
  query: { pin: string; 'context-id': string };
  expiresAt: number;
  downloadsLeft: number;
}

/** The device saves in the background, and answers 204 until the file is ready. */
async function openWhenReady(
  room: Room,
  { query }: ContentLink,
  left: () => boolean,
): Promise<Download | undefined> {
  const request = prepare(collaboration.downloadSaved, { params: [], data: query });
  for (const until = performance.now() + READY_WAIT_MS; ; await sleep(READY_POLL_MS)) {
    const { status, download } = await room.queue.send(request);
    if (download && status !== 204) return download;
    await download?.stream.cancel();
    if (left() || performance.now() + READY_POLL_MS > until) return undefined;
  }
}

/** Lets a phone fetch a session's content by a link that holds neither a key nor the room PIN. */
export function mountContent(app: App, deps: RouteDeps, roomPin: RoomPin): void {
  const links = new Map<string, ContentLink>();

  mount({ app, deps }, linkContent, 'panel', async ({ c, key, room, data: { pin } }) => {
    room.requireDevice();
    const saved = await roomPin
      .try(key, () => room.queue.call(collaboration.saveContent, { pin }, { timeoutMs: 60_000 }))
      .catch((error: unknown) => {
        throw error instanceof ForbiddenError
          ? new Problem('wrongPin', 'The room PIN is wrong.')
          : error;
      });
    if (!saved) throw new Problem('noContent', 'There is no content to save.');
    const token = newSecret();
    const query = { pin, 'context-id': saved.context_id };
    const expiresAt = Date.now() + LINK_LIFE_MS;
    links.set(token, { roomId: room.id, query, expiresAt, downloadsLeft: MAX_DOWNLOADS });
    setTimeout(() => links.delete(token), LINK_LIFE_MS).unref();
    return { url: deps.linkTo(`content/${token}`, c), expiresAt };
  });

  app.get('/content/:token', async (c) => {
    const link = links.get(c.req.param('token'));
    const room = link && deps.rooms.get(link.roomId);
    if (!room || link.downloadsLeft <= 0 || link.expiresAt <= Date.now()) {
      return noticePage(c, 'expired');
    }
    // Hono answers HEAD by this route and drops the body, which would be left open.
    if (c.req.method === 'HEAD') return reply(null, { 'content-type': 'application/zip' });
    link.downloadsLeft -= 1;
    const download = await openWhenReady(room, link, () => c.env.outgoing.destroyed).catch(
      (error: Error) => {
        room.log.warn(`Could not fetch the saved content. ${error.message}`);
        return null;
      },
    );
    if (download) return file(c, download, room.log, 'meeting-content.zip');
    // Only a file that was sent counts.
    link.downloadsLeft += 1;
    return noticePage(c, download === null ? 'failed' : 'notReady');
  });
}
