import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import type { Logger } from 'pino';
import type { MqttConfig } from '../actions/config.ts';
import type { StepError } from '../actions/stepError.ts';
import { Broker } from './broker.ts';
import { isMqtt5 } from './connect.ts';
import type { MqttRoom } from './mqttRoom.ts';
import { gatewayTopic, HOME_ASSISTANT_STATUS } from './topics.ts';

const CHECK_ROOMS_MS = 500;
// However often Home Assistant says `online`, the rooms are published again at most this often.
const ANNOUNCE_GAP_MS = 1000;

export interface MqttGatewayDeps {
  dataFolder: string;
  log: Logger;
  rooms(): MqttRoom[];
}

/** The gateway itself on the broker. It does what is needed once for all rooms. */
export class MqttGateway {
  private config: MqttConfig | undefined;
  private broker: Broker | undefined;
  private announcing = false;
  private announceAgain = false;

  constructor(private readonly deps: MqttGatewayDeps) {}

  /** Stays `online` on this broker from now on, or on none. */
  use(config: MqttConfig | undefined): void {
    if (isDeepStrictEqual(config, this.config)) return;
    this.broker?.close();
    this.config = config;
    this.broker = config && this.connect(config);
  }

  private connect(config: MqttConfig): Broker {
    const { log, dataFolder } = this.deps;
    const topic = gatewayTopic(dataFolder);
    let trouble = '';
    const broker: Broker = new Broker(config, {
      clientId: topic.replaceAll('/', '-'),
      will: { topic, payload: 'offline' },
      onConnect: (client) => {
        trouble = '';
        log.info({ topic, mqtt: isMqtt5(client) ? '5' : '3.1.1' }, 'Connected to the MQTT broker');
        client.subscribe(HOME_ASSISTANT_STATUS, { qos: 0 }, (error) => {
          if (error && client.connected)
            log.warn(`The MQTT broker refuses to send ${HOME_ASSISTANT_STATUS}`);
        });
        client.on('message', (_, payload) => {
          if (payload.toString('utf8', 0, 200).trim() === 'online') void this.announce();
        });
        broker.retain(topic, 'online').catch(({ reason, message }: StepError) => {
          if (reason === 'refused')
            log.warn({ topic, cause: message }, 'The MQTT broker refuses a message');
        });
        void this.watchRooms(broker, () => client.connected && broker.connected);
      },
      onDown({ message }) {
        if (message !== trouble) log.warn({ cause: message }, 'No connection to the MQTT broker');
        trouble = message;
      },
    });
    void broker.open();
    return broker;
  }

  /** Publishes each room again, one in each turn of the event loop, so that no camera's stop waits. */
  private async announce(): Promise<void> {
    this.announceAgain = true;
    if (this.announcing) return;
    this.announcing = true;
    while (this.announceAgain) {
      this.announceAgain = false;
      for (const room of this.deps.rooms()) {
        await nextTurn();
        room.publishAgain();
      }
      await sleep(ANNOUNCE_GAP_MS, undefined, { ref: false });
    }
    this.announcing = false;
  }

  /** Stands in for each room that fails while the broker is there. */
  private async watchRooms(broker: Broker, isConnected: () => boolean): Promise<void> {
    const since = performance.now();
    while (isConnected()) {
      for (const room of this.deps.rooms()) await room.reportOutage(broker, since);
      await sleep(CHECK_ROOMS_MS, undefined, { ref: false });
    }
  }
}
