import { once } from 'node:events';
import { request as plainRequest, type IncomingMessage } from 'node:http';
import { request as tlsRequest } from 'node:https';
import { lookup } from '../../videoos/node/http/lookup.ts';
import type { HttpStep } from './config.ts';
import { discardReply } from './limits.ts';
import { StepError } from './stepError.ts';

function contentType(body: string): string {
  return /^\s*[{[]/.test(body) ? 'application/json' : 'text/plain; charset=utf-8';
}

/** Sends one request on a connection of its own. Anything but a 2xx fails, a redirect too. */
export async function sendHttp(step: HttpStep, signal: AbortSignal): Promise<void> {
  const { method, url, body } = step;
  const described = body && {
    'content-type': contentType(body),
    'content-length': Buffer.byteLength(body),
  };
  const headers = { ...described, ...step.headers };
  const send = url.startsWith('https:') ? tlsRequest : plainRequest;
  const request = send(url, { method, headers, signal, lookup, agent: false });
  // An error after the headers also ends the reply, where it is reported.
  request.on('error', () => {});
  try {
    const [reply] = (await once(request.end(body), 'response', { signal })) as [IncomingMessage];
    const status = reply.statusCode ?? 0;
    if (status < 200 || status > 299) {
      throw new StepError(status === 401 ? 'wrongPassword' : 'refused', `HTTP ${status}`);
    }
    await discardReply(reply);
  } finally {
    request.destroy();
  }
}
