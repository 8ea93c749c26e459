import type { Arguments, Operation, Reply } from '../../videoos/operation.ts';
import type { Request } from '../link/requestDeps.ts';

/** The request for an operation that only reads, and takes no arguments. */
export function readOf<Op extends Operation>(op: Op): Request<[], Reply<Op>> {
  return ({ call, signal }) => call(op, ...([{ signal }] as unknown as Arguments<Op>));
}
