import { connect as connectPlain, isIP, type Socket } from 'node:net';
import { connect as connectTls } from 'node:tls';
import type { MqttClient } from 'mqtt';
import { lookup } from '../../videoos/node/http/lookup.ts';
import type { MqttConfig } from '../actions/config.ts';
import { REQUEST_MS } from '../actions/limits.ts';
import { StepError } from '../actions/stepError.ts';

// The broker sends the will after one and a half times this much silence.
const KEEPALIVE_S = 10;

// MQTT 3.1.1's codes for a refused account, then MQTT 5's.
const REFUSED_ACCOUNT = [4, 5, 0x86, 0x87];
// How a broker without MQTT 5 meets it: a wrong version, a malformed packet, or by hanging up.
const REFUSED_VERSION = [1, 0x81, 0x84, 'ECONNRESET', 'closed'];

const REASONS: Record<number, string> = {
  2: 'client id not valid',
  3: 'server unavailable',
  0x85: 'client id not valid',
  0x87: 'not authorized',
  0x88: 'server unavailable',
  0x89: 'server busy',
  0x8a: 'banned',
  0x8b: 'server shutting down',
  0x8e: 'another client has the same id',
  0x97: 'quota exceeded',
};

type Code = string | number | undefined;
const codeOf = (error: unknown): Code => (error as { code?: Code } | undefined)?.code;

/** A number is the broker's own reason. Its texts are left out, since they may name a topic. */
export function toStepError(error: unknown): StepError {
  const code = codeOf(error);
  if (typeof code !== 'number') return StepError.from(error);
  return new StepError('refused', REASONS[code] ?? `MQTT reason ${code}`);
}

export const isMqtt5 = (client: MqttClient): boolean => client.options.protocolVersion === 5;

export interface ConnectOptions {
  /** The same on each connection, so that the broker ends a half-dead one, and sends its will, first. */
  clientId: string;
  /** Retained. It is also sent on a clean close. */
  will: { topic: string; payload: string };
  /** Leaves without MQTT's goodbye, so that the broker sends the will. */
  signal: AbortSignal;
  onConnect(client: MqttClient): void;
}

/** Holds one connection, by MQTT 5 or else by 3.1.1, and resolves to the reason why it ended. */
export async function connect(config: MqttConfig, options: ConnectOptions): Promise<StepError> {
  // A gateway without a broker never loads the package.
  const { MqttClient } = await import('mqtt').catch((error: unknown) => {
    throw new StepError('notFound', `cannot load the package "mqtt": ${codeOf(error) ?? 'error'}`);
  });
  const { host, port, tls, ca, user, password } = config;
  const { clientId, will, signal, onConnect } = options;
  const servername = isIP(host) ? undefined : host;
  const openSocket = (): Socket =>
    tls ? connectTls({ host, port, lookup, ca, servername }) : connectPlain({ host, port, lookup });

  async function attempt(protocolVersion: 4 | 5): Promise<StepError> {
    signal.throwIfAborted();
    const client = new MqttClient(openSocket, {
      protocolVersion,
      clientId,
      username: user,
      password,
      will: { ...will, retain: true, qos: 1 },
      keepalive: KEEPALIVE_S,
      connectTimeout: REQUEST_MS,
      reconnectPeriod: 0,
      // Its table of all 65,536 message ids takes megabytes.
      writeCache: false,
    });
    let accepted = false;
    let cause: unknown;
    const end = (error: unknown): void => {
      cause ??= error;
      client.stream.destroy();
    };
    signal.addEventListener('abort', end);
    client.on('error', end).on('disconnect', ({ reasonCode }) => end({ code: reasonCode }));
    client.on('connect', () => {
      accepted = true;
      onConnect(client);
    });
    await new Promise<void>((resolve) => client.once('close', resolve));
    signal.removeEventListener('abort', end);
    client.end(true);

    cause ??= { code: 'closed' };
    const isOneOf = (codes: Code[]): boolean => !accepted && codes.includes(codeOf(cause));
    if (protocolVersion === 5 && isOneOf(REFUSED_VERSION)) return attempt(4);
    return isOneOf(REFUSED_ACCOUNT) ? new StepError('wrongPassword') : toStepError(cause);
  }

  return attempt(5);
}
