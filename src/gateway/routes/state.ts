import { LONG_POLL_MS } from '../../room/protocol.ts';
import { enterRoom, type App, type Services } from '../http/context.ts';
import { jsonText } from '../http/replies.ts';
import { Problem } from '../problem.ts';

/** The long poll. Every reply is the whole state, so there is no queue per panel to grow. */
export function mountState(app: App, services: Services): void {
  const { doorkeeper } = services;
  app.get('/api/rooms/:room/state', async (c) => {
    const { key, room } = enterRoom(c, services);
    const after = c.req.query('after');
    if (after && !/^-?\d+$/.test(after)) throw new Problem('badInput', 'after: Expected a version');
    await doorkeeper.allowance(key, room.id).run('longPolls', async () => {
      await room.watch();
      await room.broadcast.changed(after ? Number(after) : undefined, LONG_POLL_MS);
    });
    // The key may have been revoked during the wait.
    enterRoom(c, services);
    const extra = { now: Date.now(), access: doorkeeper.accessOf(key) };
    return jsonText(room.broadcast.json(extra, key.level === 'guest'));
  });
}
