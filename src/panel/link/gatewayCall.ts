import { IDEMPOTENCY_HEADER, SENT_AT_HEADER } from '../../room/protocol.ts';
import { kyAdapter } from '../../videoos/kyAdapter.ts';
import type { Call, Operation } from '../../videoos/operation.ts';
import { createTransport } from '../../videoos/transport.ts';
import { fetchOrPrefetched } from './prefetch.ts';

/** With `now`, the gateway's clock, the gateway drops a command that was held up on its way. */
export function headersFor(
  op: Operation,
  key: string | null,
  now?: () => number,
): Record<string, string> {
  return {
    ...(key && { authorization: `Bearer ${key}` }),
    ...(now && { [SENT_AT_HEADER]: String(Math.round(now())) }),
    // Plain HTTP has no `crypto.randomUUID`.
    ...((op.method !== 'GET' || op.effect) && {
      [IDEMPOTENCY_HEADER]: crypto.getRandomValues(new Uint32Array(4)).join('-'),
    }),
  };
}

/** The client for a gateway. */
export function gatewayCall(baseUrl: string, key: string | null, now?: () => number): Call {
  const headers = (op: Operation): Record<string, string> => headersFor(op, key, now);
  return createTransport(kyAdapter({ baseUrl, headers, fetch: fetchOrPrefetched })).call;
}
