import { UsageError } from './usageError.ts';

const SIGNALS = ['SIGINT', 'SIGTERM'];
const CLEAR_LINE = '\r\x1b[K';

export interface Task {
  /** Aborts on Ctrl-C, so that the work can end cleanly and log out. */
  signal: AbortSignal;
  /** On a terminal each step replaces the one before. A log gets only the `milestone`s. */
  show(step: string, milestone?: boolean): void;
}

function show(step: string, milestone = true): void {
  if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE + step);
  else if (milestone) console.error(step);
}

/** Runs work that shows progress and can be interrupted. A second Ctrl-C ends the process. */
export async function longTask<Result>(
  interrupted: string,
  work: (task: Task) => Promise<Result>,
): Promise<Result> {
  const interruption = new AbortController();
  const interrupt = (): void => {
    console.error('\nStopping once the device has answered.');
    interruption.abort(new UsageError(interrupted));
  };
  for (const name of SIGNALS) process.once(name, interrupt);
  try {
    return await work({ signal: interruption.signal, show });
  } finally {
    for (const name of SIGNALS) process.off(name, interrupt);
    show('', false);
  }
}
