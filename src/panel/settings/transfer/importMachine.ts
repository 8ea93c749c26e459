import { assign, fromCallback, fromPromise, sendTo, setup } from 'xstate';
import type {
  Field,
  FileLayout,
  ImportResult,
  Preview,
  Progress,
  ReadOptions,
} from '../../../contacts/index.ts';
import { ContactsFileError, MAX_BYTES } from '../../../contacts/rejections.ts';
import { textWithoutSecrets } from '../../../joining/secretsInText.ts';
import type { JoinService } from '../../../joining/services.ts';
import type { Call } from '../../../videoos/operation.ts';
import { reasonOf } from '../../link/failure.ts';

interface Context {
  call: Call;
  file: Blob;
  services: JoinService[];
  options: ReadOptions;
  /** Also set for a file that is refused until the user corrects its columns. */
  layout?: FileLayout;
  preview?: Preview;
  progress?: Progress;
  result?: ImportResult;
  error?: unknown;
  /** How often the import was started. A later run counts earlier additions as already there. */
  runs: number;
  /** The most rows that any run got through, and the runs since then that got no further. */
  furthest: number;
  stalledRuns: number;
}

type ImportEvent =
  | { type: 'start' | 'stop' }
  | { type: 'chooseField'; position: number; field: Field }
  | { type: 'chooseSheet'; sheet: string }
  | { type: 'progressed'; progress: Progress }
  | { type: 'finished'; result: ImportResult }
  | { type: 'failed'; error: unknown };

// Lets a write whose reply was lost finish on the device, before the next run looks for it.
const RESUME_MS = 3000;
// About five minutes, which outlasts a restart of the device.
const MAX_STALLED_RUNS = 100;

const read = fromPromise<Preview, Context>(async ({ input: { file, options } }) => {
  if (file.size > MAX_BYTES) throw new ContactsFileError({ code: 'tooLarge' });
  const { readContacts } = await import('../../../contacts/index.ts');
  return readContacts(new Uint8Array(await file.arrayBuffer()), options);
});

/** One run. After `stop` it still waits for its last write, so that a new run cannot repeat it. */
const run = fromCallback<{ type: 'stop' }, Context>(({ input, receive, sendBack }) => {
  const running = new AbortController();
  import('../../../contacts/index.ts')
    .then(({ importContacts }) =>
      importContacts(input.call, input.preview?.rows ?? [], {
        signal: running.signal,
        listedAs: (name) => textWithoutSecrets(name, input.services),
        onProgress: (progress) => sendBack({ type: 'progressed', progress }),
      }),
    )
    .then(
      (result) => sendBack({ type: 'finished', result }),
      (error: unknown) => sendBack({ type: 'failed', error }),
    );
  receive(() => running.abort());
  return () => running.abort();
});

/** Previews a contacts file, imports it, and goes on by itself after a lost connection. */
export const importMachine = setup({
  types: {
    context: {} as Context,
    input: {} as Pick<Context, 'call' | 'file' | 'services'>,
    events: {} as ImportEvent,
  },
  actors: { read, run },
  guards: {
    mayResume: ({ context, event }) =>
      event.type === 'failed' &&
      reasonOf(event.error) === 'silent' &&
      context.stalledRuns < MAX_STALLED_RUNS,
  },
}).createMachine({
  id: 'import',
  context: ({ input }) => ({ ...input, options: {}, runs: 0, furthest: 0, stalledRuns: 0 }),
  initial: 'checking',
  states: {
    checking: {
      on: {
        chooseField: {
          target: '.reading',
          actions: assign(({ context: { options }, event: { position, field } }) => ({
            options: { ...options, columns: { ...options.columns, [`#${position}`]: field } },
          })),
        },
        chooseSheet: {
          target: '.reading',
          actions: assign({ options: ({ event: { sheet } }) => ({ sheet }) }),
        },
      },
      initial: 'reading',
      states: {
        reading: {
          invoke: {
            src: 'read',
            input: ({ context }) => context,
            onDone: {
              target: 'previewing',
              actions: assign(({ event: { output } }) => ({
                preview: output,
                layout: output,
                error: undefined,
              })),
            },
            onError: {
              target: 'unreadable',
              actions: assign(({ context, event: { error } }) => ({
                error,
                preview: undefined,
                layout: (error instanceof ContactsFileError && error.layout) || context.layout,
              })),
            },
          },
        },
        unreadable: {},
        previewing: { on: { start: '#import.importing' } },
      },
    },
    importing: {
      tags: 'working',
      entry: assign(({ context }) => ({
        runs: context.runs + 1,
        stalledRuns: context.stalledRuns + 1,
        error: undefined,
      })),
      invoke: { id: 'run', src: 'run', input: ({ context }) => context },
      on: {
        progressed: {
          actions: assign(({ context, event: { progress } }) =>
            progress.phase === 'writing' && progress.done > context.furthest
              ? { progress, furthest: progress.done, stalledRuns: 0 }
              : { progress },
          ),
        },
        finished: { target: 'done', actions: assign({ result: ({ event }) => event.result }) },
      },
      initial: 'running',
      states: {
        running: {
          on: {
            stop: { target: 'stopping', actions: sendTo('run', { type: 'stop' }) },
            failed: [
              { guard: 'mayResume', target: '#import.waiting' },
              { target: '#import.stopped', actions: assign({ error: ({ event }) => event.error }) },
            ],
          },
        },
        stopping: { on: { failed: '#import.stopped' } },
      },
    },
    waiting: { tags: 'working', on: { stop: 'stopped' }, after: { [RESUME_MS]: 'importing' } },
    stopped: { on: { start: { target: 'importing', actions: assign({ stalledRuns: 0 }) } } },
    done: {},
  },
});
