import { write } from 'node:fs';

/** About 5,000 lines. */
const MAX_WAITING_BYTES = 1_000_000;
const RETRY_MS = 100;

/**
 * Writes log lines to a file descriptor in the background. While nothing reads them, a bounded
 * number wait and the rest are dropped. pino's own writer would keep the process from ending then.
 */
export class LogWriter {
  /** All lines dropped so far. */
  dropped = 0;
  private reported = 0;
  private waiting: string[] = [];
  private waitingBytes = 0;
  private writing = false;

  constructor(
    private readonly fd: number,
    /** Called when writing works again, with the number of lines that were lost meanwhile. */
    private readonly onGap: (lines: number) => void,
  ) {}

  write(line: string): void {
    if (this.waitingBytes >= MAX_WAITING_BYTES) {
      this.dropped += 1;
      return;
    }
    this.waiting.push(line);
    this.waitingBytes += Buffer.byteLength(line);
    if (!this.writing) this.flush();
  }

  private flush(): void {
    const lines = this.waiting;
    this.waiting = [];
    this.waitingBytes = 0;
    this.writing = lines.length > 0;
    if (this.writing) this.send(Buffer.from(lines.join('')));
  }

  private send(bytes: Buffer): void {
    write(this.fd, bytes, (error, written) => {
      if (error?.code === 'EAGAIN') {
        setTimeout(() => this.send(bytes), RETRY_MS).unref();
      } else if (error) {
        // The reader has gone, or the disk is full.
        this.dropped += bytes.toString().split('\n').length - 1;
        this.flush();
      } else if (written < bytes.length) {
        this.send(bytes.subarray(written));
      } else {
        const lost = this.dropped - this.reported;
        this.reported = this.dropped;
        this.flush();
        if (lost > 0) this.onGap(lost);
      }
    });
  }
}
