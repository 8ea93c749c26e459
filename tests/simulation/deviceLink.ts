import { TimeoutError } from '../../src/videoos/errors.ts';
import { Faults } from './faults.ts';
import { PASSWORD, type DeviceReply, type DeviceRequest, type ModelDevice } from './modelDevice.ts';
import type { Exchange, Traffic } from './traffic.ts';

export const ROUTES = {
  any: /./,
  login: /^POST \/rest\/session/,
  readAudio: /^GET \/rest\/audio/,
  mute: /^POST \/rest\/audio\/muted/,
  readVideo: /^GET \/rest\/video/,
  hide: /^POST \/rest\/video/,
  readCalls: /^GET \/rest\/conferences$/,
  dial: /^POST \/rest\/conferences/,
  start: /moveStart/,
  stop: /moveStop/,
  picture: /snapshot/,
  volume: /^POST \/rest\/audio\/volume/,
  preset: /^POST .*presets/,
  readCameras: /^GET \/rest\/cameras\/(near|far)/,
  readSharing: /contentstatus/,
  readSystem: /^GET \/rest\/system/,
};

// No client can tell that a stop was ignored, and a call has a bound of its own.
const IGNORABLE = /^POST \/rest\/(audio|video|cameras\/near\/presets)/;

/** What happens to each matching request while the fault lasts. */
export type DeviceFault = { route: keyof typeof ROUTES | RegExp } & (
  | { kind: 'loseRequest' | 'loseReply' | 'cutBefore' | 'cutAfter' | 'unreachable' | 'ignore' }
  | { kind: 'delayRequest' | 'delayReply'; ms: number }
  | { kind: 'status'; status: number; ran?: boolean }
);

export interface DeviceSpeed {
  /** One way. */
  latencyMs: number;
  /** Above 0, the device serves one request at a time, and takes this long for each. */
  serialMs: number;
  /** How far into that time a request takes effect, from 0 to 1. */
  effectAt: number;
}

const encode = (body: unknown): Uint8Array =>
  body instanceof Uint8Array ? body : Buffer.from(JSON.stringify(body) ?? '');

function incomingOf({ status, body, setCookie }: DeviceReply) {
  const bytes = encode(body);
  const type = body instanceof Uint8Array ? 'image/jpeg' : 'application/json';
  return {
    status,
    setCookie,
    header: (name: string) => (name === 'content-type' ? type : String(bytes.length)),
    bytes: async () => bytes,
    stream: () =>
      new ReadableStream({
        start(stream) {
          stream.enqueue(bytes);
          stream.close();
        },
      }),
  };
}

/** The network between gateway and device, and the device's own pace. */
export class DeviceLink {
  private readonly faults = new Faults<DeviceFault>();
  private servingUntil = 0;

  constructor(
    private readonly device: ModelDevice,
    private readonly traffic: Traffic,
    private readonly speed: DeviceSpeed,
  ) {}

  get exchanges() {
    return this.traffic.exchanges;
  }

  inject(fault: DeviceFault, forMs?: number) {
    this.faults.add(fault, forMs);
  }

  heal() {
    this.faults.clear();
  }

  /** The exchanges whose line matches. */
  sent(pattern: RegExp) {
    return this.exchanges.filter(({ line }) => pattern.test(line));
  }

  readonly newConnection = () => ({
    send: (request) => new Promise((resolve, reject) => this.send(request, resolve, reject)),
    idle: async () => {},
    close: async () => {},
  });

  private send(request, resolve, reject) {
    const { method, path, body, signal, sendBy = Infinity, onSent } = request;
    const now = performance.now();
    const line = [method, path, ...(body ? [body] : [])].join(' ');
    const fault = this.faults.find(({ route }) => (ROUTES[route] ?? route).test(line));
    if (signal.aborted) return reject(signal.reason);
    if (fault?.kind === 'unreachable') return setTimeout(reject, 1, new Error('ECONNREFUSED'));
    if (now > sendBy) return reject(new TimeoutError('Not sent in time'));

    const exchange = this.traffic.send(line);
    const fail = (error: unknown): void => {
      this.traffic.end(exchange);
      reject(error);
    };
    // Giving up does not call a request back: it may still run.
    signal.addEventListener('abort', () => fail(signal.reason));
    onSent?.();
    if (fault?.kind === 'loseRequest') return;

    const { latencyMs, serialMs, effectAt } = this.speed;
    const outMs = latencyMs + (fault?.kind === 'delayRequest' ? fault.ms : 0);
    const backMs = latencyMs + (fault?.kind === 'delayReply' ? fault.ms : 0);
    const serve = (): void => {
      const reply = this.answer(request, exchange, fault);
      if (fault?.kind === 'loseReply') return;
      const arrive = (): void => {
        if (!reply) return fail(new Error('ECONNRESET'));
        this.traffic.end(exchange, reply);
        resolve(incomingOf(reply));
      };
      setTimeout(arrive, serialMs * (1 - effectAt) + backMs);
    };
    setTimeout(() => {
      if (serialMs === 0) return serve();
      const beginsAt = Math.max(performance.now(), this.servingUntil);
      this.servingUntil = beginsAt + serialMs;
      setTimeout(serve, beginsAt + serialMs * effectAt - performance.now());
    }, outMs);
  }

  /** No reply is a connection that is cut. */
  private answer(request: DeviceRequest, exchange: Exchange, fault?: DeviceFault) {
    if (fault?.kind === 'cutBefore') return undefined;
    const ignores = fault?.kind === 'ignore' && IGNORABLE.test(exchange.line);
    const isFalse = fault?.kind === 'status' && (request.method === 'GET' || fault.status >= 300);
    // A server error may follow a write that ran. A refusal never does.
    const runs = !isFalse || (fault.ran && fault.status >= 500);
    const reply = runs ? this.device.answer(request, ignores) : undefined;
    if (reply?.status === 200) this.traffic.accept(exchange, !ignores);
    if (fault?.kind === 'cutAfter') return undefined;
    if (!isFalse) return reply;
    const body = fault.status < 300 ? null : { success: false, reason: `Failed for ${PASSWORD}` };
    return { status: fault.status, body };
  }
}
