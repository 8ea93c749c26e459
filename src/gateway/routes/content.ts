import { linkContent } from '../../room/routes.ts';
import { areas, ForbiddenError, prepare, type Download } from '../../videoos/index.ts';
import { newSecret } from '../access/keys.ts';
import type { App, Services } from '../http/context.ts';
import { mount } from '../http/mount.ts';
import { file, reply } from '../http/replies.ts';
import { Problem } from '../problem.ts';
import { SEND_WITHIN_MS } from '../room/config.ts';
import type { Room } from '../room/room.ts';
import type { RoomPin } from './roomPin.ts';

const { collaboration } = areas;

const LINK_LIFE_MS = 5 * 60_000;
// Enough for everyone at the table, and for a phone that previews a link before it opens it.
const MAX_DOWNLOADS = 30;

interface ContentLink {
  roomId: string;
  query: { pin: string; 'context-id': string };
  expiresAt: number;
  downloadsLeft: number;
}

const nothingSaved = (): Problem => new Problem('noContent', 'There is no content to save.');

async function open(room: Room, { query }: ContentLink): Promise<Download> {
  const request = prepare(collaboration.downloadSaved, { params: [], data: query });
  const { status, download } = await room.device.send(request);
  if (download && status !== 204) return download;
  await download?.stream.cancel();
  throw nothingSaved();
}

/** Lets a phone fetch a session's content by a link that holds neither a key nor the PIN. */
export function mountContent(app: App, services: Services, roomPin: RoomPin): void {
  const links = new Map<string, ContentLink>();

  mount({ app, services }, linkContent, 'panel', async ({ c, key, room, data: { pin } }) => {
    room.requireDevice();
    const saved = await roomPin
      .try(key, () =>
        room.device.call(
          collaboration.saveContent,
          { pin },
          { timeoutMs: 60_000, sendWithinMs: SEND_WITHIN_MS },
        ),
      )
      .catch((error: unknown) => {
        throw error instanceof ForbiddenError
          ? new Problem('wrongPin', 'The PIN is wrong.')
          : error;
      });
    if (!saved) throw nothingSaved();
    const token = newSecret();
    const query = { pin, 'context-id': saved.context_id };
    const expiresAt = Date.now() + LINK_LIFE_MS;
    links.set(token, { roomId: room.id, query, expiresAt, downloadsLeft: MAX_DOWNLOADS });
    setTimeout(() => links.delete(token), LINK_LIFE_MS).unref();
    return { url: services.linkTo(`content/${token}`, c), expiresAt };
  });

  app.get('/content/:token', async (c) => {
    const link = links.get(c.req.param('token'));
    const room = link && services.rooms.get(link.roomId);
    if (!room || link.downloadsLeft <= 0 || link.expiresAt <= Date.now()) {
      return c.text('This link has expired. Make a new one on the room’s panel.', 404);
    }
    // Hono answers HEAD by this route and drops the body, which would be left open.
    if (c.req.method === 'HEAD') return reply(null, { 'content-type': 'application/zip' });
    link.downloadsLeft -= 1;
    return file(c, await open(room, link), 'meeting-content.zip');
  });
}
