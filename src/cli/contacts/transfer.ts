import type { Progress, TransferOptions } from '../../contacts/index.ts';
import { InsufficientStorageError, type Call } from '../../videoos/node/index.ts';
import { longTask } from '../longTask.ts';
import { withDevice, type DeviceOptions } from '../openDevice.ts';
import { UsageError } from '../usageError.ts';

const LABELS = { reading: 'Reading the directory', writing: 'Importing' };

/** Runs an import or export with progress. Ctrl-C ends it between two requests, and logs out. */
export function transfer<T>(
  options: DeviceOptions,
  work: (call: Call, options: TransferOptions) => Promise<T>,
): Promise<T> {
  return withDevice(options, async ({ call }) => {
    let last: Progress | undefined;
    try {
      return await longTask('Interrupted.', ({ signal, show }) =>
        work(call, {
          signal,
          onProgress(progress) {
            const { phase, done, total } = (last = progress);
            const milestone = done > 0 && (done % 100 === 0 || done === total);
            show(`${LABELS[phase]}: ${done} of ${total}`, milestone);
          },
        }),
      );
    } catch (error) {
      if (last?.phase === 'writing') {
        console.error(`Stopped after ${last.done} of ${last.total}. Run it again to add the rest.`);
      }
      if (!(error instanceof InsufficientStorageError)) throw error;
      throw new UsageError("The device's directory is full. Delete some entries first.");
    }
  });
}
