import type { IncomingMessage, ServerResponse } from 'node:http';
import { finished } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { steadyTime } from '../device/clock.ts';
import type { Device } from '../device/device.ts';
import { errorPage, json, page, type Reply } from '../routes/reply.ts';
import { answer } from '../routes/router.ts';
import { parseJson, readBody } from './body.ts';
import type { Fault, FaultList, Strike } from './faults.ts';
import type { Journal } from './journal.ts';
import type { Link } from './link.ts';

interface Parts {
  device: Device;
  link: Link;
  journal: Journal;
  faults: FaultList;
}

const MAX_BODY_BYTES = 10 * 1024 * 1024;
const TRICKLE_PIECES = 20;

/** Carries one request from the wire to the device and back, through latency and faults. */
export async function serve(
  { device, link, journal, faults }: Parts,
  message: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const at = steadyTime();
  const [path = '', ...search] = (message.url ?? '').split('?');
  const query = Object.fromEntries(new URLSearchParams(search.join('?')));
  const bytes = await readBody(message, MAX_BODY_BYTES);
  const request = { method: message.method ?? '', path, query, body: parseJson(bytes), at };
  const seen = journal.record(request);
  const strike = faults.strike(seen);
  const fault = strike?.fault;

  if (fault?.kind === 'reset') return link.reset(message.socket);
  if (strike && fault?.kind === 'hang') return hang(response, strike.removed);

  const oneWayMs = link.latencyMs / 2;
  if (oneWayMs) await pause(oneWayMs);
  if (fault?.kind === 'delayRun') await pause(fault.ms, strike?.removed);
  if (link.closed) return;

  const reply =
    cannedReply(fault) ??
    (bytes
      ? await answer(device, { ...request, bytes, headers: message.headers })
      : errorPage(413));

  if (fault?.kind === 'delayReply') await pause(fault.ms, strike?.removed);
  if (oneWayMs) await pause(oneWayMs);
  seen.status = reply.status;
  const { afterwards } = reply;
  if (afterwards) finished(response, () => void afterwards());
  await send(response, reply, strike);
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

async function send(response: ServerResponse, reply: Reply, strike?: Strike): Promise<void> {
  const body = Buffer.from(reply.body ?? '');
  const cookies = reply.cookies?.() ?? [];
  if (cookies.length > 0) response.setHeader('set-cookie', cookies);
  if (reply.status !== 204) response.setHeader('content-length', body.length);
  response.writeHead(reply.status, reply.headers);

  if (strike?.fault.kind === 'halfBody') {
    // A reply without a body has only its head to lose.
    if (body.length === 0) response.destroy();
    else response.write(body.subarray(0, body.length >> 1), () => response.destroy());
  } else if (strike?.fault.kind === 'trickle') {
    const size = Math.ceil(body.length / TRICKLE_PIECES);
    const gapMs = strike.fault.ms / Math.ceil(body.length / size);
    response.flushHeaders();
    for (let sent = 0; sent < body.length && !response.destroyed; sent += size) {
      await pause(gapMs, strike.removed);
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

/** Ends early on `signal`, and never keeps the process alive. */
async function pause(ms: number, signal?: AbortSignal): Promise<void> {
  await sleep(ms, undefined, { signal, ref: false }).catch(() => undefined);
}
