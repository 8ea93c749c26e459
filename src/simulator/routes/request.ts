import type { IncomingHttpHeaders } from 'node:http';
import * as v from 'valibot';
import type { Device } from '../device/device.ts';
import { Refusal } from '../device/refusal.ts';
import type { Reply } from './reply.ts';

export interface Arrival {
  method: string;
  path: string;
  query: Record<string, string>;
  headers: IncomingHttpHeaders;
  bytes: Buffer;
  body: unknown;
}

export interface ApiRequest extends Arrival {
  /** The decoded `{parts}` of the path. */
  params: Record<string, string | undefined>;
}

export type Handler = (device: Device, request: ApiRequest) => Reply | Promise<Reply>;

/** Handlers by method and path, such as `GET /rest/conferences/{confID}`. */
export type Routes = Record<string, Handler>;

export function integerFrom(min: number, max: number): v.GenericSchema<number> {
  return v.pipe(v.number(), v.integer(), v.minValue(min), v.maxValue(max));
}

/** The body, if it fits. A refusal names the field but never its value, which may be secret. */
export function bodyOf<Schema extends v.GenericSchema>(
  request: ApiRequest,
  schema: Schema,
  status = 400,
): v.InferOutput<Schema> {
  if (request.bytes.length > 0 && !/json/i.test(request.headers['content-type'] ?? 'json')) {
    throw new Refusal(415, 'The content type must be application/json.');
  }
  const result = v.safeParse(schema, request.body);
  if (result.success) return result.output;
  const [issue] = result.issues;
  const expected = issue.expected ? `: expected ${issue.expected}` : '';
  throw new Refusal(status, `Invalid ${v.getDotPath(issue) ?? 'body'}${expected}.`);
}

export function numberIn({ query }: ApiRequest, name: string, min = 0): number | undefined {
  const text = query[name];
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && Number(text) >= min) return Number(text);
  throw new Refusal(400, `Invalid ${name}: expected a whole number from ${min}.`);
}

export function cookie({ headers }: Arrival, name: string): string | undefined {
  const pairs = (headers.cookie ?? '').split(/;\s*/);
  return pairs.find((pair) => pair.startsWith(`${name}=`))?.slice(name.length + 1);
}
