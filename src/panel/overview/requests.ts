import { listRooms } from '../../room/api/staffRoutes.ts';
import type { Reply } from '../../videoos/operation.ts';
import type { RequestDeps } from '../link/requestDeps.ts';

// Together they stay under the 5 s within which the page must show a lost connection.
export const EVERY_MS = 2000;
const TIMEOUT_MS = 2900;

export function readRooms({ call, signal }: RequestDeps): Promise<Reply<typeof listRooms>> {
  return call(listRooms, { signal, timeoutMs: TIMEOUT_MS });
}
