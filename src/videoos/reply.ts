import * as v from 'valibot';
import type { Incoming } from './carrier.ts';
import type { Deadline } from './deadline.ts';
import { deviceError, GatewayError, ReplyTooLargeError, UnexpectedReplyError } from './errors.ts';
import type { Download, Operation } from './operation.ts';
import { fields, flag, number, text } from './tolerant.ts';

/** Reads a stream into memory, and gives up as soon as it passes `maxBytes`. */
export async function readCapped(
  stream: ReadableStream<Uint8Array> | null,
  maxBytes: number,
): Promise<Uint8Array<ArrayBuffer>> {
  const reader = stream?.getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (let next = await reader?.read(); next?.value; next = await reader?.read()) {
    size += next.value.length;
    if (size > maxBytes) {
      await reader?.cancel();
      throw new ReplyTooLargeError(`The reply is over ${maxBytes} bytes`);
    }
    chunks.push(next.value);
  }
  const bytes = new Uint8Array(size);
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes;
}

const utf8 = new TextDecoder();

/** JSON where it parses, else the bare text (some routes send that), or undefined when empty. */
export function decodeBody(bytes: Uint8Array): unknown {
  const body = utf8.decode(bytes).trim();
  try {
    return body === '' ? undefined : JSON.parse(body);
  } catch {
    return body;
  }
}

const isOk = ({ status }: Incoming): boolean => status >= 200 && status < 300;

const verdict = fields(
  {},
  { success: flag, reason: text, code: text, detail: text, deviceStatus: number },
);

/** Throws the named error for a reply that says no. */
export function rejectFailure(route: string, response: Incoming, body: unknown): void {
  const said = v.parse(v.fallback(verdict, {}), body);
  if (isOk(response)) {
    if (said.success === false) throw deviceError(route, 200, said.reason);
    return;
  }
  const fromGateway = response.header('content-type')?.includes('problem+json');
  if (fromGateway && said.code && !said.deviceStatus) {
    throw new GatewayError(said.detail ?? said.code, response.status, said.code);
  }
  throw deviceError(route, said.deviceStatus ?? response.status, said.reason);
}

/** The body as the operation's reply schema reads it. */
export function parseReply(op: Operation, body: unknown): unknown {
  const parsed = op.reply && v.safeParse(op.reply, body);
  // A web page in place of a reply comes from something other than the API.
  const isPage = typeof body === 'string' && body.startsWith('<');
  if (isPage || parsed?.issues) {
    const field = parsed?.issues && v.getDotPath(parsed.issues[0]);
    const where = field ? ` (field ${field})` : '';
    throw new UnexpectedReplyError(`The reply to ${op.method} ${op.path} is unreadable${where}`);
  }
  return parsed?.output;
}

/** Whether a reply is the file that was asked for, and not an error or a web page. */
export function isFile(response: Incoming): boolean {
  return isOk(response) && !response.header('content-type')?.startsWith('text/html');
}

/** Hands the body over as a stream. A long file may take its time, but no pause may. */
export function toDownload(response: Incoming, deadline: Deadline): Download {
  const reader = response.stream()?.getReader();
  const stream = new ReadableStream<Uint8Array>({
    async pull(controller) {
      deadline.restart();
      const next = await reader?.read().catch((error: unknown) => {
        deadline.end();
        throw deadline.explain(error);
      });
      if (next?.value) return controller.enqueue(next.value);
      deadline.end();
      controller.close();
    },
    cancel() {
      deadline.end();
      deadline.abort();
    },
  });
  const length = response.status === 204 ? '0' : response.header('content-length');
  return {
    stream,
    contentType: response.header('content-type') ?? 'application/octet-stream',
    size: length === undefined ? undefined : Number(length),
  };
}
