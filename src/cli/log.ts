import { pino } from 'pino';
import { prettyFactory } from 'pino-pretty';
import type { GatewayLog } from '../gateway/metrics.ts';
import { LogWriter } from './logWriter.ts';

/** Node has no public way to do this, and blocks on a terminal that Ctrl-S has paused. */
function neverBlock(
  stream: NodeJS.WriteStream & { _handle?: { setBlocking?(on: boolean): void } },
): void {
  // Windows has no non-blocking writes. There, only the log's background thread waits.
  if (process.platform !== 'win32') stream._handle?.setBlocking?.(false);
  // A terminal that was closed must not take the gateway with it.
  stream.on('error', () => {});
}

/** Lines of JSON for a collector, or plain lines on a terminal. Logging never waits for either. */
export function createLog(): GatewayLog {
  [process.stdout, process.stderr].forEach(neverBlock);
  const format = process.env.ROOMDECK_LOG_FORMAT ?? (process.stderr.isTTY ? 'pretty' : 'json');
  const render =
    format === 'pretty'
      ? prettyFactory({ singleLine: true, translateTime: 'SYS:HH:MM:ss' })
      : String;
  const writer = new LogWriter(process.stderr.fd, (lines) =>
    log.warn({ lines }, 'Dropped log lines that could not be written'),
  );
  const log = pino(
    {
      base: null,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
    },
    { write: (line) => writer.write(render(line)) },
  );
  return Object.assign(log, { droppedLines: () => writer.dropped });
}
