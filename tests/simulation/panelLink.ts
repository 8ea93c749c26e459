import { Faults } from './faults.ts';
import type { SimulatedGateway } from './gateway.ts';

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

const LATENCY_MS = 2;

/** The network between one panel and the gateway. */
export class PanelLink {
  isDead = false;
  private readonly faults = new Faults<PanelFault>();

  constructor(private readonly gateway: () => SimulatedGateway) {}

  inject(fault: PanelFault, forMs?: number) {
    this.faults.add(fault, forMs);
  }

  carry({ op, path, headers, body, signal }) {
    const line = `${op.method} ${path} ${body}`;
    const fault = this.faults.find(({ traffic }) => TRAFFIC[traffic].test(line));
    const delayBy = (kind: string): number => LATENCY_MS + (fault?.kind === kind ? fault.ms : 0);

    return new Promise((resolve, reject) => {
      signal.addEventListener('abort', () => reject(signal.reason));
      if (this.isDead || fault?.kind === 'loseRequest') return;
      if (fault?.kind === 'cutBefore') return setTimeout(reject, LATENCY_MS, new Error('Reset'));

      const deliver = async (isHeard: boolean) => {
        const reply = await this.gateway().handle(op.method, path, headers, body, this);
        if (!isHeard) return;
        if (!reply || fault?.kind === 'cutAfter') return reject(new Error('Reset'));
        const { status, type, body: bytes } = reply;
        const incoming = {
          status,
          header: () => type,
          bytes: async () => bytes,
          stream: () => null,
        };
        setTimeout(resolve, delayBy('delayReply'), incoming);
      };
      setTimeout(
        deliver,
        delayBy('delayRequest'),
        fault?.kind !== 'loseReply' && fault?.kind !== 'repeat',
      );
      if (fault?.kind === 'repeat') setTimeout(deliver, delayBy('repeat'), true);
    });
  }
}
