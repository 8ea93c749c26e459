import { isIPv6 } from 'node:net';
import { InvalidArgumentError } from '../errors.ts';

export interface DeviceAddress {
  /** Without the brackets of an IPv6 address. */
  hostname: string;
  port: number;
  /** `host:port`, in one spelling for all that mean the same. */
  label: string;
  origin: string;
}

/** Reads `HOST`, `HOST:PORT`, or an address pasted from a browser. */
export function parseAddress(typed: string): DeviceAddress {
  const text = typed.replace(/\p{Cf}/gu, '').trim();
  const host = isIPv6(text) ? `[${text}]` : text;
  const written = /^[a-z]+:\/\//i.test(host) ? host : `https://${host}`;
  // The text stays out of these messages, since a pasted address can hold a password.
  if (!URL.canParse(written) || !/^https?:/i.test(written)) {
    throw new InvalidArgumentError('device', 'Expected HOST, HOST:PORT or https://HOST/');
  }
  const url = new URL(written);
  if (url.username || url.password) {
    throw new InvalidArgumentError('device', 'Leave the user and password out of the address');
  }
  const port = Number(url.port || 443);
  const label = `${url.hostname}:${port}`;
  return {
    hostname: url.hostname.replace(/^\[|\]$/g, ''),
    port,
    label,
    origin: `https://${label}`,
  };
}
