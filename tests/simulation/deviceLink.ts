import { TimeoutError } from '../../src/videoos/errors.ts';
import { PASSWORD, type DeviceReply, type DeviceRequest, type ModelDevice } from './modelDevice.ts';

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
};

/** What happens to each matching request while the fault lasts. */
export type DeviceFault = { route: keyof typeof ROUTES | RegExp } & (
  | { kind: 'loseRequest' | 'loseReply' | 'cutBefore' | 'cutAfter' | 'unreachable' }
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

/** The fate of one request, for the checks to read. */
export interface Exchange {
  /** Such as `POST /rest/audio/muted true`. */
  line: string;
  sentAt: number;
  /** When the device carried it out. */
  ranAt?: number;
  /** When the gateway had the reply, or gave up. */
  endedAt?: number;
  reply?: DeviceReply;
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
  readonly exchanges: Exchange[] = [];
  onRan: (exchange: Exchange) => void = () => {};
  private faults: { fault: DeviceFault; until: number }[] = [];
  private servingUntil = 0;

  constructor(
    private readonly device: ModelDevice,
    private readonly speed: DeviceSpeed,
  ) {}

  inject(fault: DeviceFault, forMs = Infinity) {
    this.faults.unshift({ fault, until: performance.now() + forMs });
  }

  heal() {
    this.faults = [];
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
    const fault = this.faults.find(
      ({ fault, until }) => now < until && (ROUTES[fault.route] ?? fault.route).test(line),
    )?.fault;
    if (signal.aborted) return reject(signal.reason);
    if (fault?.kind === 'unreachable') return setTimeout(reject, 1, new Error('ECONNREFUSED'));
    if (now > sendBy) return reject(new TimeoutError('Not sent in time'));

    const exchange: Exchange = { line, sentAt: now };
    const end = (outcome: () => void): void => {
      exchange.endedAt ??= performance.now();
      outcome();
    };
    // Giving up does not call a request back: it may still run.
    signal.addEventListener('abort', () => end(() => reject(signal.reason)));
    this.exchanges.push(exchange);
    onSent?.();
    if (fault?.kind === 'loseRequest') return;

    const { latencyMs, serialMs, effectAt } = this.speed;
    const outMs = latencyMs + (fault?.kind === 'delayRequest' ? fault.ms : 0);
    const backMs = latencyMs + (fault?.kind === 'delayReply' ? fault.ms : 0);
    const serve = (): void => {
      const reply = this.answer(request, exchange, fault);
      if (fault?.kind === 'loseReply') return;
      const arrive = (): void => {
        if (!reply) return end(() => reject(new Error('ECONNRESET')));
        if (exchange.endedAt === undefined) exchange.reply = reply;
        end(() => resolve(incomingOf(reply)));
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
    // A device that says "done" to a write that it skipped defeats any client, so that is left out.
    const isFalse = fault?.kind === 'status' && (request.method === 'GET' || fault.status >= 300);
    // A server error may follow a write that ran. A refusal never does.
    const runs = !isFalse || (fault.ran && fault.status >= 500);
    const reply = runs ? this.device.answer(request) : undefined;
    if (reply?.status === 200) {
      exchange.ranAt = performance.now();
      this.onRan(exchange);
    }
    if (fault?.kind === 'cutAfter') return undefined;
    if (!isFalse) return reply;
    const body = fault.status < 300 ? null : { success: false, reason: `Failed for ${PASSWORD}` };
    return { status: fault.status, body };
  }
}
