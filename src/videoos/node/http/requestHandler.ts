import type { IncomingHttpHeaders } from 'node:http';
import type { Dispatcher } from 'undici';
import type { HttpResponse } from '../../httpAdapter.ts';
import { TimeoutError } from '../../errors.ts';
import { readCapped } from '../../readCapped.ts';

type Controller = Dispatcher.DispatchController;
type Reply = HttpResponse & { setCookie: string[] | undefined };

interface Request {
  signal: AbortSignal;
  sendBy?: number;
  onSent?: () => void;
}

const MAX_UNREAD_CHUNKS = 8;

/** Follows one request through undici. It uses no stream, which would cost more than a poll does. */
export class RequestHandler implements Dispatcher.DispatchHandler {
  readonly reply: Promise<Reply>;
  private resolve!: (reply: Reply) => void;
  private reject!: (error: unknown) => void;
  private controller: Controller | undefined;
  private readonly unread: Buffer[] = [];
  private outcome: { error?: unknown } | undefined;
  private waiters: (() => void)[] = [];

  constructor(
    private readonly request: Request,
    resetConnection: () => void,
  ) {
    this.reply = new Promise((resolve, reject) => {
      this.resolve = resolve;
      this.reject = reject;
    });
    request.signal.addEventListener('abort', () => {
      // After a plain close, the system would still deliver the request once the link is back.
      if (request.sendBy !== undefined && this.controller && !this.outcome) resetConnection();
      this.abort(request.signal.reason);
    });
  }

  /** undici calls this once it is connected, just before it writes the request. */
  onRequestStart(controller: Controller): void {
    const { sendBy = Infinity, onSent } = this.request;
    if (performance.now() > sendBy) {
      this.abort(new TimeoutError('The request could not leave in time, and was not sent'));
    }
    if (this.outcome) return controller.abort(this.outcome.error as Error);
    this.controller = controller;
    onSent?.();
  }

  onResponseStart(_: Controller, status: number, headers: IncomingHttpHeaders): void {
    if (status < 200) return;
    this.resolve({
      status,
      setCookie: headers['set-cookie'],
      header: (name) => headers[name]?.toString(),
      bytes: (maxBytes) => this.bytes(maxBytes),
      stream: () => this.stream(),
    });
  }

  onResponseData(controller: Controller, chunk: Buffer): void {
    if (chunk.length > 0 && this.unread.push(chunk) >= MAX_UNREAD_CHUNKS) controller.pause();
    this.wake();
  }

  onResponseEnd(): void {
    this.outcome ??= {};
    this.wake();
  }

  onResponseError(_: Controller | undefined, error: unknown): void {
    this.outcome ??= { error };
    this.reject(error);
    this.wake();
  }

  async finished(): Promise<void> {
    while (!this.outcome) await this.change();
  }

  private abort(error: unknown): void {
    if (this.outcome) return;
    this.onResponseError(undefined, error);
    this.controller?.abort(error as Error);
  }

  private async read(): Promise<{ value?: Buffer }> {
    if (this.unread.length === 0) this.controller?.resume();
    while (this.unread.length === 0 && !this.outcome) await this.change();
    if (this.outcome?.error) throw this.outcome.error;
    return { value: this.unread.shift() };
  }

  private bytes(maxBytes: number): Promise<Uint8Array> {
    return readCapped({ read: () => this.read(), cancel: (error) => this.abort(error) }, maxBytes);
  }

  private stream(): ReadableStream<Uint8Array> {
    return new ReadableStream({
      pull: async (stream) => {
        const { value } = await this.read();
        if (value) stream.enqueue(value);
        else stream.close();
      },
      cancel: () => this.abort(new Error('The download was cancelled')),
    });
  }

  private change(): Promise<void> {
    return new Promise((wake) => this.waiters.push(wake));
  }

  private wake(): void {
    const { waiters } = this;
    this.waiters = [];
    for (const wake of waiters) wake();
  }
}
