import { setMaxListeners } from 'node:events';
import type { SeenRequest } from './requestLog.ts';

interface Target {
  /** Default: any method. */
  method?: string;
  /** The whole path, such as `/rest/audio`, or a pattern. */
  path: string | RegExp;
  /** Narrows the match further. */
  when?: (request: SeenRequest) => boolean;
  /** How many requests it affects. Default: all, until it is removed. */
  times?: number;
}

type Effect =
  /** Not run; answers this status, with `body` as JSON or else an HTML page. */
  | { kind: 'status'; status: number; body?: unknown }
  /** Not run; answers 200 with `body` as JSON. */
  | { kind: 'reply'; body: unknown }
  /** Not run; answers 200 with `null`, or with an HTML page. */
  | { kind: 'null' | 'html' }
  /** Not run; never answers, or resets the connection. */
  | { kind: 'hang' | 'reset' }
  /** Runs; sends half of the body and drops the connection. */
  | { kind: 'halfBody' }
  /** Runs late, even if the client has left. */
  | { kind: 'delayRun'; ms: number }
  /** Runs at once; answers late, or spreads the body over this time. */
  | { kind: 'delayReply' | 'trickle'; ms: number };

/** One way for the matching requests to go wrong. */
export type Fault = Target & Effect;

/** Of the faults that match a request, the oldest applies, before the login is checked. */
export interface Faults {
  /**
   * Returns a function that removes the fault. That cuts off hanging requests and lets delayed ones
   * finish.
   */
  add(fault: Fault): () => void;
  /** Removes every fault. */
  clear(): void;
}

export interface ActiveFault {
  fault: Fault;
  removed: AbortSignal;
}

export class FaultList implements Faults {
  readonly #armed = new Set<{ fault: Fault; left: number; removal: AbortController }>();

  add(fault: Fault): () => void {
    const armed = { fault, left: fault.times ?? Infinity, removal: new AbortController() };
    // Each held request listens for the removal.
    setMaxListeners(0, armed.removal.signal);
    this.#armed.add(armed);
    return () => {
      this.#armed.delete(armed);
      armed.removal.abort();
    };
  }

  clear(): void {
    for (const { removal } of this.#armed) removal.abort();
    this.#armed.clear();
  }

  take(request: SeenRequest): ActiveFault | undefined {
    for (const armed of this.#armed) {
      if (armed.left <= 0 || !matches(armed.fault, request)) continue;
      armed.left -= 1;
      return { fault: armed.fault, removed: armed.removal.signal };
    }
    return undefined;
  }
}

function matches({ method, path, when }: Target, request: SeenRequest): boolean {
  if (method && method.toUpperCase() !== request.method) return false;
  const onPath = typeof path === 'string' ? path === request.path : request.path.search(path) >= 0;
  return onPath && (when?.(request) ?? true);
}
