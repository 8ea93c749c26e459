import { ping, traceroute } from '../../../videoos/areas/system.ts';
import type { Reply } from '../../../videoos/operation.ts';
import type { RequestDeps } from '../../link/requestDeps.ts';

export type Probe = 'ping' | 'trace';

export async function probe(
  { call, signal }: RequestDeps,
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
