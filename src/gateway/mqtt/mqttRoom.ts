import type { Logger } from 'pino';
import type { Parts, RoomState } from '../../room/state.ts';
import { Broker } from './broker.ts';
import type { MqttConfig } from '../actions/config.ts';
import { discovery, discoveryTopic } from './discovery.ts';
import { OFFLINE, toMqttState } from './mqttState.ts';
import { commandTopic, gatewayTopic, HOME_ASSISTANT_STATUS, stateTopic } from './topics.ts';

// A booking begins and ends without any change at the device.
const BOOKED_EVERY_MS = 5000;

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
  private readonly published = new Map<string, string>();
  private readonly gatewayTopic: string;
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
      topics: [HOME_ASSISTANT_STATUS, ...(config.commands ? [commandTopic(id, '+')] : [])],
      onConnect: () => this.publishAgain(),
      onMessage: (topic, payload) => {
        if (topic !== HOME_ASSISTANT_STATUS) deps.onCommand(topic.replace(/.*\//, ''), payload);
        else if (payload === 'online') this.publishAgain();
      },
    });
  }

  start(): void {
    void this.broker.open();
    this.timer = setInterval(() => this.publish(), BOOKED_EVERY_MS);
  }

  /** Sends what has changed. */
  publish(): void {
    const { id, known } = this.deps;
    const state = this.deps.state();
    this.retain(stateTopic(id), toMqttState(state, known()));
    this.retain(discoveryTopic(id), discovery(state, this.gatewayTopic, this.config.commands));
  }

  close(): void {
    clearInterval(this.timer);
    this.broker.close();
  }

  private publishAgain(): void {
    this.published.clear();
    this.publish();
  }

  private retain(topic: string, message: object): void {
    const payload = JSON.stringify(message);
    if (this.published.get(topic) === payload) return;
    this.published.set(topic, payload);
    this.broker.retain(topic, payload);
  }
}
