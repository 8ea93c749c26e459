import { createConnection, type Socket } from 'node:net';
import type { TLSSocket } from 'node:tls';
import { buildConnector } from 'undici';
import { parseAddress, type DeviceAddress } from '../address.ts';
import { CertificateChangedError, connectError } from '../errors.ts';
import { lookup } from './lookup.ts';

/** Where a certificate's or host key's SHA-256 fingerprint is kept between runs. */
export interface PinStore {
  /** Returns the fingerprint to check against. If none is saved, saves `offered` first. */
  pinFirst(offered: string): string | Promise<string>;
}

/** How to check the device's certificate. */
export type TlsPolicy =
  /** Only one certificate: the given fingerprint, else the first one seen. */
  | { mode: 'pinned'; pin?: string | PinStore }
  /** A certificate for this host name from the system's authorities, or from `ca` (PEM). */
  | { mode: 'ca'; ca?: string }
  | { mode: 'unverified' };

/** As undici's, but it returns the TCP socket underneath, which alone can send a reset. */
export type Connector = (...args: Parameters<buildConnector.connector>) => Socket;

// Long enough for a handshake over a slow link, short enough to notice a device coming back.
const CONNECT_TIMEOUT_MS = 4500;

const digits = (fingerprint: string): string => fingerprint.replace(/:/g, '').toUpperCase();

export function pinStoreOf(pin: string | PinStore | undefined): PinStore {
  if (typeof pin === 'object') return pin;
  return { pinFirst: (offered) => (pin ??= offered) as string };
}

/**
 * Opens TLS connections, and hands one over only after its certificate has passed, so no request
 * byte reaches an impostor. `checkServerIdentity` cannot do this: it skips self-signed ones.
 */
export function createConnector(
  address: DeviceAddress,
  policy: TlsPolicy,
  onCertificate: (fingerprint: string) => void,
): Connector {
  const pins = policy.mode === 'pinned' ? pinStoreOf(policy.pin) : undefined;
  const open = buildConnector({
    rejectUnauthorized: policy.mode === 'ca',
    ...(policy.mode === 'ca' && { ca: policy.ca }),
    minVersion: 'TLSv1.2',
    // A resumed TLS session shows no certificate.
    maxCachedSessions: 0,
    timeout: CONNECT_TIMEOUT_MS,
  });

  async function verify(socket: TLSSocket): Promise<void> {
    const offered = socket.getPeerCertificate().fingerprint256;
    onCertificate(offered);
    const pinned = (await pins?.pinFirst(offered)) ?? offered;
    if (digits(pinned) !== digits(offered)) {
      throw new CertificateChangedError(address.label, pinned, offered);
    }
    if (socket.destroyed) throw connectError(address.label, new Error('closed early'));
  }

  const secure: buildConnector.connector = (options, done) =>
    open(options, (error, socket) => {
      if (error) return done(connectError(address.label, error), null);
      verify(socket as TLSSocket).then(
        () => done(null, socket),
        (refusal: Error) => {
          socket.destroy();
          done(refusal, null);
        },
      );
    });

  return (options, done) => {
    const { hostname: host, port, label } = address;
    const tcp = createConnection({
      host,
      port,
      lookup,
      noDelay: true,
      timeout: CONNECT_TIMEOUT_MS,
    });
    const fail = (error: Error): void => done(connectError(label, error), null);
    tcp.once('error', fail);
    tcp.once('timeout', () => tcp.destroy(Object.assign(new Error(), { code: 'ETIMEDOUT' })));
    tcp.once('connect', () => {
      tcp.off('error', fail).setTimeout(0);
      secure({ ...options, httpSocket: tcp }, done);
    });
    return tcp;
  };
}

/** The SHA-256 fingerprint that a device offers now. Nothing is sent beyond the handshake. */
export function readFingerprint(device: string): Promise<string> {
  const address = parseAddress(device);
  return new Promise((resolve, reject) => {
    const connector = createConnector(address, { mode: 'unverified' }, resolve);
    const { hostname, label: host, port } = address;
    connector({ hostname, host, port: String(port), protocol: 'https:' }, (error, socket) => {
      if (error) reject(error);
      else socket.destroy();
    });
  });
}
