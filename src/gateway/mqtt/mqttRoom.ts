import type { Logger } from 'pino';
import type { Parts, RoomState } from '../../room/state.ts';
import { Broker } from './broker.ts';
import type { MqttConfig } from '../actions/config.ts';
import type { StepError } from '../actions/stepError.ts';
import { jsonWithoutPasscodes } from '../passcodes.ts';
import { CommandInbox } from './commandInbox.ts';
import { discovery, discoveryTopic } from './discovery.ts';
import { OFFLINE, toMqttState } from './mqttState.ts';
import { gatewayTopic, stateTopic } from './topics.ts';

// A booking begins and ends without any change at the device.
const BOOKED_EVERY_MS = 5000;
// A broker that crashed sends no will, but may restore "muted" from its disk. So that expires.
const MUTED_EXPIRES_S = 60;
const RENEW_MS = 30_000;
const WARN_AGAIN_MS = 600_000;

const OUTAGE =
  "The MQTT broker refused or closed this room's connection. Check its limits, and that no other gateway has a room with this id";

export interface MqttRoomDeps {
  id: string;
  log: Logger;
  dataFolder: string;
  state(): Omit<RoomState, 'version'>;
  known(): Parts;
  /** A message on `roomdeck/ROOM/set/NAME`. */
  onCommand(name: string, payload: string): void;
}

/** One room on the broker. It has a connection of its own, since a connection has only one will. */
export class MqttRoom {
  readonly broker: Broker;
  /** By topic: what this connection has published last. */
  private readonly published = new Map<string, { payload: string; renewAt: number }>();
  /** By line: when it was logged. */
  private readonly warned = new Map<string, number>();
  private readonly gatewayTopic: string;
  /** The gateway's connection that has marked this room offline, by the time at which it began. */
  private markedOfflineBy: number | undefined;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly config: MqttConfig,
    private readonly deps: MqttRoomDeps,
  ) {
    const { id } = deps;
    this.gatewayTopic = gatewayTopic(deps.dataFolder);
    this.broker = new Broker(config, {
      clientId: `roomdeck-${id}`,
      will: { topic: stateTopic(id), payload: JSON.stringify(OFFLINE) },
      onConnect: (client) => {
        this.markedOfflineBy = undefined;
        const onCommand = (name: string, payload: string): void => {
          if (this.broker.connected) deps.onCommand(name, payload);
        };
        const onTrouble = (text: string): void => this.warn(text);
        if (config.commands) new CommandInbox(client, { room: id, onCommand, onTrouble }).start();
        this.publishAgain();
      },
    });
  }

  start(): void {
    void this.broker.open();
    this.timer = setInterval(() => this.publish(), BOOKED_EVERY_MS);
  }

  /** Sends what has changed. */
  publish(): void {
    if (!this.broker.connected) return;
    const { id, known } = this.deps;
    const shown = this.deps.state();
    const state = toMqttState(shown, known());
    this.retain(stateTopic(id), state, state.muted ? MUTED_EXPIRES_S : undefined);
    this.retain(discoveryTopic(id), discovery(shown, this.gatewayTopic, this.config.commands));
  }

  publishAgain(): void {
    this.published.clear();
    this.publish();
  }

  /**
   * A broker sends no will for a connection that it refused, and not always for one that another
   * client displaced. So the gateway's own connection, which began at `since`, says it instead.
   */
  async reportOutage(gateway: Broker, since: number): Promise<void> {
    const { down } = this.broker;
    if (!down || down.at < since || this.markedOfflineBy === since) return;
    this.markedOfflineBy = since;
    const marked = gateway.retain(stateTopic(this.deps.id), JSON.stringify(OFFLINE));
    const isBrokerThere = await marked.then(
      () => true,
      ({ reason }: StepError) => reason === 'refused',
    );
    // If the broker is away, the gateway logs that once for all rooms.
    if (isBrokerThere) this.warn(OUTAGE, { cause: down.cause.message });
    // The room may have connected meanwhile.
    this.publishAgain();
  }

  close(): void {
    clearInterval(this.timer);
    this.broker.close();
  }

  private retain(topic: string, message: object, expiresS?: number): void {
    const payload = JSON.stringify(message);
    const now = performance.now();
    const last = this.published.get(topic);
    if (last?.payload === payload && now < last.renewAt) return;
    const entry = { payload, renewAt: expiresS ? now + RENEW_MS : Infinity };
    this.published.set(topic, entry);
    const sent = jsonWithoutPasscodes(payload, this.deps.state().options.joinServices);
    this.broker.retain(topic, sent, expiresS).catch(({ reason, message }: StepError) => {
      entry.renewAt = now + BOOKED_EVERY_MS;
      if (reason === 'refused')
        this.warn('The MQTT broker refuses a message', { topic, cause: message });
    });
  }

  private warn(text: string, about: object = {}): void {
    const line = text + JSON.stringify(about);
    if (performance.now() - (this.warned.get(line) ?? -Infinity) < WARN_AGAIN_MS) return;
    this.warned.set(line, performance.now());
    this.deps.log.warn(about, text);
  }
}
