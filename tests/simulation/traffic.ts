import { EventEmitter } from 'node:events';
import type { DeviceReply } from './modelDevice.ts';

export interface GatewayReply {
  status: number;
  type: string | undefined;
  body: Buffer;
}

/** One request to the gateway. */
export interface Ask {
  /** Such as `POST /rest/audio/muted true`. */
  line: string;
  headers: Record<string, string>;
  /** The panel's link. A script has none. */
  link?: object;
  /** This gateway has had the same `Idempotency-Key` before. */
  isRepeat: boolean;
  arrivedAt: number;
  /** When the gateway answered, or was killed. */
  endedAt?: number;
  reply?: GatewayReply;
}

/** One request from the gateway. */
export interface Exchange {
  /** Such as `POST /rest/audio/muted true`, `SSH camera near 2` or `HTTP present/1`. */
  line: string;
  sentAt: number;
  /** When the other side carried it out, or only said so. */
  acceptedAt?: number;
  /** When it was carried out. */
  ranAt?: number;
  /** When the gateway had the reply, or gave up. */
  endedAt?: number;
  reply?: DeviceReply;
}

/** All that reaches or leaves the gateway. The checks listen here. */
export class Traffic extends EventEmitter<{
  asked: [Ask];
  answered: [Ask];
  sent: [Exchange];
  ran: [Exchange];
  ended: [Exchange];
  logged: [string];
}> {
  readonly asks: Ask[] = [];
  readonly exchanges: Exchange[] = [];

  ask(about: Omit<Ask, 'arrivedAt'>) {
    const ask: Ask = { ...about, arrivedAt: performance.now() };
    this.asks.push(ask);
    this.emit('asked', ask);
    return ask;
  }

  answer(ask: Ask, reply?: GatewayReply) {
    if (ask.endedAt !== undefined) return;
    Object.assign(ask, { endedAt: performance.now(), reply });
    if (reply) this.emit('answered', ask);
  }

  send(line: string) {
    const exchange: Exchange = { line, sentAt: performance.now() };
    this.exchanges.push(exchange);
    this.emit('sent', exchange);
    return exchange;
  }

  accept(exchange: Exchange, runs = true) {
    exchange.acceptedAt = performance.now();
    if (!runs) return;
    exchange.ranAt = exchange.acceptedAt;
    this.emit('ran', exchange);
  }

  end(exchange: Exchange, reply?: DeviceReply) {
    if (exchange.endedAt !== undefined) return;
    Object.assign(exchange, { endedAt: performance.now(), reply });
    this.emit('ended', exchange);
  }

  /** After a kill, nobody waits for anything. */
  abandon() {
    for (const ask of this.asks) this.answer(ask);
    for (const exchange of this.exchanges) this.end(exchange);
  }
}
