import { SENT_AT_HEADER } from '../../room/protocol.ts';
import { kyCarrier } from '../../videoos/kyCarrier.ts';
import type { Call } from '../../videoos/operation.ts';
import { createTransport } from '../../videoos/transport.ts';

/** The client for a gateway. With `now`, its clock, a command that is held up is dropped there. */
export function gatewayCall(baseUrl: string, key: string | null, now?: () => number): Call {
  const headers = (): Record<string, string> => ({
    ...(key && { authorization: `Bearer ${key}` }),
    ...(now && { [SENT_AT_HEADER]: String(Math.round(now())) }),
  });
  return createTransport(kyCarrier({ baseUrl, headers })).call;
}
