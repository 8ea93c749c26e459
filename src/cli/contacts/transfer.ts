import type { Progress, TransferOptions } from '../../room/csv/index.ts';
import { InsufficientStorageError, type Call } from '../../videoos/node/index.ts';
import { withDevice, type DeviceOptions } from '../openDevice.ts';
import { UsageError } from '../usageError.ts';

const LABELS = { reading: 'Reading the directory', writing: 'Importing' };
const SIGNALS = ['SIGINT', 'SIGTERM'];
const CLEAR_LINE = '\r\x1b[K';

/** One line that is redrawn on a terminal, and a line for each hundred in a log. */
function showProgress({ phase, done, total }: Progress): void {
  const text = `${LABELS[phase]}: ${done} of ${total}`;
  if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE + text);
  else if (done > 0 && (done % 100 === 0 || done === total)) console.error(text);
}

/** Runs an import or export with progress. Ctrl-C ends it between two requests, and logs out. */
export function transfer<T>(
  options: DeviceOptions,
  work: (call: Call, options: TransferOptions) => Promise<T>,
): Promise<T> {
  return withDevice(options, async ({ call }) => {
    const interruption = new AbortController();
    const interrupt = (): void => {
      console.error('\nStopping once the device has answered.');
      interruption.abort(new UsageError('Interrupted.'));
    };
    let last: Progress | undefined;
    const onProgress = (progress: Progress): void => showProgress((last = progress));

    for (const name of SIGNALS) process.once(name, interrupt);
    try {
      return await work(call, { signal: interruption.signal, onProgress }).finally(() => {
        if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE);
      });
    } catch (error) {
      if (last?.phase === 'writing') {
        console.error(`Stopped after ${last.done} of ${last.total}. Run it again to add the rest.`);
      }
      if (!(error instanceof InsufficientStorageError)) throw error;
      throw new UsageError("The device's directory is full. Delete some entries first.");
    } finally {
      for (const name of SIGNALS) process.off(name, interrupt);
    }
  });
}
