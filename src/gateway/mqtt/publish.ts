import type { MqttClient, OnMessageCallback } from 'mqtt';
import type { MqttStep } from '../actions/config.ts';
import { StepError } from '../actions/stepError.ts';
import { toStepError } from './connect.ts';

// From the broker's acknowledgement to its copy of the message.
const ECHO_MS = 2000;
const ADVICE = 'let the account read and write the topic';

/** Waits for the broker's answer. The client itself would wait for ever once its connection is lost. */
export function acknowledged(
  client: MqttClient,
  answer: Promise<unknown>,
  signal?: AbortSignal,
): Promise<void> {
  return new Promise((resolve, reject) => {
    const end = (error?: unknown): void => {
      client.off('close', onClose);
      signal?.removeEventListener('abort', onAbort);
      if (error) reject(error);
      else resolve();
    };
    const onClose = (): void => end(new StepError('unreachable', 'closed'));
    const onAbort = (): void => end(signal?.reason);
    client.setMaxListeners(Infinity).on('close', onClose);
    signal?.addEventListener('abort', onAbort);
    answer.then(
      () => end(),
      (error: unknown) => end(toStepError(error)),
    );
  });
}

/** MQTT 3.1.1 acknowledges a message that an ACL drops, so only the broker's copy proves it. */
export async function publishAndHear(
  client: MqttClient,
  { topic, payload, retain }: MqttStep,
  signal: AbortSignal,
): Promise<void> {
  // An account that may only write still gets its message sent, unless the broker hangs up on it.
  const subscribed = client.subscribeAsync(topic, { qos: 0 }).catch(() => {});
  await acknowledged(client, subscribed, signal).catch(() => {
    signal.throwIfAborted();
    throw new StepError('unreachable', `closed at the subscription; ${ADVICE}`);
  });
  signal.throwIfAborted();

  let settle: (heard: boolean) => void = () => {};
  const heard = new Promise<boolean>((resolve) => (settle = resolve));
  const onMessage: OnMessageCallback = (heardTopic, bytes, packet) => {
    if (!packet.retain && heardTopic === topic && bytes.equals(Buffer.from(payload))) settle(true);
  };
  let timer: NodeJS.Timeout | undefined;
  client.on('message', onMessage);
  try {
    await acknowledged(client, client.publishAsync(topic, payload, { qos: 1, retain }), signal);
    timer = setTimeout(settle, ECHO_MS, false);
    await acknowledged(client, heard, signal);
    if (!(await heard)) throw new StepError('refused', `not heard back; ${ADVICE}`);
  } finally {
    clearTimeout(timer);
    client.off('message', onMessage);
  }
}
