import { setMaxListeners } from 'node:events';
import type { ControlState, DisplayState, FailedStep, StepCause } from '../../room/controls.ts';
import { UNKNOWN } from '../../room/parts.ts';
import type { Part } from '../../room/state.ts';
import { Problem } from '../problem.ts';
import type { RoomStore } from '../state/roomStore.ts';
import type { ControlsConfig, RuleEvent } from './config.ts';
import { Display } from '../displays/display.ts';
import { eventsBetween, PARTS_FOR } from './events.ts';
import { knownParts } from './knownParts.ts';
import { MqttCommands, type MqttCommandDeps } from '../mqtt/mqttCommand.ts';
import { MqttRoom, type MqttRoomDeps } from '../mqtt/mqttRoom.ts';
import { MQTT_PARTS } from '../mqtt/mqttState.ts';
import { Runner, type RunnerDeps } from './runner.ts';
import type { StepError } from './stepError.ts';

export interface RoomControlsDeps
  extends
    Omit<MqttRoomDeps, 'onCommand' | 'known'>,
    Omit<MqttCommandDeps, 'press'>,
    Pick<RunnerDeps, 'playScene' | 'sendHttp'> {
  /** A display's state has changed. */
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
  private readonly closing = new AbortController();
  private readonly displays = new Map<string, Display>();
  readonly mqtt: MqttRoom | undefined;
  private readonly runner: Runner;
  private known = UNKNOWN;

  constructor(
    private readonly config: ControlsConfig,
    deps: RoomControlsDeps,
  ) {
    const { displays = [], rules = [], mqtt } = config;
    const { log, onChange } = deps;
    const { signal } = this.closing;
    setMaxListeners(Infinity, signal);
    for (const one of displays)
      this.displays.set(one.id, new Display(one, { log, signal, onChange }));
    const commands = new MqttCommands({ ...deps, press: (id) => this.press(id) });
    this.mqtt =
      mqtt &&
      new MqttRoom(mqtt, {
        ...deps,
        known: () => this.known,
        onCommand: (name, payload) => void commands.obey(name, payload),
      });
    this.runner = new Runner({
      ...deps,
      signal,
      displays: this.displays,
      broker: this.mqtt?.broker,
    });
    const needed = rules.flatMap(({ when }) => PARTS_FOR[when]);
    this.watched = [...new Set([...needed, ...(mqtt ? MQTT_PARTS : [])])];
  }

  get state(): { controls: ControlState[]; displays: DisplayState[] } {
    const { controls = [] } = this.config;
    return {
      controls: controls.map(({ id, name, icon = null }) => ({ id, name, icon })),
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
    for (const event of eventsBetween(before, this.known)) this.fire(event);
    this.mqtt?.publish();
  }

  fire(event: RuleEvent): void {
    const { controls = [], rules = [] } = this.config;
    if (this.closing.signal.aborted) return;
    const named = new Set(rules.filter(({ when }) => when === event).map(({ run }) => run));
    for (const id of named) {
      const control = controls.find((one) => one.id === id);
      if (control) this.runner.fire(control);
    }
  }

  async press(controlId: string): Promise<FailedStep[]> {
    const control = this.config.controls?.find(({ id }) => id === controlId);
    if (!control) throw new Problem('notFound', 'The room has no such control.');
    return this.runner.press(control);
  }

  async switchDisplay(displayId: string, on: boolean): Promise<void> {
    const display = this.displays.get(displayId);
    if (!display) throw new Problem('notFound', 'The room has no such display.');
    await display.switchPower(on ? 'on' : 'off').catch(({ reason }: StepError) => {
      throw new Problem(...(DISPLAY_PROBLEMS[reason] ?? ['deviceRefused', 'The display refused.']));
    });
  }

  /** Ends whatever is under way, and waits for nothing. */
  close(): void {
    this.closing.abort();
    this.mqtt?.close();
  }
}
