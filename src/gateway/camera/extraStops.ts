import { Problem } from '../problem.ts';

const MIN_REST_MS = 200;
const MAX_REST_MS = 1500;
// So one key's extra stops take a quarter of a slow device's time.
const REST_PER_TRIP = 3;
const TURN_WAIT_MS = 4000;

interface Waiting {
  send(): Promise<void>;
  sent: Promise<void>;
}

/**
 * Paces the stops of cameras that the gateway has not started, since stops have no rate limit. A
 * key's first leaves at once. Its others leave in turn, and equal ones that wait go as one.
 */
export class ExtraStops {
  /** By key, and then by camera and direction. A key is listed until its rest has ended. */
  private readonly waiting = new Map<string, Map<string, Waiting>>();

  constructor(private readonly isSteering: () => boolean) {}

  run(keyId: string, name: string, stop: () => Promise<void>): Promise<void> {
    const waiting = this.waiting.get(keyId);
    if (!waiting) {
      this.waiting.set(keyId, new Map());
      return this.sendAndRest(keyId, stop);
    }
    const turn = waiting.get(name) ?? waitFor(stop);
    waiting.set(name, turn);
    return turn.sent;
  }

  /** Sends all that wait. */
  flush(): void {
    for (const waiting of this.waiting.values()) {
      for (const { send } of waiting.values()) void send();
      waiting.clear();
    }
  }

  private async sendAndRest(keyId: string, send: () => Promise<void>): Promise<void> {
    const sentAt = performance.now();
    try {
      await send();
    } finally {
      const restMs = REST_PER_TRIP * (performance.now() - sentAt);
      this.rest(keyId, Math.min(Math.max(MIN_REST_MS, restMs), MAX_REST_MS));
    }
  }

  private rest(keyId: string, ms: number): void {
    setTimeout(() => {
      const waiting = this.waiting.get(keyId);
      const [next] = waiting ?? [];
      if (!next) return void this.waiting.delete(keyId);
      // On a slow device, the stop of a held camera would have to wait for it.
      if (ms > MIN_REST_MS && this.isSteering()) return this.rest(keyId, ms);
      waiting?.delete(next[0]);
      void this.sendAndRest(keyId, next[1].send);
    }, ms).unref();
  }
}

/** Its caller hears the outcome, or after a while that there is none yet. */
function waitFor(stop: () => Promise<void>): Waiting {
  let send = stop;
  const sent = new Promise<void>((resolve, reject) => {
    const why = 'This key sends many stops. This one will be sent in its turn.';
    const timer = setTimeout(() => reject(new Problem('deviceSilent', why)), TURN_WAIT_MS).unref();
    send = () => {
      clearTimeout(timer);
      return stop().then(resolve, reject);
    };
  });
  return { send, sent };
}
