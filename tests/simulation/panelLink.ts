import type { GatewayReply, SimulatedGateway } from './gateway.ts';

export const TRAFFIC = {
  any: /./,
  state: /^GET \/state/,
  writes: /^(POST|DELETE)/,
  start: /moveStart/,
  stop: /moveStop/,
};

/** `repeat` is a browser that sends a request again, because a reused connection broke. */
export type PanelFault = { traffic: keyof typeof TRAFFIC } & (
  | { kind: 'loseRequest' | 'loseReply' | 'cutBefore' | 'cutAfter' }
  | { kind: 'delayRequest' | 'delayReply' | 'repeat'; ms: number }
);

/** One request of a panel, for the checks to read. */
export interface Ask {
  line: string;
  link: PanelLink;
  /** When it first reached the gateway. */
  arrivedAt?: number;
  repliedAt?: number;
}

const LATENCY_MS = 2;

/** The network between one panel and the gateway. */
export class PanelLink {
  isDead = false;
  private faults: { fault: PanelFault; until: number }[] = [];

  constructor(
    private readonly gateway: SimulatedGateway,
    private readonly observer: {
      onAsk(ask: Ask): void;
      onReply(ask: Ask, reply: GatewayReply): void;
    },
  ) {}

  inject(fault: PanelFault, forMs = Infinity) {
    this.faults.unshift({ fault, until: performance.now() + forMs });
  }

  carry({ op, path, headers, body, signal }) {
    const askedAt = performance.now();
    const ask: Ask = { line: [op.method, path, ...(body ? [body] : [])].join(' '), link: this };
    const fault = this.faults.find(
      ({ fault, until }) => askedAt < until && TRAFFIC[fault.traffic].test(ask.line),
    )?.fault;
    const delayBy = (kind: string): number => LATENCY_MS + (fault?.kind === kind ? fault.ms : 0);

    return new Promise((resolve, reject) => {
      signal.addEventListener('abort', () => reject(signal.reason));
      if (this.isDead || fault?.kind === 'loseRequest') return;
      if (fault?.kind === 'cutBefore') return setTimeout(reject, LATENCY_MS, new Error('Reset'));

      const deliver = async (isHeard: boolean) => {
        ask.arrivedAt ??= performance.now();
        const reply = await this.gateway.handle(op.method, path, headers, body);
        ask.repliedAt ??= performance.now();
        this.observer.onReply(ask, reply);
        if (!isHeard) return;
        if (fault?.kind === 'cutAfter') return reject(new Error('Reset'));
        const { status, type, body: bytes } = reply;
        const incoming = {
          status,
          header: () => type,
          bytes: async () => bytes,
          stream: () => null,
        };
        setTimeout(resolve, delayBy('delayReply'), incoming);
      };
      this.observer.onAsk(ask);
      setTimeout(
        deliver,
        delayBy('delayRequest'),
        fault?.kind !== 'loseReply' && fault?.kind !== 'repeat',
      );
      if (fault?.kind === 'repeat') setTimeout(deliver, delayBy('repeat'), true);
    });
  }
}
