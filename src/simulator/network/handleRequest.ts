import type { IncomingMessage, ServerResponse } from 'node:http';
import { finished } from 'node:stream';
import { steadyTime } from '../device/clock.ts';
import type { Device } from '../device/device.ts';
import { errorPage, json, page, type Reply } from '../routes/reply.ts';
import { answer } from '../routes/router.ts';
import { parseJson, readBody } from './body.ts';
import type { Fault, FaultList, ActiveFault } from './faults.ts';
import type { RequestLog } from './requestLog.ts';
import type { Link } from './link.ts';
import { pause } from './pause.ts';

interface Deps {
  device: Device;
  link: Link;
  requestLog: RequestLog;
  faults: FaultList;
}

const MAX_BODY_BYTES = 10 * 1024 * 1024;
const TRICKLE_PIECES = 20;

/** Answers one HTTP request, and applies the latency and any matching fault. */
export async function handleRequest(
  { device, link, requestLog, faults }: Deps,
  message: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const at = steadyTime();
  const [path = '', ...search] = (message.url ?? '').split('?');
  const query = Object.fromEntries(new URLSearchParams(search.join('?')));
  const bytes = await readBody(message, MAX_BODY_BYTES);
  const request = { method: message.method ?? '', path, query, body: parseJson(bytes), at };
  const seen = requestLog.record(request);
  const active = faults.take(seen);
  const fault = active?.fault;

  if (fault?.kind === 'reset') return link.reset(message.socket);
  if (active && fault?.kind === 'hang') return hang(response, active.removed);

  const oneWayMs = link.latencyMs / 2;
  if (oneWayMs) await pause(oneWayMs);
  if (fault?.kind === 'delayRun') await pause(fault.ms, active?.removed);
  await link.processor.turn();
  if (link.closed) return;
  seen.ranAt = steadyTime();

  const reply =
    cannedReply(fault) ??
    (bytes
      ? await answer(device, { ...request, bytes, headers: message.headers })
      : errorPage(413));

  if (fault?.kind === 'delayReply') await pause(fault.ms, active?.removed);
  if (oneWayMs) await pause(oneWayMs);
  seen.status = reply.status;
  const { afterwards } = reply;
  if (afterwards) finished(response, () => void afterwards());
  await send(response, reply, active);
}

function cannedReply(fault: Fault | undefined): Reply | undefined {
  switch (fault?.kind) {
    case 'status':
      return fault.body === undefined ? errorPage(fault.status) : json(fault.body, fault.status);
    case 'reply':
      return json(fault.body);
    case 'null':
      return json(null);
    case 'html':
      return page(200, 'Please wait');
    default:
      return undefined;
  }
}

async function send(response: ServerResponse, reply: Reply, active?: ActiveFault): Promise<void> {
  const body = Buffer.from(reply.body ?? '');
  const cookies = reply.cookies?.() ?? [];
  if (cookies.length > 0) response.setHeader('set-cookie', cookies);
  if (reply.status !== 204) response.setHeader('content-length', body.length);
  response.writeHead(reply.status, reply.headers);

  if (active?.fault.kind === 'halfBody') {
    // A reply without a body is cut off before its headers.
    if (body.length === 0) response.destroy();
    else response.write(body.subarray(0, body.length >> 1), () => response.destroy());
  } else if (active?.fault.kind === 'trickle') {
    const size = Math.ceil(body.length / TRICKLE_PIECES);
    const gapMs = active.fault.ms / Math.ceil(body.length / size);
    response.flushHeaders();
    for (let sent = 0; sent < body.length && !response.destroyed; sent += size) {
      await pause(gapMs, active.removed);
      response.write(body.subarray(sent, sent + size));
    }
    response.end();
  } else {
    response.end(body);
  }
}

function hang(response: ServerResponse, removed: AbortSignal): void {
  const cutOff = (): void => void response.destroy();
  removed.addEventListener('abort', cutOff);
  response.once('close', () => removed.removeEventListener('abort', cutOff));
}
