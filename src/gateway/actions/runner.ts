import type { Logger } from 'pino';
import type { FailedStep } from '../../room/controls.ts';
import type { Scene } from '../../room/scenes.ts';
import type { RoomState } from '../../room/state.ts';
import { withoutReveal } from './scenes.ts';
import type { Broker } from '../mqtt/broker.ts';
import type { ControlConfig, SceneStep, Step } from './config.ts';
import type { Display } from '../displays/display.ts';
import { findScene } from './findScene.ts';
import { sendHttp } from './http.ts';
import { REQUEST_MS, withTimeLimit } from './limits.ts';
import { StepError } from './stepError.ts';
import { sendTcp } from './tcp.ts';

const DOUBLE_TAP_MS = 500;
// A scene that runs later than this after its tap does not undo a mute or hide made meanwhile.
const PROMPT_MS = 2000;
// Far above real use. It bounds what a flapping state can pile up behind a hung endpoint.
const MAX_RULE_RUNS = 32;

export interface RunnerDeps {
  log: Logger;
  /** Aborts when the room closes. */
  signal: AbortSignal;
  displays: Map<string, Display>;
  broker: Broker | undefined;
  /** Default: a real request. */
  sendHttp?: typeof sendHttp;
  state(): Pick<RoomState, 'audio' | 'video' | 'scenes'>;
  /** Throws while the video system is out of reach. */
  requireDevice(): void;
  /** Resolves to the settings that failed. */
  playScene(scene: Scene): Promise<string[]>;
}

/** Takes out of a scene what this run may not do. */
type SceneFilter = (scene: Scene) => Scene;

/** Runs a control's steps in order, each once. A step that fails does not stop the rest. */
export class Runner {
  private readonly presses = new Map<ControlConfig, { at: number; run: Promise<FailedStep[]> }>();
  private readonly running = new Set<ControlConfig>();
  private ruleRuns = 0;

  constructor(private readonly deps: RunnerDeps) {}

  /** A press while the control runs, or just after the last press, gets that run's result. */
  press(control: ControlConfig): Promise<FailedStep[]> {
    const at = performance.now();
    const last = this.presses.get(control);
    if (last && (this.running.has(control) || at - last.at < DOUBLE_TAP_MS)) return last.run;

    const { audio, video } = this.deps.state();
    const filter: SceneFilter = (scene) => {
      if (performance.now() - at < PROMPT_MS) return scene;
      const { muted, videoHidden } = withoutReveal(scene);
      return { ...scene, ...(!audio?.muted && { muted }), ...(!video?.hidden && { videoHidden }) };
    };
    this.running.add(control);
    const run = this.run(control, filter).finally(() => this.running.delete(control));
    this.presses.set(control, { at, run });
    return run;
  }

  /** For a rule, which never unmutes or shows video. */
  fire(control: ControlConfig): void {
    if (this.ruleRuns >= MAX_RULE_RUNS) {
      this.deps.log.warn({ control: control.id }, 'Skipped a rule, since too many still run');
      return;
    }
    this.ruleRuns += 1;
    void this.run(control, withoutReveal).finally(() => (this.ruleRuns -= 1));
  }

  private async run(control: ControlConfig, filter: SceneFilter): Promise<FailedStep[]> {
    const { log, signal } = this.deps;
    const failed: FailedStep[] = [];
    for (const [at, step] of control.steps.entries()) {
      try {
        signal.throwIfAborted();
        await this.runStep(step, filter);
      } catch (error) {
        const { reason, message } = StepError.from(error);
        const which = { step: at + 1, kind: step.kind, name: this.nameOf(step) };
        failed.push({ ...which, cause: reason });
        log.warn(
          { control: control.id, step: at + 1, cause: message },
          `A ${step.kind} step failed`,
        );
      }
    }
    return failed;
  }

  private runStep(step: Step, filter: SceneFilter): Promise<void> {
    const { displays, broker, signal } = this.deps;
    const notFound = (): never => {
      throw new StepError('notFound');
    };
    if (step.kind === 'display') return (displays.get(step.id) ?? notFound()).run(step, signal);
    if (step.kind === 'scene') return this.runScene(step, filter);
    return withTimeLimit(REQUEST_MS, signal, (limit) => {
      if (step.kind === 'http') return (this.deps.sendHttp ?? sendHttp)(step, limit);
      if (step.kind === 'tcp') return sendTcp(step, limit);
      return (broker ?? notFound()).deliver(step, limit);
    });
  }

  /** Each of its writes has the time limit of a panel's. */
  private async runScene({ name }: SceneStep, filter: SceneFilter): Promise<void> {
    const scene = findScene(this.deps.state().scenes, name);
    if (!scene) throw new StepError('notFound');
    this.deps.requireDevice();
    const failed = await this.deps.playScene(filter(scene));
    if (failed.length > 0) throw new StepError('refused', failed.join(', '));
  }

  private nameOf(step: Step): string | undefined {
    if (step.kind === 'display') return this.deps.displays.get(step.id)?.state.name;
    return step.kind === 'scene' ? step.name : undefined;
  }
}
