import type { Site } from '../site.ts';
import type { Step } from '../steps.ts';
import type { World } from '../world.ts';
import { camerasStop } from './camera.ts';
import type { Check, Evidence } from './check.ts';
import { Conditions } from './conditions.ts';
import { doneWasTrue } from './done.ts';
import { loginsEnd } from './logins.ts';
import { privacyIsTrue } from './privacy.ts';
import { panelsRecover } from './recovery.ts';
import { rulesTakeTurns } from './rules.ts';
import { secretsStay } from './secrets.ts';
import { sshIsTrue } from './ssh.ts';
import { Timeline } from './timeline.ts';
import { volumeLimitBinds } from './volumeLimit.ts';
import { writesAreWanted } from './writes.ts';

const ALL = [
  camerasStop,
  privacyIsTrue,
  secretsStay,
  loginsEnd,
  writesAreWanted,
  doneWasTrue,
  rulesTakeTurns,
  volumeLimitBinds,
  sshIsTrue,
  panelsRecover,
];

export class BrokenPromise extends Error {}

/** Runs every check on one world. */
export class Checks {
  private readonly conditions: Conditions;
  private readonly checks: Check[];
  private broken: string | undefined;

  constructor(
    private readonly world: World,
    site: Site,
  ) {
    const conditions = (this.conditions = new Conditions(world, site));
    const timeline = new Timeline(world.device);
    const evidence: Evidence = { world, conditions, timeline, fail: (text) => this.fail(text) };
    this.checks = ALL.map((create) => create(evidence));
    world.afterEachTimer = () => {
      conditions.update();
      timeline.update();
      for (const check of this.checks) check.afterTimer?.();
      if (this.broken) throw new BrokenPromise(this.broken);
    };
  }

  beforeStep(step: Step) {
    this.conditions.note(step);
    for (const check of this.checks) check.beforeStep?.(step);
  }

  /** Runs until all that must come true has done so. */
  async finish() {
    const { clock } = this.world;
    const startedAt = clock.now;
    let awaited = this.checks.flatMap(({ atRest }) => atRest ?? []);
    const isAtRest = () => {
      const { calmSince } = this.conditions;
      if (clock.now <= calmSince) return false;
      awaited = awaited.filter(({ withinMs, missing }) => {
        const what = missing();
        const isLate = clock.now - Math.max(startedAt, calmSince) > withinMs;
        if (what && isLate) this.fail(`${withinMs} ms after the faults, ${what}`);
        return what;
      });
      return awaited.length === 0;
    };
    while (!(await clock.run(500, isAtRest)));
    this.world.afterEachTimer();
  }

  private fail(message: string) {
    this.broken ??= `${message} (at ${this.world.clock.now} ms)`;
  }
}
