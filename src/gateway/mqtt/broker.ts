import { connect as connectPlain, isIP, type Socket } from 'node:net';
import { connect as connectTls } from 'node:tls';
import type { MqttClient } from 'mqtt';
import { lookup } from '../../videoos/node/http/lookup.ts';
import type { MqttConfig, MqttStep } from '../actions/config.ts';
import { REQUEST_MS } from '../actions/limits.ts';
import { StepError } from '../actions/stepError.ts';

const RECONNECT_MS = 2000;
// The broker sends the will after one and a half times this much silence.
const KEEPALIVE_S = 10;

export interface BrokerOptions {
  /** The same on each connection, so that the broker ends a half-dead one, and sends its will, first. */
  clientId: string;
  /** Retained. It is also sent on a clean close. */
  will: { topic: string; payload: string };
  topics?: string[];
  onConnect(): void;
  /** Hears of each failed attempt, and of a lost connection. */
  onDown?(error: StepError): void;
  /** Never hears of a message that the broker had kept. */
  onMessage?(topic: string, payload: string): void;
}

/**
 * A connection to an MQTT broker that keeps nothing for later. Each attempt has a new client and a
 * clean session, so no message is queued, resent or received from the time that it was down.
 */
export class Broker {
  private client: MqttClient | undefined;
  private timer: NodeJS.Timeout | undefined;
  private closed = false;

  constructor(
    private readonly config: MqttConfig,
    private readonly options: BrokerOptions,
  ) {}

  async open(): Promise<void> {
    // A gateway without a broker never loads the package.
    const { MqttClient } = await import('mqtt');
    if (this.closed) return;
    const { host, port, tls, ca, user, password } = this.config;
    const { clientId, will, topics = [], onConnect, onDown, onMessage } = this.options;
    const servername = isIP(host) ? undefined : host;
    const connect = (): Socket =>
      tls
        ? connectTls({ host, port, lookup, ca, servername })
        : connectPlain({ host, port, lookup });
    const client = (this.client = new MqttClient(connect, {
      clientId,
      username: user,
      password,
      will: { ...will, retain: true, qos: 1 },
      keepalive: KEEPALIVE_S,
      connectTimeout: REQUEST_MS,
      reconnectPeriod: 0,
      // Its table of all 65,536 message ids takes megabytes.
      writeCache: false,
    }));

    let failure = new StepError('unreachable', 'closed');
    client.on('error', (error) => {
      const { code } = error as { code?: string | number };
      // 4 and 5 are the broker's own refusals of an account.
      failure = code === 4 || code === 5 ? new StepError('wrongPassword') : StepError.from(error);
      client.stream.destroy();
    });
    client.once('close', () => {
      client.end(true);
      if (this.closed) return;
      this.timer = setTimeout(() => void this.open(), RECONNECT_MS);
      onDown?.(failure);
    });
    client.on('connect', () => {
      if (topics.length > 0) client.subscribe(topics, { qos: 0 }, () => {});
      onConnect();
    });
    client.on('message', (topic, payload, { retain }) => {
      if (!retain && !this.closed) onMessage?.(topic, payload.toString('utf8', 0, 200).trim());
    });
  }

  /** Publishes a retained message, or drops it while the broker is down. */
  retain(topic: string, payload: string): void {
    if (this.client?.connected && !this.closed)
      this.client.publish(topic, payload, { retain: true });
  }

  /** Resolves once the broker has acknowledged the message. */
  deliver({ topic, payload, retain }: MqttStep, signal: AbortSignal): Promise<void> {
    return new Promise((resolve, reject) => {
      if (!this.client?.connected) throw new StepError('unreachable', 'not connected');
      signal.addEventListener('abort', () => reject(signal.reason));
      this.client.publish(topic, payload, { qos: 1, retain }, (error) =>
        error ? reject(error) : resolve(),
      );
    });
  }

  /** Leaves without MQTT's goodbye, so that the broker sends the will. It waits for nothing. */
  close(): void {
    this.closed = true;
    clearTimeout(this.timer);
    this.client?.end(true);
  }
}
