// A PJLink class 1 projector, written from JBMIA's protocol.
import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type AddressInfo, type Socket } from 'node:net';

export interface ProjectorOptions {
  /** The port on 127.0.0.1. Default 0: any free one. */
  port?: number;
  /** Default: none. */
  password?: string;
  /** The only login that it accepts: `sha256` is that of PJLink 2.10. Default `md5`. */
  login?: 'md5' | 'sha256';
  /** Default `11`, `31` and `32`. It starts on the first. */
  inputs?: string[];
  /** For this long after it says "on", it still answers "not now" about inputs. Default 0. */
  inputDelayMs?: number;
  /** Default 4000. */
  warmUpMs?: number;
  /** Default 3000. */
  coolDownMs?: number;
}

export type ProjectorPower = 'off' | 'on' | 'cooling' | 'warming';

/** A running stand-in for a projector. It serves one client at a time, as many real ones do. */
export interface Projector {
  readonly port: number;
  readonly power: ProjectorPower;
  readonly input: string;
  /** The last 1,000 commands that passed the login, such as `POWR 1`. */
  readonly commands: readonly string[];
  /** A digit each for fan, lamp, temperature, cover, filter and other: 0, 1 (warning) or 2 (error). */
  errors: string;
  /** While true, it accepts a connection and then says nothing. */
  hung: boolean;
  /** While true, it says OK to a power or an input, and does nothing. */
  ignoring: boolean;
  /** The projector's own power button. It does nothing while warming or cooling. */
  pressPower(on: boolean): void;
  close(): Promise<void>;
}

const POWER_CODES: ProjectorPower[] = ['off', 'on', 'cooling', 'warming'];
const IDLE_MS = 30_000;
const MAX_LINE = 232;
const FACTS: Record<string, string> = {
  CLSS: '1',
  NAME: 'Projector',
  INF1: 'Roomdeck',
  INF2: 'Simulator',
};

/** Starts a simulated projector on 127.0.0.1, in standby. */
export async function startProjector(options: ProjectorOptions = {}): Promise<Projector> {
  const { password, warmUpMs = 4000, coolDownMs = 3000 } = options;
  const { login = 'md5', inputs = ['11', '31', '32'], inputDelayMs = 0 } = options;
  const facts: Record<string, string> = { ...FACTS, INST: inputs.join(' ') };
  const commands: string[] = [];
  let lamp = { on: false, steadyAt: 0 };
  let input = inputs[0] ?? '';
  let client: Socket | undefined;

  function power(): ProjectorPower {
    if (performance.now() < lamp.steadyAt) return lamp.on ? 'warming' : 'cooling';
    return lamp.on ? 'on' : 'off';
  }

  function pressPower(on: boolean): string {
    if (performance.now() < lamp.steadyAt) return 'ERR3';
    if (on !== lamp.on) lamp = { on, steadyAt: performance.now() + (on ? warmUpMs : coolDownMs) };
    return 'OK';
  }

  function answer(name: string, parameter: string): string {
    if (name === 'POWR') {
      if (parameter === '?') return String(POWER_CODES.indexOf(power()));
      if (!['0', '1'].includes(parameter)) return 'ERR2';
      return projector.ignoring ? 'OK' : pressPower(parameter === '1');
    }
    if (name === 'INPT') {
      if (parameter !== '?' && !inputs.includes(parameter)) return 'ERR2';
      if (!lamp.on || performance.now() < lamp.steadyAt + inputDelayMs) return 'ERR3';
      if (parameter === '?') return input;
      if (!projector.ignoring) input = parameter;
      return 'OK';
    }
    const fact = name === 'ERST' ? projector.errors : facts[name];
    if (fact === undefined) return 'ERR1';
    return parameter === '?' ? fact : 'ERR2';
  }

  function serve(socket: Socket): void {
    const random = randomBytes(4).toString('hex');
    const longRandom = randomBytes(16).toString('hex');
    let loggedIn = !password;
    let pending = '';

    function digestFor(line: string): string {
      if (login === 'md5') return createHash('md5').update(`${random}${password}`).digest('hex');
      const theirs = /^[\da-f]{32}/i.exec(line)?.[0] ?? '0';
      const mixed = (BigInt(`0x${longRandom}`) ^ BigInt(`0x${theirs}`)).toString(16);
      const text = `${mixed.padStart(32, '0')}${password}`;
      return theirs + createHash('sha256').update(text).digest('hex');
    }

    socket.write(password ? `PJLINK 1 ${random}\r` : 'PJLINK 0\r');
    socket.setEncoding('utf8').on('data', (text: string) => {
      const lines = (pending + text).split('\r');
      pending = lines.pop() ?? '';
      if (pending.length > MAX_LINE) socket.destroy();
      for (const line of lines) {
        if (!loggedIn && login === 'sha256' && line === 'PJLINK 2') {
          socket.write(`PJLINK 2 ${longRandom}\r`);
          continue;
        }
        const digest = loggedIn ? '' : digestFor(line);
        if (!line.startsWith(digest)) return void socket.end('PJLINK ERRA\r');
        const [, name, parameter = ''] = /^%1(\w{4}) (.*)$/.exec(line.slice(digest.length)) ?? [];
        // Only the first command of a connection carries the digest.
        loggedIn = true;
        if (!name) continue;
        if (commands.push(`${name.toUpperCase()} ${parameter}`) > 1000) commands.shift();
        socket.write(`%1${name.toUpperCase()}=${answer(name.toUpperCase(), parameter)}\r`);
      }
    });
  }

  const server = createServer((socket) => {
    socket.on('error', () => {}).setTimeout(IDLE_MS, () => socket.destroy());
    if (client && !client.destroyed) return void socket.destroy();
    client = socket;
    if (projector.hung) socket.resume();
    else serve(socket);
  });
  await once(server.listen(options.port ?? 0, '127.0.0.1'), 'listening');

  const projector: Projector = {
    port: (server.address() as AddressInfo).port,
    get power() {
      return power();
    },
    get input() {
      return input;
    },
    commands,
    errors: '000000',
    hung: false,
    ignoring: false,
    pressPower,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        client?.destroy();
      }),
  };
  return projector;
}
