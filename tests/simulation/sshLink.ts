import { EventEmitter } from 'node:events';
import { UnreachableError } from '../../src/videoos/errors.ts';
import { SshPasswordRejectedError } from '../../src/videoos/node/ssh/errors.ts';
import { Faults } from './faults.ts';
import type { ModelDevice } from './modelDevice.ts';
import { eventLinesOf, runLine } from './modelShell.ts';
import type { Traffic } from './traffic.ts';

/** `locked` rejects the right password, as a port with a lock of its own does. */
export type SshFault =
  { kind: 'down' | 'locked' | 'silent' | 'ignore' | 'error' } | { kind: 'delay'; ms: number };

const LOGIN_MS = 100;

/** The network to the device's command line. Lines keep their order. */
export class SshLink {
  private readonly faults = new Faults<SshFault>();
  private readonly shells = new Map<EventEmitter, (cause: Error) => void>();
  private announced: string[];

  constructor(
    private readonly device: ModelDevice,
    private readonly traffic: Traffic,
    private readonly latencyMs: number,
  ) {
    this.announced = eventLinesOf(device);
  }

  inject(fault: SshFault, forMs?: number) {
    this.faults.add(fault, forMs);
    if (fault.kind === 'down' || fault.kind === 'locked') this.drop();
  }

  drop() {
    for (const close of this.shells.values()) close(new UnreachableError('The connection broke'));
  }

  announce(line: string) {
    for (const shell of this.shells.keys()) shell.emit('data', Buffer.from(`${line}\r\r\n`));
  }

  /** Sends an event for each change since the last call. With `null`, they are lost. */
  announceChanges(afterMs: number | null = this.latencyMs) {
    if (this.shells.size === 0) return;
    const before = this.announced;
    this.announced = eventLinesOf(this.device);
    for (const [kind, line] of this.announced.entries()) {
      if (line !== before[kind] && afterMs !== null) setTimeout(() => this.announce(line), afterMs);
    }
  }

  readonly newConnection = () => {
    const ending = new AbortController();
    const shell = new EventEmitter();
    const close = (cause = new UnreachableError('The connection was closed')) => {
      this.shells.delete(shell);
      ending.abort(cause);
    };
    const openShell = async (account) => {
      await new Promise((resolve) => setTimeout(resolve, LOGIN_MS));
      ending.signal.throwIfAborted();
      if (this.device.isBooting || this.faults.find()?.kind === 'down') {
        throw new UnreachableError('The device cannot be reached');
      }
      await account.attempt(async ({ password }) => this.logIn(password), 'ssh');
      this.shells.set(shell, close);
      this.announced = eventLinesOf(this.device);
      return Object.assign(shell, { write: this.writerFor(shell) });
    };
    return { ended: ending.signal, close, openShell };
  };

  private logIn(password: string) {
    const isRight = password === this.device.password && this.faults.find()?.kind !== 'locked';
    this.traffic.end(this.traffic.send('SSH login'), { status: isRight ? 200 : 403 });
    if (!isRight) throw new SshPasswordRejectedError('The password was rejected over SSH');
  }

  private writerFor(shell: EventEmitter) {
    let lastAt = 0;
    return (text: string) => {
      if (!this.shells.has(shell)) return;
      const line = text.trim();
      const exchange = this.traffic.send(`SSH ${line}`);
      const fault = this.faults.find();
      if (fault?.kind === 'silent') return;
      const serve = () => {
        if (!this.shells.has(shell)) return;
        const ignores = fault?.kind === 'ignore';
        if (fault?.kind !== 'error') this.traffic.accept(exchange, !ignores);
        const lines =
          fault?.kind === 'error' ? ['error: not now'] : runLine(this.device, line, ignores);
        setTimeout(() => {
          if (!this.shells.has(shell)) return;
          this.traffic.end(exchange, { status: 200, body: lines[0] });
          shell.emit('data', Buffer.from(`${[line, ...lines].join('\r\r\n')}\r\r\n-> `));
        }, this.latencyMs);
      };
      lastAt = Math.max(lastAt, performance.now() + this.latencyMs + (fault?.ms ?? 0));
      setTimeout(serve, lastAt - performance.now());
    };
  }
}
