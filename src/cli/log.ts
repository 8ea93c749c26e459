import { pino, type Logger } from 'pino';
import pretty from 'pino-pretty';

/** Lines of JSON for a collector, or plain lines on a terminal. */
export function createLog(): Logger {
  const format = process.env.ROOMDECK_LOG_FORMAT ?? (process.stderr.isTTY ? 'pretty' : 'json');
  const stream =
    format === 'pretty'
      ? pretty({ destination: 2, sync: true, singleLine: true, translateTime: 'SYS:HH:MM:ss' })
      : process.stderr;
  // A terminal that was closed must not take the gateway with it.
  stream.on('error', () => {});
  return pino(
    {
      base: null,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
    },
    stream,
  );
}
