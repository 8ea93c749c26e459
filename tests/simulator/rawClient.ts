import { once } from 'node:events';
import { request } from 'node:https';
import { buffer } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { startSimulator } from '../../src/simulator/index.ts';

/** A bare HTTPS client with a cookie jar, so that no fault of ours can hide one of the simulator's. */
export function connect(simulator) {
  const jar = {};

  async function send(method, path, body?, extraHeaders = {}) {
    const payload = Buffer.isBuffer(body) ? body : Buffer.from(JSON.stringify(body) ?? '');
    const headers = {
      'content-type': 'application/json',
      'content-length': payload.length,
      cookie: Object.entries(jar)
        .map((pair) => pair.join('='))
        .join('; '),
      'x-xsrf-token': jar['XSRF-TOKEN'] ?? '',
      ...extraHeaders,
    };
    const url = simulator.url + (path.startsWith('/') ? path : `/rest/${path}`);
    const sent = request(url, { method, headers, rejectUnauthorized: false, agent: false });
    const [reply] = await once(sent.end(payload), 'response');
    const fingerprint = reply.socket.getPeerCertificate().fingerprint256;
    for (const cookie of reply.headers['set-cookie'] ?? []) {
      const [, name, value] = /^([^=]+)=([^;]*)/.exec(cookie);
      jar[name] = value;
    }
    const bytes = await buffer(reply);
    return {
      status: reply.statusCode,
      type: reply.headers['content-type'],
      fingerprint,
      bytes,
      text: bytes.toString(),
      get json() {
        return JSON.parse(bytes.toString());
      },
    };
  }

  return {
    jar,
    send,
    get: (path) => send('GET', path),
    read: async (path) => (await send('GET', path)).json,
    post: (path, body?) => send('POST', path, body),
    logIn: (password = 'admin') => send('POST', 'session', { user: 'admin', password }),
  };
}

/** A simulator for one test, and a client that is logged in to it. */
export async function loggedIn(options = {}) {
  const simulator = await startSimulator({ ringMs: 0, rebootMs: 50, ...options });
  onTestFinished(() => simulator.close());
  const client = connect(simulator);
  await client.logIn(options.password);
  return { simulator, client, world: simulator.world };
}
