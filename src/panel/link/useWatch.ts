import { useActor } from '@xstate/svelte';
import { fromStore } from 'svelte/store';
import { usePanel } from './panel.svelte.ts';
import { watchMachine, type RepeatedRequest, type WatchInput } from './watchMachine.ts';

export interface Watched<Value> {
  refresh(): void;
  /** Undefined until read, and after a failure. */
  readonly value: Value | undefined;
  readonly error: unknown;
}

/**
 * Gives a read to a watch machine that lives as long as the component.
 * Outside a room's panel, pass the client to use as `call`.
 */
export function useWatch<Args extends unknown[], Value>(
  read: RepeatedRequest<Args, Value>,
  args: NoInfer<Args>,
  { call = usePanel().call, everyMs }: Partial<Pick<WatchInput, 'call' | 'everyMs'>> = {},
): Watched<Value> {
  // The machine is not generic, so the read's own types are restored here.
  const { snapshot, send } = useActor(watchMachine, {
    input: { call, read: read as RepeatedRequest, args, everyMs },
  });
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
