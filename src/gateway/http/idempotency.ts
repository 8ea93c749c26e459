import { createHash } from 'node:crypto';
import type { MiddlewareHandler } from 'hono';
import { IDEMPOTENCY_HEADER } from '../../room/protocol.ts';
import { redeemCode } from '../../room/api/staffRoutes.ts';
import type { Operation } from '../../videoos/index.ts';
import { matchOperation } from '../access/allowList.ts';
import { lowestLevelFor } from '../access/policy.ts';
import { IdempotencyRecord } from '../idempotencyRecord.ts';
import { Problem } from '../problem.ts';
import { readBody } from './body.ts';
import { authorizeRoom, type RequestContext, type RouteDeps } from './context.ts';

const MAX_KEY_LENGTH = 255;
// Only searches that travel as a POST have longer replies, and they may safely run again.
const MAX_KEPT_BYTES = 16_000;

interface RecordedReply {
  status: number;
  headers: Record<string, string>;
  body: ArrayBuffer;
}

/** The device operation that a request asks for, if any. Its route refuses a wrong one. */
function deviceOperationOf({ req }: RequestContext): Operation | undefined {
  try {
    const path = new URL(req.url).pathname.replace(/^\/api\/rooms\/[^/]+/, '');
    return matchOperation(req.method, path).op;
  } catch {
    return undefined;
  }
}

/**
 * Camera moves are left out. The lease already makes a repeated one harmless, a stop must never be
 * refused or answered from memory, and four renewals a second would push other writes out.
 */
function isRecorded(method: string, op: Operation | undefined): boolean {
  if (op?.lane === 'camera' || op?.download) return false;
  return op?.effect !== undefined || !['GET', 'HEAD'].includes(method);
}

/** Answers a write that repeats an `Idempotency-Key` with the first one's reply. */
export function idempotency(deps: RouteDeps): MiddlewareHandler {
  const { accessControl } = deps;
  const record = new IdempotencyRecord<RecordedReply>({
    // A 429 tells the sender to try the same request again.
    keep: ({ status, body }) => status !== 429 && body.byteLength <= MAX_KEPT_BYTES,
  });

  return async (c: RequestContext, next) => {
    const key = c.req.header(IDEMPOTENCY_HEADER);
    const op = key ? deviceOperationOf(c) : undefined;
    if (!key || !isRecorded(c.req.method, op)) return next();
    const sender =
      c.req.path === `/api${redeemCode.path}`
        ? undefined
        : accessControl.authenticate(c.req.header('authorization'));
    if (key.length > MAX_KEY_LENGTH) {
      throw new Problem(
        'badInput',
        `Idempotency-Key: Expected at most ${MAX_KEY_LENGTH} characters`,
      );
    }

    const answer = async (): Promise<void> => {
      const digest = createHash('sha256')
        .update(`${c.req.method} ${c.env.incoming.url}\n`)
        .update(await readBody(c, op))
        .digest('base64');
      const holder = sender?.id ?? 'pairing';
      const { status, headers, body } = await record.run({ holder, key, digest }, async () => {
        await next();
        const { res } = c;
        const headers = Object.fromEntries(res.headers);
        return { status: res.status, headers, body: await res.arrayBuffer() };
      });
      // Hono would merge a new reply into the one whose body has been read.
      c.res = undefined;
      c.res = new Response(body.byteLength > 0 ? body : null, { status, headers });
    };

    if (!sender || !op?.upload) return answer();
    // An upload is counted before it is read, so that a flood of them cannot fill the memory.
    accessControl.authorize(sender, lowestLevelFor(op));
    return accessControl
      .rateLimiter(sender, authorizeRoom(c, deps).room.id)
      .run('keyedUploads', answer);
  };
}
