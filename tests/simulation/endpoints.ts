import { Faults } from './faults.ts';
import type { Traffic } from './traffic.ts';

/** `steps` is a part of the address, such as `muted/1`. Empty, it matches every step. */
export type EndpointFault = { steps: string } & (
  { kind: 'hang' | 'fail' } | { kind: 'delay'; ms: number }
);

const LATENCY_MS = 20;

/** The lights and signs that controls send web requests to. */
export class Endpoints {
  readonly faults = new Faults<EndpointFault>();

  constructor(private readonly traffic: Traffic) {}

  readonly sendHttp = ({ url }, signal: AbortSignal) =>
    new Promise<void>((resolve, reject) => {
      signal.throwIfAborted();
      const step = new URL(url).pathname.slice(1);
      const exchange = this.traffic.send(`HTTP ${step}`);
      const fault = this.faults.find(({ steps }) => step.includes(steps));
      const fail = (error: unknown) => {
        this.traffic.end(exchange);
        reject(error);
      };
      signal.addEventListener('abort', () => fail(signal.reason));
      if (fault?.kind === 'hang') return;
      const serve = () => {
        if (fault?.kind === 'fail') return fail(new Error('ECONNRESET'));
        this.traffic.accept(exchange);
        this.traffic.end(exchange, { status: 200 });
        resolve();
      };
      setTimeout(serve, LATENCY_MS + (fault?.ms ?? 0));
    });
}
