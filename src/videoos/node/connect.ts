import type { HttpResponse, HttpRequest } from '../httpAdapter.ts';
import { clientOver, type Client } from '../client.ts';
import type { Account } from './login/account.ts';
import type { DeviceAddress } from './address.ts';
import { openDeviceSession, type ConnectOptions } from './deviceSession.ts';
import { Lanes } from './http/lanes.ts';

export type { ConnectOptions };

/** A client that logs in to one device by itself. Login belongs to it, so it has no `session`. */
export interface Device extends Omit<Client, 'session'> {
  readonly address: DeviceAddress;
  readonly account: Account;
  /** The SHA-256 fingerprint of the certificate that the device last offered. */
  fingerprint(): string | undefined;
  /** Logs in now, to learn early whether that works. Any call would do it too. */
  logIn(options?: { signal?: AbortSignal }): Promise<void>;
  /** Logs out and closes the connections. */
  close(): Promise<void>;
}

const CONNECTIONS = 4;

/** Makes a client for a device. Nothing is sent until its first call. */
export function connect(options: ConnectOptions): Device {
  const { channels, transportOver, ...session } = openDeviceSession(options, CONNECTIONS);
  const [camera, ...shared] = channels;
  const lanes = new Lanes(camera, shared);

  async function adapter(request: HttpRequest): Promise<HttpResponse> {
    const channel = await lanes.take(request.lane, request.signal);
    try {
      const reply = await channel.adapter(request);
      void channel.idle().then(() => lanes.release(channel));
      return reply;
    } catch (error) {
      lanes.release(channel);
      throw error;
    }
  }

  async function logIn({ signal = new AbortController().signal } = {}): Promise<void> {
    const channel = await lanes.take('command', signal);
    await channel.logIn(signal).finally(() => lanes.release(channel));
  }

  return { ...clientOver(transportOver(adapter)), ...session, logIn };
}
