import type {
  ControlResult,
  ControlState,
  DisplayState,
  LastResult,
  StepCause,
} from '../../room/controls.ts';
import { UNKNOWN } from '../../room/parts.ts';
import type { Part } from '../../room/state.ts';
import { Display } from '../displays/display.ts';
import type { OnOff } from '../displays/displayStep.ts';
import { MqttCommands, type MqttCommandDeps } from '../mqtt/mqttCommand.ts';
import { MqttRoom, type MqttRoomDeps } from '../mqtt/mqttRoom.ts';
import { MQTT_PARTS } from '../mqtt/mqttState.ts';
import { Problem } from '../problem.ts';
import type { Wishes } from '../room/wishes.ts';
import type { RoomStore } from '../state/roomStore.ts';
import type { ControlConfig, ControlsConfig } from './config.ts';
import {
  controlResult,
  displayWish,
  oppositeWish,
  toActionStep,
  type StepDeps,
} from './controlSteps.ts';
import { eventsBetween, PARTS_FOR } from './events.ts';
import { knownParts } from './knownParts.ts';
import { CONTROL_MS } from './limits.ts';
import { Rules } from './rules.ts';
import { isChange, type Action, type Outcome } from './runner.ts';
import { StepError } from './stepError.ts';

const DOUBLE_TAP_MS = 500;

export interface RoomControlsDeps
  extends
    Omit<MqttRoomDeps, 'onCommand' | 'known'>,
    Omit<MqttCommandDeps, 'press'>,
    Pick<StepDeps, 'scenes' | 'sendHttp'> {
  wishes: Wishes;
  /** Aborts when the room closes. */
  signal: AbortSignal;
  /** A display's state or a control's result has changed. */
  onChange(): void;
}

const DISPLAY_PROBLEMS: Partial<Record<StepCause, ConstructorParameters<typeof Problem>>> = {
  unreachable: ['deviceDown', 'The gateway cannot reach the display.'],
  timeout: ['deviceSilent', 'The display did not answer in time.'],
  wrongPassword: ['deviceRefused', "The display rejected the gateway's password."],
  notReady: ['deviceRefused', 'The display is warming up or cooling down. Try again after that.'],
};

/** A room's displays, controls, rules and MQTT. With none configured, it does nothing. */
export class RoomControls {
  /** The parts that have to be read even when no panel is open. */
  readonly watched: Part[];
  readonly rules: Rules;
  private readonly displays = new Map<string, Display>();
  readonly mqtt: MqttRoom | undefined;
  private readonly stepDeps: StepDeps;
  /** By control: its last press. A new one before `until` gets the same result. */
  private readonly presses = new Map<string, { until: number; result: Promise<ControlResult> }>();
  private readonly lastResults = new Map<string, LastResult>();
  private known = UNKNOWN;

  constructor(
    private readonly config: ControlsConfig,
    private readonly deps: RoomControlsDeps,
  ) {
    const { displays = [], controls = [], rules = [], mqtt } = config;
    const { log, signal, wishes, onChange } = deps;
    for (const one of displays) {
      const onRemoteChange = (after: number, power: OnOff): void =>
        wishes.changed(oppositeWish(one.id, power), after);
      this.displays.set(one.id, new Display(one, { log, signal, onChange, onRemoteChange }));
    }
    const commands = new MqttCommands({ ...deps, press: (id) => this.press(id) });
    this.mqtt =
      mqtt &&
      new MqttRoom(mqtt, {
        ...deps,
        known: () => this.known,
        onCommand: (name, payload) => void commands.obey(name, payload),
      });
    this.stepDeps = { ...deps, controls, displays: this.displays, broker: this.mqtt?.broker };
    this.rules = new Rules(rules, {
      log,
      run: (id, timing) => this.run(this.controlWith(id), { ...timing, byPerson: false }),
    });
    const needed = rules.flatMap(({ when }) => PARTS_FOR[when]);
    this.watched = [...new Set([...needed, ...(mqtt ? MQTT_PARTS : [])])];
  }

  get state(): { controls: ControlState[]; displays: DisplayState[] } {
    const { controls = [] } = this.config;
    return {
      controls: controls.map(({ id, name, icon = null }) => ({
        ...{ id, name, icon },
        lastResult: this.lastResults.get(id),
      })),
      displays: [...this.displays.values()].map(({ state }) => state),
    };
  }

  start(): void {
    for (const display of this.displays.values()) void display.poll();
    this.mqtt?.start();
  }

  /** Follows every change to the room's state. */
  update(store: RoomStore): void {
    if (this.watched.length === 0) return;
    const before = this.known;
    this.known = knownParts(store, this.watched, before);
    for (const event of eventsBetween(before, this.known)) void this.rules.fire(event);
    this.mqtt?.publish();
  }

  /** A press while the control runs, or just after the last press, gets that run's result. */
  async press(controlId: string): Promise<ControlResult> {
    const at = performance.now();
    const last = this.presses.get(controlId);
    if (last && at < last.until) return last.result;
    const result = this.run(this.controlWith(controlId), { byPerson: true });
    const press = { until: Infinity, result };
    this.presses.set(controlId, press);
    return result.finally(() => (press.until = at + DOUBLE_TAP_MS));
  }

  async switchDisplay(displayId: string, on: boolean): Promise<void> {
    const display = this.displays.get(displayId);
    if (!display) throw new Problem('notFound', 'The room has no such display.');
    const { wishes } = this.deps;
    const power = on ? 'on' : 'off';
    wishes.make(oppositeWish(displayId, power));
    const overruled = wishes.overruled(displayWish(displayId, power));
    await display.switchPower(power, overruled).catch(({ reason }: StepError) => {
      if (overruled.aborted) throw new Problem('tooLate', 'The display was switched again since.');
      throw new Problem(...(DISPLAY_PROBLEMS[reason] ?? ['deviceRefused', 'The display refused.']));
    });
  }

  close(): void {
    this.mqtt?.close();
  }

  private controlWith(id: string): ControlConfig {
    const control = this.config.controls?.find((one) => one.id === id);
    if (!control) throw new Problem('notFound', 'The room has no such control.');
    return control;
  }

  private async run(
    control: ControlConfig,
    how: Omit<Action, 'steps' | 'limitMs'>,
  ): Promise<ControlResult> {
    const steps = control.steps.map((step) => toActionStep(step, this.stepDeps));
    const outcomes = await this.deps.runner.run({ ...how, steps, limitMs: CONTROL_MS });
    const result = controlResult(control.steps, outcomes, this.stepDeps);
    for (const outcome of outcomes) this.logFailure(control, outcome);
    // A run that was cut short is no proof that an earlier failure is over.
    if (result.failed.length > 0 || !how.signal?.aborted) {
      const by = how.byPerson ? 'person' : 'rule';
      this.lastResults.set(control.id, { ...result, at: Date.now(), by });
      this.deps.onChange();
    }
    return result;
  }

  private logFailure({ id, steps }: ControlConfig, outcome: Outcome): void {
    if (outcome.status !== 'failed') return;
    const { task, step, error } = outcome;
    const setting = isChange(task) ? task.setting : undefined;
    this.deps.log.warn(
      { control: id, step: step + 1, setting, cause: StepError.from(error).message },
      `A ${steps[step]?.kind} step failed`,
    );
  }
}
