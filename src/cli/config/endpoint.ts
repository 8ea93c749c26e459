import { isIPv6 } from 'node:net';
import type { Endpoint } from '../../gateway/actions/config.ts';
import { UsageError } from '../usageError.ts';

/** Errors give `fix` and never the text, since a pasted address can hold a password. */
export function parseUrl(typed: string, scheme: RegExp, fix: string): URL {
  const text = typed.replace(/\p{Cf}/gu, '').trim();
  const url = scheme.test(text) && URL.canParse(text) ? new URL(text) : undefined;
  if (!url?.hostname || url.port === '0') throw new UsageError(fix);
  if (url.username || url.password) {
    throw new UsageError('Leave the user and password out of the address.');
  }
  return url;
}

export function endpointOf(url: URL, defaultPort: number | undefined, fix: string): Endpoint {
  const port = url.port ? Number(url.port) : defaultPort;
  if (!port || url.pathname.length > 1 || url.hostname.includes('%')) throw new UsageError(fix);
  return { host: url.hostname.replace(/^\[|\]$/g, ''), port };
}

/** Reads `HOST:PORT`, or `HOST` where the protocol has a port of its own. */
export function parseEndpoint(typed: string, defaultPort?: number): Endpoint {
  const fix = `Write ${defaultPort ? 'HOST or ' : ''}HOST:PORT, with a port from 1 to 65535.`;
  const host = typed.trim().replace(/^(tcp|pjlink):\/\//i, '');
  const url = parseUrl(`tcp://${isIPv6(host) ? `[${host}]` : host}`, /^tcp:/, fix);
  return endpointOf(url, defaultPort, fix);
}
