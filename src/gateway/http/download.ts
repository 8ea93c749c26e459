import type { ServerResponse } from 'node:http';
import { TLSSocket } from 'node:tls';
import type { Logger } from 'pino';
import type { Download } from '../../videoos/index.ts';
import type { RequestContext } from './context.ts';
import { reply } from './replies.ts';

/** To a proxy that speaks HTTP/1.0, a plain close would be the end of the file. */
function breakOff({ socket }: ServerResponse): void {
  if (socket instanceof TLSSocket) socket.destroy();
  else socket?.resetAndDestroy();
}

/** Passes a device's file on. If the device breaks off, so does the reply, and the log says so. */
export function file(
  c: RequestContext,
  { stream, contentType, size }: Download,
  log: Logger,
  name?: string,
): Response {
  const { outgoing } = c.env;
  const reader = stream.getReader();
  const cancel = (): Promise<void> => reader.cancel().catch(() => {});
  // A file cannot be changed while it streams.
  c.set('verbatim', true);
  // The client has left. An unread stream would hold a device connection until it timed out.
  if (outgoing.destroyed) {
    void cancel();
    return reply(null);
  }

  // It never fails, since the server would print that error outside the log.
  const body = new ReadableStream<Uint8Array>(
    {
      pull: (controller) =>
        reader.read().then(
          ({ value }) => (value ? controller.enqueue(value) : controller.close()),
          (error: Error) => {
            log.warn(`A download from the device broke off. ${error.message}`);
            breakOff(outgoing);
          },
        ),
      cancel,
    },
    { highWaterMark: 0 },
  );
  return reply(body, {
    'content-type': contentType.match(/^[\w.+-]+\/[\w.+-]+/)?.[0] ?? 'application/octet-stream',
    'content-disposition': name ? `attachment; filename="${name}"` : 'attachment',
    ...(size !== undefined && { 'content-length': String(size) }),
  });
}
