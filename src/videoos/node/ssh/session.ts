import { TimeoutError } from '../../errors.ts';
import type { Account } from '../login/account.ts';
import { PasswordRejectedError } from '../errors.ts';
import type { PinStore } from '../http/tls.ts';
import type { SshAddress } from './address.ts';
import { KEEP_ALIVE, REGISTRATIONS, type Command, type SshEvent } from './commands.ts';
import { SshConnection } from './connection.ts';
import { CommandRefusedError, NotCommandLineError, SshDownError } from './errors.ts';
import type { SshSteps } from './sshMachine.ts';
import { Terminal } from './terminal.ts';

export type ShellConnection = Pick<SshConnection, 'openShell' | 'ended' | 'close'>;

export interface SshSessionDeps {
  /** Default: SSH to `address`. */
  newConnection?: () => ShellConnection;
  /** While this is true, no keep-alive is sent. */
  isPaused?: () => boolean;
  address: SshAddress;
  account: Account;
  pins: PinStore;
  logInOverRest(): Promise<void>;
  onEvent(event: SshEvent): void;
}

/** One login to the command line, from the first packet to the last. */
export class SshSession implements SshSteps {
  #connection: ShellConnection | undefined;
  #terminal: Terminal | undefined;
  #onLost: (error: unknown) => void = () => {};
  #isClosed = false;

  constructor(private readonly deps: SshSessionDeps) {}

  async open(): Promise<void> {
    const { address, account, pins, logInOverRest, onEvent } = this.deps;
    // Over SSH a locked account looks like a wrong password. REST tells them apart.
    await logInOverRest().catch((cause: unknown) => {
      if (cause instanceof PasswordRejectedError) throw cause;
      throw new SshDownError('The login over REST comes first, and has failed', { cause });
    });
    if (this.#isClosed) return;
    const connection = (this.#connection =
      this.deps.newConnection?.() ?? new SshConnection(address));
    const shell = await connection.openShell(account, pins);
    const { ended } = connection;
    ended.addEventListener('abort', () => this.#onLost(ended.reason));
    this.#terminal = new Terminal({
      shell,
      ended,
      onEvent,
      redact: (text) => account.redact(text),
    });
  }

  /** A device may lack one kind of event, which polling then covers. */
  async register(): Promise<void> {
    const refused = [];
    for (const command of REGISTRATIONS) refused.push(await this.#isRefused(command));
    if (refused.every(Boolean)) {
      throw new NotCommandLineError(`${this.deps.address.label} knows none of the API's commands`);
    }
  }

  async keepAlive(): Promise<void> {
    if (!this.deps.isPaused?.()) await this.#isRefused(KEEP_ALIVE);
  }

  async send(command: Command, check?: () => void): Promise<string> {
    if (!this.#terminal) throw new SshDownError('The SSH link is not up yet');
    return this.#terminal.send(command, check);
  }

  onLost(listener: (error: unknown) => void): void {
    this.#onLost = listener;
  }

  close(): void {
    this.#isClosed = true;
    this.#onLost = () => {};
    this.#connection?.close();
  }

  /** Tries twice, since a shell that is still starting can swallow a command. */
  #isRefused(command: Command): Promise<boolean> {
    return this.send(command)
      .catch((error: unknown) => {
        if (error instanceof TimeoutError) return this.send(command);
        throw error;
      })
      .then(
        () => false,
        (error: unknown) => {
          if (error instanceof CommandRefusedError) return true;
          throw error;
        },
      );
  }
}
