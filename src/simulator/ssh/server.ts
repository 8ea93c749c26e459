import { createHash, generateKeyPairSync } from 'node:crypto';
import { createServer, type Socket } from 'node:net';
import ssh2, { type Connection as SshClient, type ParsedKey, type ServerChannel } from 'ssh2';
import { steadyTime } from '../device/clock.ts';
import type { Device } from '../device/device.ts';
import type { Session } from '../device/sessions.ts';
import type { Link } from '../network/link.ts';
import { Listener } from '../network/listener.ts';
import { defaultQuirks, SshFaults } from './faults.ts';
import { Shell, type SeenCommand } from './shell.ts';
import type { SimulatedSsh } from './simulatedSsh.ts';

const KEPT_COMMANDS = 5000;

/** Made by Node, since ssh2's own generator now and then writes a key that it cannot read. */
function makeHostKey(): string {
  const { privateKey } = generateKeyPairSync('ec', { namedCurve: 'prime256v1' });
  return privateKey.export({ type: 'sec1', format: 'pem' }).toString();
}

/** The device's "Legacy API over SSH". */
export class SshServer implements SimulatedSsh {
  readonly commands: SeenCommand[] = [];
  readonly quirks = defaultQuirks();
  passwordAttempts = 0;
  readonly #faults = new SshFaults();
  readonly #shells = new Set<Shell>();
  readonly #device: Device;
  readonly #link: Link;
  readonly #listener: Listener;
  #hostKey = makeHostKey();

  constructor(device: Device, link: Link, port: number) {
    this.#device = device;
    this.#link = link;
    const server = createServer({ noDelay: true }, (socket) => this.#accept(socket));
    this.#listener = new Listener(server, port);
    link.listeners.push(this.#listener);
  }

  get port(): number {
    return this.#listener.port;
  }

  get shells(): number {
    return this.#shells.size;
  }

  get fingerprint(): string {
    const key = (ssh2.utils.parseKey(this.#hostKey) as ParsedKey).getPublicSSH();
    return `SHA256:${createHash('sha256').update(key).digest('base64').replace(/=+$/, '')}`;
  }

  addFault: SimulatedSsh['addFault'] = (fault) => this.#faults.add(fault);

  say(...lines: string[]): void {
    for (const shell of this.#shells) shell.say(lines);
  }

  sendEvents(): void {
    for (const shell of this.#shells) shell.sendEvents();
  }

  setEnabled(enabled: boolean): Promise<void> {
    this.#listener.enabled = enabled;
    return this.#link.follow();
  }

  dropConnections(): void {
    this.#listener.dropAll();
  }

  changeHostKey(): void {
    this.#hostKey = makeHostKey();
    this.dropConnections();
  }

  #accept(socket: Socket): void {
    const server = new ssh2.Server({ hostKeys: [this.#hostKey] }, (client) =>
      this.#serve(client, socket),
    );
    server.injectSocket(socket);
  }

  #serve(client: SshClient, socket: Socket): void {
    const { sessions } = this.#device;
    let login: Session | undefined;
    client.on('error', () => socket.destroy());
    socket.once('close', () => login && sessions.logOut(login));

    client.on('authentication', (attempt) => {
      if (attempt.method !== 'password') return attempt.reject(['password']);
      this.passwordAttempts += 1;
      // The account, its lock-out and its session limit are those of REST.
      const outcome = sessions.logIn(attempt.username, attempt.password);
      if (outcome === 'SessionMaxActiveSessionsReached') return void client.end();
      if (typeof outcome === 'string') return attempt.reject(['password']);
      login = outcome;
      attempt.accept();
    });

    client.on('session', (accept) => {
      const session = accept();
      let hasTerminal = false;
      session.on('pty', (grant) => {
        hasTerminal = true;
        grant?.();
      });
      session.on('shell', (grant, refuse) =>
        hasTerminal && login ? this.#open(grant(), login, socket) : refuse?.(),
      );
    });
  }

  #open(channel: ServerChannel, login: Session, socket: Socket): void {
    const shell = new Shell(channel, {
      device: this.#device,
      quirks: this.quirks,
      faults: this.#faults,
      onCommand: (command) => {
        login.usedAt = steadyTime();
        if (this.commands.push(command) > KEPT_COMMANDS) this.commands.shift();
      },
      onChange: () => this.sendEvents(),
      exit() {
        // Without a status, OpenSSH's client reports a failure.
        channel.exit(0);
        channel.end();
      },
      disconnect: () => socket.destroy(),
    });
    this.#shells.add(shell);
    channel.once('close', () => this.#shells.delete(shell));
  }
}
