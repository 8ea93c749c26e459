import { setTimeout as sleep } from 'node:timers/promises';
import type { MqttClient } from 'mqtt';
import type { MqttConfig, MqttStep } from '../actions/config.ts';
import { StepError } from '../actions/stepError.ts';
import { connect, isMqtt5, toStepError, type ConnectOptions } from './connect.ts';
import { acknowledged, publishAndHear } from './publish.ts';

const RECONNECT_MS = 2000;

export interface BrokerOptions extends Omit<ConnectOptions, 'signal'> {
  /** Hears of each failed attempt, and of a lost connection. */
  onDown?(error: StepError): void;
}

/**
 * A connection to an MQTT broker that keeps nothing for later. Each attempt has a new client and a
 * clean session, so no message is queued, resent or received from the time that it was down.
 */
export class Broker {
  /** Why it is down, and when it last failed. Undefined while it is up, and on its first attempt. */
  down: { cause: StepError; at: number } | undefined;
  private client: MqttClient | undefined;
  private readonly closing = new AbortController();

  constructor(
    private readonly config: MqttConfig,
    private readonly options: BrokerOptions,
  ) {}

  get connected(): boolean {
    return this.client !== undefined;
  }

  /** Connects, and does so again after each failure, until `close`. It never rejects. */
  async open(): Promise<void> {
    const { signal } = this.closing;
    const onConnect = (client: MqttClient): void => {
      if (signal.aborted) return;
      this.client = client;
      this.down = undefined;
      this.options.onConnect(client);
    };
    while (!signal.aborted) {
      const options = { ...this.options, signal, onConnect };
      const cause = await connect(this.config, options).catch(toStepError);
      this.client = undefined;
      if (signal.aborted) return;
      this.down = { cause, at: performance.now() };
      this.options.onDown?.(cause);
      await sleep(RECONNECT_MS, undefined, { signal }).catch(() => {});
    }
  }

  /** Publishes a retained message. A broker with MQTT 5 forgets it after `expiresS`. */
  async retain(topic: string, payload: string, expiresS?: number): Promise<void> {
    const client = this.requireClient();
    const properties = expiresS ? { messageExpiryInterval: expiresS } : undefined;
    const sent = client.publishAsync(topic, payload, { qos: 1, retain: true, properties });
    await acknowledged(client, sent);
  }

  /** Resolves once the broker is known to have taken the message. */
  async deliver(step: MqttStep, signal: AbortSignal): Promise<void> {
    signal.throwIfAborted();
    const client = this.requireClient();
    if (!isMqtt5(client)) return publishAndHear(client, step, signal);
    const { topic, payload, retain } = step;
    await acknowledged(client, client.publishAsync(topic, payload, { qos: 1, retain }), signal);
  }

  /** The broker then sends the will. It waits for nothing. */
  close(): void {
    this.client = this.down = undefined;
    this.closing.abort();
  }

  private requireClient(): MqttClient {
    if (!this.client) throw new StepError('unreachable', 'not connected');
    return this.client;
  }
}
