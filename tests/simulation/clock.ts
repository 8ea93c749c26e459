import { install } from '@sinonjs/fake-timers';

const { setImmediate } = globalThis;
const { timeout } = AbortSignal;
const settle = () => new Promise((resolve) => setImmediate(resolve));

function simulatedTimeout(ms: number) {
  const limit = new AbortController();
  setTimeout(() => limit.abort(new DOMException('Timed out', 'TimeoutError')), ms);
  return limit.signal;
}

/** Replaces every timer and clock of the process, so that a minute takes milliseconds. */
export class SimulatedClock {
  private readonly timers = install({
    now: Date.UTC(2030, 0, 15, 9),
    toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'Date', 'performance'],
  });

  /** `afterEachTimer` runs once all that a timer has set off has come to rest. */
  constructor(private readonly afterEachTimer: () => void) {
    AbortSignal.timeout = simulatedTimeout;
  }

  get now() {
    return performance.now();
  }

  /** Runs for `ms`, or until `isDone`. Resolves to whether it is done. */
  async run(ms: number, isDone = () => false) {
    let isOver = false;
    const limit = setTimeout(() => (isOver = true), ms);
    for (;;) {
      await settle();
      this.afterEachTimer();
      if (isOver || isDone()) break;
      this.timers.next();
    }
    clearTimeout(limit);
    return isDone();
  }

  uninstall() {
    this.timers.uninstall();
    AbortSignal.timeout = timeout;
  }
}
