import { isDeepStrictEqual } from 'node:util';
import type { Logger } from 'pino';
import { Broker } from './broker.ts';
import type { MqttConfig } from '../actions/config.ts';
import { gatewayTopic } from './topics.ts';

/** The gateway itself on the broker. It logs the broker's ups and downs, once for all rooms. */
export class MqttGateway {
  private config: MqttConfig | undefined;
  private broker: Broker | undefined;

  constructor(
    private readonly dataFolder: string,
    private readonly log: Logger,
  ) {}

  /** Stays `online` on this broker from now on, or on none. */
  use(config: MqttConfig | undefined): void {
    if (isDeepStrictEqual(config, this.config)) return;
    this.broker?.close();
    this.config = config;
    this.broker = config && this.connect(config);
  }

  private connect(config: MqttConfig): Broker {
    const { log } = this;
    const topic = gatewayTopic(this.dataFolder);
    let trouble = '';
    const broker: Broker = new Broker(config, {
      clientId: topic.replaceAll('/', '-'),
      will: { topic, payload: 'offline' },
      onConnect() {
        trouble = '';
        broker.retain(topic, 'online');
        log.info({ topic }, 'Connected to the MQTT broker');
      },
      onDown({ message }) {
        if (message !== trouble) log.warn({ cause: message }, 'No connection to the MQTT broker');
        trouble = message;
      },
    });
    void broker.open();
    return broker;
  }
}
