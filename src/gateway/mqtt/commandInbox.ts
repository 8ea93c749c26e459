import { setTimeout as sleep } from 'node:timers/promises';
import type { MqttClient } from 'mqtt';
import { isMqtt5 } from './connect.ts';
import { acknowledged } from './publish.ts';
import { commandTopic } from './topics.ts';

// A broker may send its retained messages a moment after it has acknowledged the subscription.
const RETAINED_MS = 100;
// A command that has waited longer is dropped, never run late.
const CHECK_MS = 2000;
const MAX_WAITING = 100;

interface Command {
  name: string;
  payload: string;
  isRetained?: boolean;
}

export interface CommandInboxDeps {
  room: string;
  onCommand(name: string, payload: string): void;
  /** Its text is one of a fixed few. */
  onTrouble(text: string): void;
}

const RETAINED = 'Ignored a retained MQTT command. Clear it, and send commands without "retain"';
const UNCHECKED = 'Dropped an MQTT command, since the broker did not say in time if it is retained';

const isMute = ({ name, payload }: Command): boolean =>
  name === 'muted' && /^(true|on|1)$/i.test(payload);

/**
 * Takes a room's commands from one connection, and leaves out the retained ones: a bridge sends
 * those again each time that it reconnects. MQTT 5 marks them. MQTT 3.1.1 marks them only in answer
 * to a subscription, so there a command waits while the subscription is repeated.
 */
export class CommandInbox {
  private waiting: Command[] = [];
  private checking = false;

  constructor(
    private readonly client: MqttClient,
    private readonly deps: CommandInboxDeps,
  ) {}

  start(): void {
    const prefix = commandTopic(this.deps.room, '');
    this.client.on('message', (topic, bytes, { retain }) => {
      if (!topic.startsWith(prefix)) return;
      const payload = bytes.toString('utf8', 0, 200).trim();
      const command = { name: topic.slice(prefix.length), payload };
      if (retain) this.onRetained(command);
      else this.onLive(command);
    });
    this.subscribe().catch(() => {
      if (this.client.connected) this.deps.onTrouble('The MQTT broker refuses to send commands');
    });
  }

  private onRetained({ name, payload }: Command): void {
    // An empty message is how a retained one is cleared.
    if (payload) this.deps.onTrouble(RETAINED);
    for (const one of this.waiting) one.isRetained ||= one.name === name && one.payload === payload;
  }

  private onLive(command: Command): void {
    if (isMqtt5(this.client) || isMute(command)) {
      // A mute is always safe, so it waits for nothing. An older unmute must not follow it.
      this.waiting = this.waiting.filter(({ name }) => name !== command.name);
      return this.deps.onCommand(command.name, command.payload);
    }
    if (this.waiting.length >= MAX_WAITING) return this.deps.onTrouble(UNCHECKED);
    this.waiting.push(command);
    if (!this.checking) void this.check();
  }

  private async check(): Promise<void> {
    this.checking = true;
    while (this.waiting.length > 0) {
      const asked = new Set(this.waiting);
      try {
        const signal = AbortSignal.timeout(CHECK_MS);
        await this.subscribe(signal);
        await sleep(RETAINED_MS);
        // Its answer comes after all that the broker has sent meanwhile.
        await this.subscribe(signal);
      } catch {
        this.deps.onTrouble(UNCHECKED);
        this.waiting = [];
      }
      const checked = this.waiting.filter((one) => asked.has(one));
      this.waiting = this.waiting.filter((one) => !asked.has(one));
      for (const one of checked) if (!one.isRetained) this.deps.onCommand(one.name, one.payload);
    }
    this.checking = false;
  }

  private async subscribe(signal?: AbortSignal): Promise<void> {
    const { client } = this;
    signal?.throwIfAborted();
    // `rap` is MQTT 5's "retain as published".
    const topic = commandTopic(this.deps.room, '+');
    await acknowledged(client, client.subscribeAsync(topic, { qos: 0, rap: true }), signal);
  }
}
