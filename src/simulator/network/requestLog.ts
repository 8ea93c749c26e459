/** A request as it reached the device. */
export interface SeenRequest {
  method: string;
  /** As sent, without the query. */
  path: string;
  query: Record<string, string>;
  /** The parsed JSON, if any. A login's password is left out. */
  body: unknown;
  /** Set once the reply starts. */
  status?: number;
  /** `performance.timeOrigin + performance.now()` on arrival. */
  at: number;
  /** By the same clock, when the device had finished working on it. */
  ranAt?: number;
}

type Listener = (request: SeenRequest) => void;

const KEPT = 5000;

export class RequestLog {
  readonly requests: SeenRequest[] = [];
  readonly #listeners = new Set<Listener>();

  record(request: SeenRequest): SeenRequest {
    const seen = request.path.endsWith('/session') ? withoutPassword(request) : { ...request };
    if (this.requests.push(seen) > KEPT) this.requests.shift();
    for (const listener of this.#listeners) listener(seen);
    return seen;
  }

  watch(listener: Listener): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }
}

function withoutPassword(request: SeenRequest): SeenRequest {
  if (typeof request.body !== 'object' || request.body === null) return { ...request };
  const fields = Object.entries(request.body).filter(([name]) => name !== 'password');
  return { ...request, body: Object.fromEntries(fields) };
}
