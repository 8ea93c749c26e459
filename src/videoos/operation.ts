import type { GenericSchema, InferInput, InferOutput } from 'valibot';

export type Method = 'GET' | 'POST' | 'PUT' | 'DELETE';

/**
 * Which of a device's connections a request may take. `camera` has one to itself, `live` is for
 * the fastest polls, and only one `bulk` request runs at a time.
 */
export type Lane = 'camera' | 'command' | 'live' | 'background' | 'bulk';

/** One route of the device. Client types, gateway validation and the reference derive from it. */
export interface Operation {
  readonly method: Method;
  /** As the guide spells it, with parameters in braces: `/rest/conferences/{confID}`. */
  readonly path: string;
  /** Whether Poly's guide describes it. */
  readonly documented: boolean;
  /** Path parameters that are narrower than free text. */
  readonly params?: Readonly<Record<string, GenericSchema<string | number>>>;
  readonly query?: GenericSchema;
  readonly body?: GenericSchema;
  /** The body is a file of this media type, sent untouched. */
  readonly upload?: string;
  /** Without one, the call resolves to nothing. */
  readonly reply?: GenericSchema;
  /** The reply is a file, handed over as a stream. */
  readonly download?: true;
  /** A GET that is no harmless read. */
  readonly effect?: 'writes' | 'creates';
  /** A 404 means that the work is already done. */
  readonly doneWhenGone?: true;
  /** `success: false` is a result here, not a refusal. */
  readonly mayFail?: true;
  readonly lane?: Lane;
  readonly timeoutMs?: number;
}

export interface CallOptions {
  signal?: AbortSignal;
  /** Covers the whole reply. For a download it bounds each pause instead. */
  timeoutMs?: number;
  /** With `connect`: drops a request that a busy connection, handshake or login holds up for longer. */
  sendWithinMs?: number;
  /** With `connect`: called as the request is written. Without that call, it cannot have run. */
  onSent?: () => void;
  headers?: Record<string, string>;
  lane?: Lane;
}

/** A file on its way from the device. Read or cancel `stream`, since it holds a connection. */
export interface Download {
  stream: ReadableStream<Uint8Array>;
  contentType: string;
  /** In bytes, where the device says. 0 when it has no such file yet (204). */
  size: number | undefined;
}

type PathArguments<Path> = Path extends `${string}{${string}}${infer Rest}`
  ? [id: string | number, ...PathArguments<Rest>]
  : [];

type InputArgument<Op> = Op extends { body: infer Body extends GenericSchema }
  ? [body: InferInput<Body>]
  : Op extends { query: infer Query extends GenericSchema }
    ? undefined extends InferInput<Query>
      ? [query?: InferInput<Query>]
      : [query: InferInput<Query>]
    : [];

/** Path parameters in order, then the body or query if there is one, then options. */
export type Arguments<Op extends Operation> = [
  ...PathArguments<Op['path']>,
  ...InputArgument<Op>,
  options?: CallOptions,
];

export type Reply<Op extends Operation> = Op extends { download: true }
  ? Download
  : Op extends { reply: infer Schema extends GenericSchema }
    ? InferOutput<Schema>
    : undefined;

/** Runs any operation. Code that takes a `Call` bundles only the operations that it names. */
export type Call = <Op extends Operation>(op: Op, ...args: Arguments<Op>) => Promise<Reply<Op>>;

type Declaration = Omit<Operation, 'documented'>;

/* @__NO_SIDE_EFFECTS__ */
export function documented<const D extends Declaration>(op: D): D & { documented: true } {
  return { ...op, documented: true };
}

/* @__NO_SIDE_EFFECTS__ */
export function undocumented<const D extends Declaration>(op: D): D & { documented: false } {
  return { ...op, documented: false };
}

export function parameterNames(op: Operation): string[] {
  return (op.path.match(/\{\w+\}/g) ?? []).map((braced) => braced.slice(1, -1));
}
