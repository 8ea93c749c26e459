import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from 'pino';
import { TONE_MS } from '../../room/protocol.ts';
import { DeviceError, prepare, type PreparedRequest } from '../../videoos/index.ts';
import type { DeviceQueue } from '../device/deviceQueue.ts';

const STOP_TIMEOUT_MS = 4000;
const RETRY_MS = 1000;
const MAX_TRIES = 60;

const speakerOf = ({ data }: PreparedRequest): string | undefined =>
  (data as { speaker?: string }).speaker;
const nameOf = (request: PreparedRequest): string => `${request.op.path} ${speakerOf(request)}`;

/** Ends each test tone by itself, even if the panel that began it is gone. */
export class TestTones {
  private readonly playing = new Map<string, { timer: NodeJS.Timeout; stop: PreparedRequest }>();
  private closed = false;

  constructor(
    private readonly queue: Pick<DeviceQueue, 'send'>,
    private readonly log: Logger,
  ) {}

  endLater(request: PreparedRequest): void {
    const data = { action: 'stopPlayingTestTone', speaker: speakerOf(request) };
    const stop = prepare(request.op, { params: [], data });
    const name = nameOf(request);
    clearTimeout(this.playing.get(name)?.timer);
    const timer = setTimeout(() => {
      this.playing.delete(name);
      void this.end(stop);
    }, TONE_MS);
    this.playing.set(name, { timer, stop });
  }

  /** The device has taken a stop, so the timer's own must not cut the next tone short. */
  ended(request: PreparedRequest): void {
    const name = nameOf(request);
    clearTimeout(this.playing.get(name)?.timer);
    this.playing.delete(name);
  }

  async close(): Promise<void> {
    this.closed = true;
    const tones = [...this.playing.values()];
    this.playing.clear();
    for (const { timer } of tones) clearTimeout(timer);
    await Promise.all(tones.map(({ stop }) => this.end(stop)));
  }

  /** Like a camera's stop, it is harmless twice, so it is repeated until the device answers. */
  private async end(stop: PreparedRequest): Promise<void> {
    for (let tries = 1; tries <= MAX_TRIES; tries += 1) {
      try {
        await this.queue.send(stop, { timeoutMs: STOP_TIMEOUT_MS });
        return;
      } catch (error) {
        if (this.closed || (error instanceof DeviceError && error.status < 500)) break;
        await sleep(RETRY_MS, undefined, { ref: false });
      }
    }
    this.log.warn('The device did not confirm the end of its test tone');
  }
}
