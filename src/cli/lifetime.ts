import { inspect } from 'node:util';
import type { Logger } from 'pino';

// Longer than a silent device can hold up a camera's stop and the logout together.
const SHUTDOWN_MS = 12_000;
/** For the last lines of the log. */
const FLUSH_MS = 500;

/**
 * Resolves when the process is told to end. The handlers stay, because npm passes Ctrl-C on a
 * second time, and that must not cut a camera's stop short.
 */
export function stopRequested(...more: NodeJS.Signals[]): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', ...more]) process.on(signal, () => resolve());
  });
}

/** Resolves at the first error that nothing has caught. Node would end the process on the spot. */
function failure(log: Logger): Promise<void> {
  return new Promise((resolve) => {
    const fail = (error: unknown): void => {
      process.exitCode = 1;
      resolve();
      // Only the stack, since an error's other fields may hold a request with the password.
      const stack = error instanceof Error ? error.stack : inspect(error, { depth: -1 });
      log.fatal({ stack }, 'The gateway failed');
    };
    process.on('uncaughtException', fail).on('unhandledRejection', fail);
  });
}

/**
 * `process.exit` waits for a name lookup or a disk that hangs, and Node can cancel neither. Only a
 * signal ends the process then. Service managers take SIGTERM for a clean end, and SIGKILL for none.
 */
function exitNow(): void {
  const blocked = process
    .getActiveResourcesInfo()
    .some((kind) => /^(GetAddrInfo|FS)Req/.test(kind));
  if (!blocked) process.exit();
  process.removeAllListeners('SIGTERM');
  process.kill(process.pid, process.exitCode ? 'SIGKILL' : 'SIGTERM');
}

/** A process with nothing left to do ends by itself before this. */
function exitSoon(): void {
  setTimeout(exitNow, FLUSH_MS).unref();
}

/**
 * Runs a gateway until a signal or an uncaught error, and ends the process in bounded time.
 * `run` awaits `stopped`, and then closes the gateway, which stops the cameras.
 */
export async function runUntilStopped(
  log: Logger,
  moreSignals: NodeJS.Signals[],
  run: (stopped: Promise<void>) => Promise<void>,
): Promise<void> {
  const stopped = Promise.race([stopRequested(...moreSignals), failure(log)]);
  const finished = run(stopped);
  const giveUp = (): void => {
    log.error(`The shutdown did not finish within ${SHUTDOWN_MS / 1000} s`);
    process.exitCode = 1;
    exitSoon();
  };
  // One room's failure to close must leave the others the time to stop their cameras.
  void Promise.race([stopped, finished.catch(() => {})]).then(() =>
    setTimeout(giveUp, SHUTDOWN_MS).unref(),
  );
  await finished;
  exitSoon();
}
