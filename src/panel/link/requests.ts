// How components hand requests to the two general machines, and read their snapshots.
import { useActor } from '@xstate/svelte';
import { fromStore } from 'svelte/store';
import type { Call } from '../../videoos/operation.ts';
import { commandMachine, type Command, type Work } from './commandMachine.ts';
import { watchMachine } from './watchMachine.ts';

export interface Outcome<Result> {
  name?: string;
  onDone?(result: Result): void;
  onError?(error: unknown): void;
}

export interface Commander {
  run<Result>(work: Work<Result>, outcome?: Outcome<Result>): void;
  clear(): void;
  readonly busy: boolean;
  /** The `name` of the command that is running. */
  readonly running: string | undefined;
  readonly error: unknown;
}

export interface Watched<Value> {
  refresh(): void;
  /** Undefined until read, and after a failure. */
  readonly value: Value | undefined;
  readonly error: unknown;
}

export function useCommand(call: Call): Commander {
  const { snapshot, send } = useActor(commandMachine, { input: { call } });
  const now = fromStore(snapshot);
  return {
    run: (work, outcome) => send({ type: 'run', command: { work, ...outcome } as Command }),
    clear: () => send({ type: 'clear' }),
    get busy() {
      return now.current.matches('running');
    },
    get running() {
      return this.busy ? now.current.context.command?.name : undefined;
    },
    get error() {
      return now.current.context.error;
    },
  };
}

export function useWatch<Value>(call: Call, read: Work<Value>, everyMs?: number): Watched<Value> {
  const { snapshot, send } = useActor(watchMachine, { input: { call, read, everyMs } });
  const now = fromStore(snapshot);
  return {
    refresh: () => send({ type: 'refresh' }),
    get value() {
      return now.current.context.value as Value | undefined;
    },
    get error() {
      return now.current.context.error;
    },
  };
}
