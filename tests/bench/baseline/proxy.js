// The least that could stand between a page and a device: it logs in, and pipes requests through.
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { Agent, request } from 'node:https';
import { extname, join } from 'node:path';
import { brotliCompressSync } from 'node:zlib';

const [device, pages] = process.argv.slice(2);
const TYPES = { '.html': 'text/html', '.js': 'text/javascript' };
// The simulator's certificate is self-signed.
const agent = new Agent({ keepAlive: true, rejectUnauthorized: false });
const cookies = {};
const files = new Map();

function forward(method, path, length, onReply) {
  const headers = {
    'content-type': 'application/json',
    'content-length': length,
    cookie: Object.entries(cookies)
      .map((pair) => pair.join('='))
      .join('; '),
    'x-xsrf-token': cookies['XSRF-TOKEN'] ?? '',
  };
  return request(`https://${device}${path}`, { agent, method, headers }, (reply) => {
    for (const cookie of reply.headers['set-cookie'] ?? []) {
      const [, name, value] = cookie.match(/([^=]+)=([^;]*)/);
      cookies[name] = value;
    }
    onReply(reply);
  });
}

const server = createServer((incoming, outgoing) => {
  const { method, url, headers } = incoming;
  if (url.startsWith('/rest/')) {
    const pass = (reply) => reply.pipe(outgoing.writeHead(reply.statusCode));
    return incoming.pipe(forward(method, url, headers['content-length'] ?? 0, pass));
  }
  const path = join(pages, url);
  if (!TYPES[extname(url)] || !existsSync(path)) return outgoing.writeHead(404).end();
  if (!files.has(url)) files.set(url, brotliCompressSync(readFileSync(path)));
  outgoing.writeHead(200, { 'content-type': TYPES[extname(url)], 'content-encoding': 'br' });
  outgoing.end(files.get(url));
});

const login = JSON.stringify({ user: 'admin', password: 'admin' });
forward('POST', '/rest/session', login.length, (reply) => {
  reply.resume();
  server.listen(0, '127.0.0.1', () => process.send({ port: server.address().port }));
}).end(login);
process.on('disconnect', () => process.exit());
