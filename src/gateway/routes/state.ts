import { LONG_POLL_MS } from '../../room/protocol.ts';
import { authorizeRoom, type App, type RouteDeps } from '../http/context.ts';
import { jsonText } from '../http/replies.ts';
import { Problem } from '../problem.ts';

/** The long poll. Every reply is the whole state, so there is no queue per panel to grow. */
export function mountState(app: App, deps: RouteDeps): void {
  const { accessControl } = deps;
  app.get('/api/rooms/:room/state', async (c) => {
    const { key, room } = authorizeRoom(c, deps);
    const after = c.req.query('after');
    if (after && !/^-?\d+$/.test(after)) throw new Problem('badInput', 'after: Expected a version');
    await accessControl.rateLimiter(key, room.id).run('longPolls', async () => {
      await room.watch();
      await room.broadcast.changed(after ? Number(after) : undefined, LONG_POLL_MS);
    });
    // The key may have been revoked during the wait.
    authorizeRoom(c, deps);
    const extra = { now: Date.now(), access: accessControl.accessOf(key) };
    // The broadcast has removed the passcodes, once for all panels.
    c.set('verbatim', true);
    return jsonText(room.broadcast.json(extra, key.level === 'guest'));
  });
}
