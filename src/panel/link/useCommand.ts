import { useActor } from '@xstate/svelte';
import { fromStore } from 'svelte/store';
import type { Call } from '../../videoos/operation.ts';
import { usePanel } from './panel.svelte.ts';
import { commandMachine } from './commandMachine.ts';
import { wasRejected } from './failure.ts';
import type { Request } from './requestDeps.ts';

export interface CommandOptions<Args extends unknown[], Result> {
  /** Says what did not happen. A toast shows it with the reason, even if the component is gone. */
  failure?(...args: Args): string;
  /** Takes the place of `failure` if the request may have run all the same. */
  unknown?(...args: Args): string;
  onDone?(result: Result, ...args: Args): void;
  /** Follows a success and a failure alike. */
  onSettled?(): void;
  /** How long `result` is kept before `onExpired`. Default: until the next run. */
  keepMs?: number;
  onExpired?(): void;
  /** The client to use outside a room's panel. */
  call?: Call;
}

export interface CommandHandle<Args extends unknown[], Result> {
  run(...args: Args): void;
  /** Forgets `result` and `error`. */
  clear(): void;
  readonly busy: boolean;
  /** The arguments of the run that is under way. */
  readonly running: Args | undefined;
  readonly result: Result | undefined;
  readonly error: unknown;
}

/** Gives a request to a command machine that lives as long as the component. */
export function useCommand<Args extends unknown[], Result>(
  request: Request<Args, Result>,
  options: NoInfer<CommandOptions<Args, Result>> = {},
): CommandHandle<Args, Result> {
  const panel = usePanel();
  const { call = panel.call, failure, unknown, keepMs, onDone, onSettled, onExpired } = options;
  // The machine is not generic, so the request's own types are restored here.
  const { snapshot, send, actorRef } = useActor(commandMachine, {
    input: {
      call,
      keepMs,
      request: request as Request,
      report(error, args) {
        if (unknown && !wasRejected(error)) panel.complain(unknown(...(args as Args)));
        else if (failure) panel.complain(failure(...(args as Args)), error);
      },
    },
  });
  actorRef.on('*', (event) => {
    if (event.type === 'expired') return onExpired?.();
    if (event.type === 'done') onDone?.(event.result as Result, ...(event.args as Args));
    onSettled?.();
  });
  const now = fromStore(snapshot);
  return {
    run: (...args) => send({ type: 'run', args }),
    clear: () => send({ type: 'clear' }),
    get busy() {
      return now.current.matches('running');
    },
    get running() {
      return this.busy ? (now.current.context.args as Args) : undefined;
    },
    get result() {
      return now.current.context.result as Result | undefined;
    },
    get error() {
      return now.current.context.error;
    },
  };
}
