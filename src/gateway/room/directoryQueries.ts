import { areas, type PreparedRequest } from '../../videoos/index.ts';
import { actionOf } from '../access/policy.ts';
import type { DeviceQueue } from '../device/deviceQueue.ts';

const { createInitialQuery, createQuery, deleteQuery, getQueryPage } = areas.directory;

// A client that comes back later gets a 404, and our own then opens its query again.
const IDLE_MS = 60_000;
// So that a silent device holds up a shutdown only briefly.
const DELETE_TIMEOUT_MS = 2000;
const MAX_TRIES = 5;

const opensQuery = ({ op, data }: PreparedRequest): boolean =>
  op === createQuery || op === createInitialQuery || actionOf(data) === 'query';

/** Deletes the directory queries that a client abandoned. The device would keep them open. */
export class DirectoryQueries {
  /** By query id. */
  private readonly timers = new Map<string, NodeJS.Timeout>();
  private closed = false;

  constructor(private readonly queue: Pick<DeviceQueue, 'call'>) {}

  /** Takes each request that the device has accepted, with its parsed reply. */
  track(request: PreparedRequest, reply: unknown): void {
    const id = String(request.params[0]);
    if (request.op === deleteQuery) this.forget(id);
    else if (request.op === getQueryPage && this.timers.has(id)) this.deleteLater(id);
    else if (opensQuery(request) && reply) this.deleteLater((reply as { id: string }).id);
  }

  async close(): Promise<void> {
    this.closed = true;
    await Promise.all([...this.timers.keys()].map((id) => this.delete(id, 1)));
  }

  private deleteLater(id: string, triesLeft = MAX_TRIES): void {
    this.forget(id);
    if (this.closed || triesLeft === 0) return;
    this.timers.set(
      id,
      setTimeout(() => void this.delete(id, triesLeft), IDLE_MS),
    );
  }

  private async delete(id: string, triesLeft: number): Promise<void> {
    this.forget(id);
    await this.queue
      .call(deleteQuery, id, { timeoutMs: DELETE_TIMEOUT_MS })
      .catch(() => this.deleteLater(id, triesLeft - 1));
  }

  private forget(id: string): void {
    clearTimeout(this.timers.get(id));
    this.timers.delete(id);
  }
}
