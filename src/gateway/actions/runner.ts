import { setMaxListeners } from 'node:events';
import { abortable } from '../../videoos/node/abortable.ts';
import { Problem } from '../problem.ts';
import { withAnySignal, type Cancel } from '../room/cancel.ts';
import type { Commands } from '../room/commands.ts';
import { conceals, reveals, wishKeyOf, type Change } from '../room/settings.ts';
import type { Wishes } from '../room/wishes.ts';
import { withTimeLimit } from './limits.ts';

/** Something to do at another device than the video system. */
export interface Request {
  /** Asking for it overrules older wishes with these keys. */
  overrules?: string[];
  /** A newer wish with one of these keys skips it. */
  skippedBy?: string[];
  /** Called if earlier steps come first. Reads the device now, so that a later change is noticed. */
  refresh?(): void;
  send(cancel: Cancel): Promise<unknown>;
}

export type Task = Change | Request;

/** Its lists run side by side, and the tasks of each list in order. */
export type ActionStep = Task[][];

/** A scene, a control, a rule's run, the room reset or an MQTT command. */
export interface Action {
  /** In order. One that fails does not stop the rest. */
  steps: ActionStep[];
  /** If false, its unmutes and its showing of video are left out, since nobody may notice them. */
  byPerson: boolean;
  /** The answer comes within this time, and nothing is sent after it. */
  limitMs: number;
  /** The first step waits for this. */
  after?: Promise<unknown>;
  /** Ends the action after its requests in flight. */
  signal?: AbortSignal;
}

export type Outcome = { task: Task; step: number } & (
  { status: 'done' | 'skipped' } | { status: 'failed'; error: unknown }
);

export interface RunnerDeps {
  wishes: Wishes;
  commands: Pick<Commands, 'set'>;
  /** Keeps the state fresh until `work` settles, also with no panel open. */
  watchDuring(work: Promise<unknown>): void;
  /** Aborts when the room closes. */
  signal: AbortSignal;
}

/** A task, with what was noted for it when its action was asked for. */
interface Planned {
  task: Task;
  step: number;
  skipOn: AbortSignal[];
  /** For a setting that has to wait: whether its value was known at that moment. */
  wasKnown?: Promise<boolean>;
}

export const isChange = (task: Task): task is Change => 'setting' in task;

const overruledBy = (task: Task): string[] =>
  isChange(task) ? [wishKeyOf(task.setting)] : (task.overrules ?? []);

function skippedBy(task: Task): string[] {
  if (!isChange(task)) return task.skippedBy ?? [];
  return conceals(task) ? [] : [wishKeyOf(task.setting)];
}

/** Runs every action of a room, so that the newest wish wins and "done" has been read back. */
export class Runner {
  constructor(private readonly deps: RunnerDeps) {}

  /** Never rejects. Resolves to each task's outcome, in the order of the action. */
  run(action: Action): Promise<Outcome[]> {
    const steps = this.plan(action);
    const running = withTimeLimit(action.limitMs, this.deps.signal, async (deadline) => {
      setMaxListeners(Infinity, deadline);
      const outcomes: Outcome[] = [];
      if (action.after) await action.after;
      for (const lists of steps) {
        const results = await Promise.all(lists.map((list) => this.runInOrder(list, deadline)));
        outcomes.push(...results.flat());
      }
      return outcomes;
    }).catch((error: unknown) =>
      steps.flat(2).map(({ task, step }): Outcome => ({ task, step, status: 'failed', error })),
    );
    if (steps.length > 1) this.deps.watchDuring(running);
    return running;
  }

  /** All of an action's wishes count from now, however late their steps come. */
  private plan({ steps, byPerson, signal }: Action): Planned[][][] {
    const { wishes } = this.deps;
    const isAllowed = (task: Task): boolean => byPerson || !isChange(task) || !reveals(task);
    const allowed = steps.map((lists) => lists.map((list) => list.filter(isAllowed)));
    for (const key of new Set(allowed.flat(2).flatMap(overruledBy))) wishes.make(key);

    function plan(task: Task, step: number): Planned {
      const skipOn = skippedBy(task).map((key) => wishes.overruled(key));
      if (step > 0 && !isChange(task)) task.refresh?.();
      const mayChange = step > 0 && isChange(task) && !conceals(task);
      const wasKnown = mayChange ? wishes.refresh(task.setting) : undefined;
      return { task, step, wasKnown, skipOn: signal ? [...skipOn, signal] : skipOn };
    }
    return allowed.map((lists, step) => lists.map((list) => list.map((task) => plan(task, step))));
  }

  private async runInOrder(list: Planned[], deadline: AbortSignal): Promise<Outcome[]> {
    const outcomes: Outcome[] = [];
    for (const planned of list) {
      const { task, step, skipOn } = planned;
      try {
        await withAnySignal([...skipOn, deadline], (stop) =>
          this.send(planned, { stop, deadline }),
        );
        outcomes.push({ task, step, status: 'done' });
      } catch (error) {
        // A newer wish may have undone a setting before its read-back, so any error counts as a
        // skip. A request's own error is a failure all the same.
        const isSkipped = skipOn.some(
          ({ aborted, reason }) => aborted && (isChange(task) || error === reason),
        );
        outcomes.push(
          isSkipped ? { task, step, status: 'skipped' } : { task, step, status: 'failed', error },
        );
      }
    }
    return outcomes;
  }

  private async send({ task, wasKnown }: Planned, cancel: Cancel): Promise<unknown> {
    const { wishes, commands } = this.deps;
    if (!isChange(task)) return task.send(cancel);
    if (wasKnown) {
      // Someone may have used the remote control since the last poll.
      const reads = wasKnown.then(async (was) => [was, await wishes.refresh(task.setting)]);
      const known = await abortable(reads, cancel.stop);
      if (reveals(task) && known.includes(false)) {
        throw new Problem('deviceDown', 'The device does not say whether this was changed since.');
      }
    }
    return commands.set(task, cancel);
  }
}
