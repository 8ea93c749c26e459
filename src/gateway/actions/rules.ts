import type { Logger } from 'pino';
import type { Rule, RuleEvent } from './config.ts';
import { oppositeOf } from './events.ts';
import type { Action } from './runner.ts';

// Far above real use. It bounds what a flapping state can pile up behind a hung endpoint.
const MAX_RUNS = 32;

interface Deps {
  log: Logger;
  /** Never rejects. */
  run(controlId: string, timing: Pick<Action, 'after' | 'signal'>): Promise<unknown>;
}

interface Run {
  event: RuleEvent;
  end: AbortController;
  ended: Promise<unknown>;
}

/** Starts the controls that rules name, so that the last event has the last word. */
export class Rules {
  private readonly runs = new Set<Run>();

  constructor(
    private readonly rules: Rule[],
    private readonly deps: Deps,
  ) {}

  has(event: RuleEvent): boolean {
    return this.rules.some(({ when }) => when === event);
  }

  /** Resolves when the event's runs are over. */
  async fire(event: RuleEvent): Promise<void> {
    const after = this.end(oppositeOf(event));
    const named = new Set(this.rules.filter(({ when }) => when === event).map(({ run }) => run));
    await Promise.all([...named].map((controlId) => this.start(event, controlId, after)));
  }

  /** Ends the runs of an event. Resolves when their requests in flight have finished. */
  end(event: RuleEvent | undefined): Promise<unknown> {
    const runs = [...this.runs].filter((run) => run.event === event);
    for (const { end } of runs) end.abort();
    return Promise.all(runs.map(({ ended }) => ended));
  }

  private async start(event: RuleEvent, control: string, after: Promise<unknown>): Promise<void> {
    // Runs that were told to end do not count, or they could keep the newest event's rule out.
    if ([...this.runs].filter(({ end }) => !end.signal.aborted).length >= MAX_RUNS) {
      return this.deps.log.warn({ control }, 'Skipped a rule, since too many still run');
    }
    const end = new AbortController();
    const run = { event, end, ended: this.deps.run(control, { after, signal: end.signal }) };
    this.runs.add(run);
    await run.ended;
    this.runs.delete(run);
  }
}
