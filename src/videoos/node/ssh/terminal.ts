import type { Duplex } from 'node:stream';
import { TimeoutError } from '../../errors.ts';
import { eventOf, FAILURE, type Command, type SshEvent } from './commands.ts';
import { CommandRefusedError } from './errors.ts';
import { LineReader } from './lineReader.ts';

export interface TerminalDeps {
  shell: Pick<Duplex, 'write' | 'on'>;
  /** Aborts when the connection is over. */
  ended: AbortSignal;
  onEvent(event: SshEvent): void;
  /** Takes the password out of a line that is quoted in an error. */
  redact(text: string): string;
}

// The device takes one command in 200 ms. Timers can fire a little early.
const GAP_MS = 205;
const REPLY_TIMEOUT_MS = 3000;
const MAX_QUOTED = 120;

/** Sends commands to an open shell, and sorts its lines into echoes, replies and events. */
export class Terminal {
  readonly #deps: TerminalDeps;
  #onLine: ((line: string) => void) | undefined;
  #ready: Promise<unknown> = Promise.resolve();
  /** Learnt from the first command. */
  #echoes = false;

  constructor(deps: TerminalDeps) {
    this.#deps = deps;
    const reader = new LineReader();
    deps.shell.on('data', (chunk: Uint8Array) => {
      for (const line of reader.read(chunk)) {
        const event = eventOf(line);
        if (event) deps.onEvent(event);
        else this.#onLine?.(line);
      }
    });
  }

  /**
   * Resolves to the reply's first group. `check` runs at the last moment, and throws to keep the
   * command back. The gap counts from the answer, so no delay on the way can shorten it.
   */
  send(command: Command, check: () => void = () => {}): Promise<string> {
    const answered = this.#ready.then(() => {
      this.#deps.ended.throwIfAborted();
      check();
      return this.#exchange(command);
    });
    const pause = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, GAP_MS));
    // A command without a reply has waited out its gap already.
    this.#ready = answered.then(() => command.reply && pause(), pause);
    return answered;
  }

  #exchange({ line: sent, reply }: Command): Promise<string> {
    const { shell, ended, redact } = this.#deps;
    let timer: NodeJS.Timeout;
    let onEnded: () => void;
    return new Promise<string>((resolve, reject) => {
      let isEchoed = false;
      const wait = (): void => {
        clearTimeout(timer);
        const isOver = !reply && (isEchoed || !this.#echoes);
        // An error may follow the echo.
        timer = isOver
          ? setTimeout(() => resolve(''), GAP_MS)
          : setTimeout(() => reject(new TimeoutError(`"${sent}" got no reply`)), REPLY_TIMEOUT_MS);
      };
      this.#onLine = (line) => {
        if (!isEchoed && line === sent) {
          isEchoed = this.#echoes = true;
          return wait();
        }
        // Whatever comes before the echo belongs to an earlier command.
        if (!isEchoed && this.#echoes) return;
        const match = reply?.exec(line);
        if (FAILURE.test(line)) {
          const quoted = redact(line).slice(0, MAX_QUOTED);
          reject(new CommandRefusedError(`The device refused "${sent}" (${quoted})`));
        } else if (match) resolve(match[1]?.toLowerCase() ?? '');
      };
      ended.addEventListener('abort', (onEnded = () => reject(ended.reason)));
      wait();
      shell.write(`${sent}\r`);
    }).finally(() => {
      clearTimeout(timer);
      ended.removeEventListener('abort', onEnded);
      this.#onLine = undefined;
    });
  }
}
