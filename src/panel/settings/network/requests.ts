import { ping, traceroute } from '../../../videoos/areas/system.ts';
import type { Reply } from '../../../videoos/operation.ts';
import type { RequestContext } from '../../link/requestContext.ts';

export type Probe = 'ping' | 'trace';

export async function probe(
  { call, signal }: RequestContext,
  kind: Probe,
  destination: string,
): Promise<{
  destination: string;
  pinged?: Reply<typeof ping>;
  traced?: Reply<typeof traceroute>;
}> {
  return kind === 'ping'
    ? { destination, pinged: await call(ping, { destination }, { signal }) }
    : { destination, traced: await call(traceroute, { destination }, { signal }) };
}
