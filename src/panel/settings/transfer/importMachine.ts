import { assign, fromCallback, fromPromise, sendTo, setup } from 'xstate';
import type { ImportResult, Preview, Progress } from '../../../room/csv/index.ts';
import { ContactsFileError, MAX_BYTES } from '../../../room/csv/problems.ts';
import type { Call } from '../../../videoos/operation.ts';
import { reasonOf } from '../../link/failure.ts';

interface Context {
  call: Call;
  file: Blob;
  preview?: Preview;
  progress?: Progress;
  result?: ImportResult;
  error?: unknown;
  /** After the first, what an earlier run added counts as already there. */
  runs: number;
  /** The most rows that any run got through, and the runs since then that got no further. */
  furthest: number;
  fruitless: number;
}

type ImportEvent =
  | { type: 'start' | 'stop' }
  | { type: 'progressed'; progress: Progress }
  | { type: 'finished'; result: ImportResult }
  | { type: 'failed'; error: unknown };

// Time for a write whose reply was lost to land, before the next run looks for it.
const RESUME_MS = 3000;
// About five minutes, which outlasts a restart of the device.
const MAX_FRUITLESS = 100;

const read = fromPromise<Preview, Context>(async ({ input: { file } }) => {
  if (file.size > MAX_BYTES) throw new ContactsFileError({ code: 'tooLarge' });
  const { readContacts } = await import('../../../room/csv/index.ts');
  return readContacts(new Uint8Array(await file.arrayBuffer()));
});

/** One run. After `stop` it still waits for its last write, so that a new run cannot repeat it. */
const run = fromCallback<{ type: 'stop' }, Context>(({ input, receive, sendBack }) => {
  const running = new AbortController();
  import('../../../room/csv/index.ts')
    .then(({ importContacts }) =>
      importContacts(input.call, input.preview?.rows ?? [], {
        signal: running.signal,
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

/** Previews a CSV file, imports it, and goes on by itself after a lost connection. */
export const importMachine = setup({
  types: {
    context: {} as Context,
    input: {} as Pick<Context, 'call' | 'file'>,
    events: {} as ImportEvent,
  },
  actors: { read, run },
  guards: {
    mayResume: ({ context, event }) =>
      event.type === 'failed' &&
      reasonOf(event.error) === 'silent' &&
      context.fruitless < MAX_FRUITLESS,
  },
}).createMachine({
  id: 'import',
  context: ({ input }) => ({ ...input, runs: 0, furthest: 0, fruitless: 0 }),
  initial: 'reading',
  states: {
    reading: {
      invoke: {
        src: 'read',
        input: ({ context }) => context,
        onDone: { target: 'previewing', actions: assign({ preview: ({ event }) => event.output }) },
        onError: { target: 'unreadable', actions: assign({ error: ({ event }) => event.error }) },
      },
    },
    unreadable: {},
    previewing: { on: { start: 'importing' } },
    importing: {
      tags: 'working',
      entry: assign(({ context }) => ({
        runs: context.runs + 1,
        fruitless: context.fruitless + 1,
        error: undefined,
      })),
      invoke: { id: 'run', src: 'run', input: ({ context }) => context },
      on: {
        progressed: {
          actions: assign(({ context, event: { progress } }) =>
            progress.phase === 'writing' && progress.done > context.furthest
              ? { progress, furthest: progress.done, fruitless: 0 }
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
    stopped: { on: { start: { target: 'importing', actions: assign({ fruitless: 0 }) } } },
    done: {},
  },
});
