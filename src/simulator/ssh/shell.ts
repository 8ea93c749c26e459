import type { Duplex } from 'node:stream';
import { steadyTime } from '../device/clock.ts';
import type { Device } from '../device/device.ts';
import { pause } from '../network/pause.ts';
import { runCommand } from './commands.ts';
import { EventWatcher, type Topic } from './events.ts';
import type { SshFaults, SshQuirks } from './faults.ts';

/** A command as it reached the device. */
export interface SeenCommand {
  line: string;
  /** `performance.timeOrigin + performance.now()` on arrival. */
  at: number;
}

export interface ShellDeps {
  device: Device;
  quirks: SshQuirks;
  faults: SshFaults;
  onCommand(command: SeenCommand): void;
  /** A command has run, and may have changed what other logins have registered for. */
  onChange(): void;
  exit(): void;
  disconnect(): void;
}

const PROMPT = '-> ';
const LINE_END = '\r\r\n';
const MAX_LINE = 1000;
const MIN_GAP_MS = 200;
// What no hook announces: REST writes, and calls that connect or fail with time.
const LOOK_EVERY_MS = 50;

/** One login's command line. */
export class Shell {
  readonly #stream: Duplex;
  readonly #deps: ShellDeps;
  readonly #topics = new Set<Topic>();
  readonly #watcher: EventWatcher;
  #typed = '';
  #lastCommandAt = -Infinity;
  #running = Promise.resolve();

  constructor(stream: Duplex, deps: ShellDeps) {
    this.#stream = stream;
    this.#deps = deps;
    this.#watcher = new EventWatcher(deps.device);
    const looking = setInterval(() => this.sendEvents(), LOOK_EVERY_MS).unref();
    stream.once('close', () => clearInterval(looking));
    stream.setEncoding('utf8').on('data', (text: string) => this.#read(text));
    stream.once('end', () => void this.#running.then(deps.exit));
    if (deps.quirks.banner === 'first') this.say(this.#banner());
    this.#write(PROMPT);
  }

  say(lines: string[]): void {
    this.#write(lines.map((line) => line + LINE_END).join(''));
  }

  sendEvents(): void {
    const lines = this.#watcher.take(this.#topics);
    const { eventDelayMs } = this.#deps.quirks;
    if (lines.length === 0) return;
    if (eventDelayMs > 0) void pause(eventDelayMs).then(() => this.say(lines));
    else this.say(lines);
  }

  #banner(): string[] {
    return ['', `Hi, my name is : ${this.#deps.device.settings.name}`, ''];
  }

  #write(text: string): void {
    const bytes = Buffer.from(text);
    const size = Math.max(1, this.#deps.quirks.packetBytes);
    for (let at = 0; at < bytes.length && this.#stream.writable; at += size) {
      this.#stream.write(bytes.subarray(at, at + size));
    }
  }

  #read(text: string): void {
    // A real terminal sends CR. A script that is piped in sends LF.
    const lines = (this.#typed + text).split(/\r\n?|\n/);
    this.#typed = (lines.pop() ?? '').slice(0, MAX_LINE);
    for (const line of lines.map((one) => one.trim()).filter(Boolean)) {
      const at = steadyTime();
      const sinceLast = at - this.#lastCommandAt;
      this.#lastCommandAt = at;
      this.#deps.onCommand({ line, at });
      if (sinceLast < MIN_GAP_MS && this.#deps.quirks.dropsHastyCommands) continue;
      this.#running = this.#running.then(() => this.#run(line, sinceLast === Infinity));
    }
  }

  async #run(line: string, isFirst: boolean): Promise<void> {
    const { device, quirks, faults } = this.#deps;
    const fault = faults.take(line);
    if (fault?.kind === 'hang') return;
    if (fault?.kind === 'drop') return this.#deps.disconnect();
    this.say([line]);
    if (fault?.kind === 'delay') await pause(fault.ms);
    if (line === 'exit') return this.#deps.exit();
    if (isFirst && quirks.banner === 'late') this.say(this.#banner());
    const reply =
      fault?.kind === 'reply' ? fault.lines : runCommand({ device, topics: this.#topics }, line);
    this.#deps.onChange();
    // Real replies can carry a trailing space.
    this.say([...quirks.interjections, ...reply.map((text) => `${text} `)]);
    this.#write(PROMPT);
  }
}
