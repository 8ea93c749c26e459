import { TimeoutError, UnreachableError, VideoOsError } from './errors.ts';

/**
 * One request's time limit, joined with its caller's signal. ky's own timeout ends at the headers,
 * and without `AbortSignal.any` it leaves the request open, where it could block a camera's stop.
 */
export class Deadline {
  private readonly controller = new AbortController();
  private timer: ReturnType<typeof setTimeout> | undefined;
  readonly signal = this.controller.signal;

  constructor(
    private readonly route: string,
    private readonly ms: number,
    private readonly caller?: AbortSignal,
  ) {
    caller?.addEventListener('abort', this.abort);
    if (caller?.aborted) this.abort();
    this.restart();
  }

  readonly abort = (): void => this.controller.abort();

  restart(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(this.abort, this.ms);
  }

  end(): void {
    clearTimeout(this.timer);
    this.caller?.removeEventListener('abort', this.abort);
  }

  /** The error to throw for whatever went wrong while the request was open. */
  explain(error: unknown): unknown {
    if (this.caller?.aborted) return this.caller.reason ?? error;
    if (error instanceof VideoOsError) return error;
    if (this.signal.aborted) return new TimeoutError(`No answer to ${this.route} in ${this.ms} ms`);
    return new UnreachableError(`The connection failed during ${this.route}`, { cause: error });
  }
}
