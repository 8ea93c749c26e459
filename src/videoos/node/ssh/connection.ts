import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createConnection } from 'node:net';
import type { Duplex } from 'node:stream';
import type { Client, ConnectConfig } from 'ssh2';
import { TimeoutError, UnreachableError } from '../../errors.ts';
import { abortable } from '../abortable.ts';
import type { Account } from '../login/account.ts';
import { parseAddress } from '../address.ts';
import { connectError } from '../errors.ts';
import { lookup } from '../http/lookup.ts';
import type { PinStore } from '../http/tls.ts';
import { sshAddress, type SshAddress } from './address.ts';
import { HostKeyChangedError, NotCommandLineError } from './errors.ts';
import { PasswordLogin } from './passwordLogin.ts';

const OPEN_TIMEOUT_MS = 12_000;
// A narrow terminal could wrap an echo.
const TERMINAL = { term: 'vt100', cols: 500, rows: 100 };

/** As OpenSSH prints it. */
function fingerprintOf(hostKey: Buffer): string {
  return `SHA256:${createHash('sha256').update(hostKey).digest('base64').replace(/=+$/, '')}`;
}

/** One TCP connection with SSH on it. It is used once. */
export class SshConnection {
  readonly #ending = new AbortController();
  /** Aborts when the connection is over, with the cause as its reason. */
  readonly ended = this.#ending.signal;
  readonly #address: SshAddress;
  readonly #opening: NodeJS.Timeout;

  constructor(address: SshAddress) {
    this.#address = address;
    this.#opening = setTimeout(
      () => this.close(new TimeoutError(`${address.label} does not answer over SSH`)),
      OPEN_TIMEOUT_MS,
    );
  }

  close(cause: unknown = new UnreachableError('The SSH link was closed')): void {
    clearTimeout(this.#opening);
    this.#ending.abort(cause);
  }

  async readHostKey(): Promise<string> {
    const start = await this.#prepare();
    // The key gets no verdict, so the handshake goes no further.
    const offered = new Promise<Buffer>((resolve) =>
      start.connect({ username: '', hostVerifier: (key: Buffer) => resolve(key) }),
    );
    return fingerprintOf(await abortable(offered, this.ended));
  }

  /** Checks the host key, only then logs in, and opens a shell on a terminal. */
  async openShell(account: Account, pins: PinStore): Promise<Duplex> {
    const { label } = this.#address;
    const verify = async (offered: string, accept: (valid: boolean) => void): Promise<void> => {
      const pinned = await pins.pinFirst(offered);
      if (pinned !== offered) throw new HostKeyChangedError(label, pinned, offered);
      if (!this.ended.aborted) accept(true);
    };

    const { client, connect } = await this.#prepare();
    const login = new PasswordLogin(client, label, this.ended);
    connect({
      username: account.user,
      authHandler: login.authHandler,
      hostVerifier: (key: Buffer, accept: (valid: boolean) => void) =>
        void verify(fingerprintOf(key), accept).catch((error: unknown) => this.close(error)),
    });
    await login.run(account);

    const opened = new Promise<Duplex>((resolve, reject) =>
      client.shell(TERMINAL, (error, shell) => {
        if (error) return reject(new NotCommandLineError(`${label} opens no shell`));
        shell.stderr.resume();
        for (const event of ['error', 'end', 'close']) shell.on(event, () => this.#lose());
        resolve(shell);
      }),
    );
    return abortable(opened, this.ended).finally(() => clearTimeout(this.#opening));
  }

  /** Resolves once TCP is connected. */
  async #prepare(): Promise<{ client: Client; connect(config: ConnectConfig): void }> {
    const { hostname: host, port, label } = this.#address;
    // Loaded here, so that a program without SSH never pays for it.
    const { default: ssh2 } = await import('ssh2');
    this.ended.throwIfAborted();
    const sock = createConnection({ host, port, lookup, noDelay: true });
    const client = new ssh2.Client();
    this.ended.addEventListener('abort', () => {
      client.end();
      sock.destroy();
    });
    const connected = once(sock, 'connect').catch((error: Error) => {
      throw connectError(label, error);
    });
    await abortable(connected, this.ended);

    let speaksSsh = false;
    const fail = (): void =>
      speaksSsh
        ? this.#lose()
        : this.close(new NotCommandLineError(`${label} does not complete an SSH handshake`));
    client.once('handshake', () => (speaksSsh = true));
    // The errors of ssh2 can quote the device, so none is passed on.
    client.on('error', fail).on('close', fail);
    return { client, connect: (config) => client.connect({ ...config, sock, readyTimeout: 0 }) };
  }

  #lose(): void {
    this.close(new UnreachableError(`The SSH connection to ${this.#address.label} broke`));
  }
}

/** The fingerprint of the host key that a device offers now. No login is tried. */
export async function readHostKey(device: string, port?: number): Promise<string> {
  const connection = new SshConnection(sshAddress(parseAddress(device), port));
  return connection.readHostKey().finally(() => connection.close());
}
