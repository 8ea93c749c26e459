import * as v from 'valibot';
import type { HttpResponse } from './httpAdapter.ts';
import type { Deadline } from './deadline.ts';
import { deviceError, GatewayError, UnexpectedReplyError } from './errors.ts';
import type { Download, Operation } from './operation.ts';
import { fields, flag, number, text } from './tolerant.ts';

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

const isOk = ({ status }: HttpResponse): boolean => status >= 200 && status < 300;

const verdict = fields(
  {},
  { reason: text, code: text, detail: text, deviceStatus: number, notSent: flag },
);

/** Throws the named error if the reply is a refusal. */
export function rejectFailure(
  route: string,
  response: HttpResponse,
  body: unknown,
  mayFail = false,
): void {
  const saysFailed = (body as { success?: unknown } | null | undefined)?.success === false;
  if (isOk(response) && (mayFail || !saysFailed)) return;
  const said = v.parse(v.fallback(verdict, {}), body);
  if (isOk(response)) throw deviceError(route, 200, said.reason);
  const fromGateway = response.header('content-type')?.includes('problem+json');
  if (fromGateway && said.code && !said.deviceStatus) {
    throw new GatewayError(said.detail ?? said.code, response.status, said.code, said.notSent);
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
export function isFile(response: HttpResponse): boolean {
  return isOk(response) && !response.header('content-type')?.startsWith('text/html');
}

/** Hands the body over as a stream. The time limit applies to each pause, not to the whole file. */
export function toDownload(response: HttpResponse, deadline: Deadline): Download {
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
