import * as v from 'valibot';
import { InvalidArgumentError, UploadTooLargeError } from './errors.ts';
import { matching } from './exact.ts';
import { parameterNames, type Operation } from './operation.ts';

export const MAX_UPLOAD_BYTES = 10_000_000;

/** What a caller gives an operation: path parameters in order, and the body or query. */
export interface Input {
  params: readonly unknown[];
  data?: unknown;
}

/** A checked request, ready to send. */
export interface PreparedRequest {
  op: Operation;
  /** Encoded, with the query. */
  path: string;
  params: (string | number)[];
  /** The body or query, with its defaults filled in. */
  data: unknown;
}

// Encoding does not protect a dot segment: URL parsers and some servers resolve it regardless.
const DOT_SEGMENT = /(^|[\\/]|%2f|%5c)(\.|%2e){1,2}($|[\\/;]|%2f|%5c)/i;

const freeParameter = v.pipe(
  v.union([matching(/^[^\p{Cc}\p{Cs}]{1,1000}$/u, 'an id'), v.number()]),
  v.check((value) => !DOT_SEGMENT.test(String(value)), 'Expected an id, not a path'),
);

/** Parses `value`, or throws an error that names the field at fault. */
export function checked<Output>(
  schema: v.GenericSchema<unknown, Output>,
  value: unknown,
  name: string,
): Output {
  const parsed = v.safeParse(schema, value, { abortEarly: true });
  if (parsed.success) return parsed.output;
  const [issue] = parsed.issues;
  // The value stays out of the message, since it may be a password.
  let problem = issue.message.replace(/^Invalid \w+: | but received .*$/gs, '');
  if (issue.expected === 'never') problem = 'No such field';
  else if (issue.received === 'undefined') problem = 'Missing';
  throw new InvalidArgumentError(v.getDotPath(issue) ?? name, problem);
}

/** Checks the input against the operation's declaration, and builds the path. */
export function prepare(op: Operation, input: Input): PreparedRequest {
  let path = op.path;
  const params = parameterNames(op).map((name, at) => {
    const value = checked(op.params?.[name] ?? freeParameter, input.params[at], name);
    path = path.replace(`{${name}}`, encodeURIComponent(value));
    return value;
  });

  const schema = op.body ?? op.query;
  const data = schema && checked(schema, input.data, op.body ? 'body' : 'query');
  if (op.query && data) {
    const pairs = Object.entries(data)
      .filter(([, value]) => value !== undefined)
      .map(([name, value]) => `${name}=${encodeURIComponent(value)}`);
    if (pairs.length > 0) path += `?${pairs.join('&')}`;
  }
  if (op.upload && data instanceof Blob && data.size > MAX_UPLOAD_BYTES) {
    throw new UploadTooLargeError(`The file has ${data.size} bytes, and the device takes 10 MB.`);
  }
  return { op, path, params, data };
}
