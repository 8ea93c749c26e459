import { areas, operations, type Operation } from '../../videoos/index.ts';
import { Problem } from '../problem.ts';

export interface Match {
  op: Operation;
  params: string[];
}

interface Shape {
  /** Null where a parameter stands. */
  segments: (string | null)[];
  ops: Operation[];
}

/** Real routes of the device that are not declared, but would pass for a parameter. */
const UNDECLARED_ROUTES = ['/rest/conferences/active'];
/** Exchange and LDAP ids hold slashes. No other parameter has a reason to. */
const MAY_HOLD_SLASH = ['{meetingId}', '{entryId}'];

const isSession = (op: Operation): boolean => Object.values<Operation>(areas.session).includes(op);
export const allowedOperations = operations.filter((op) => !isSession(op));

const shapeOf = (path: string): string => path.replace(/\{\w+\}/g, '*');

const shapes: Shape[] = [
  ...new Set([...UNDECLARED_ROUTES, ...operations.map((op) => shapeOf(op.path))]),
]
  // `*` sorts before letters, so the reverse order tries `near/all` before `near/{sourceID}`.
  .sort()
  .reverse()
  .map((shape) => ({
    segments: shape.split('/').map((segment) => (segment === '*' ? null : segment)),
    ops: allowedOperations.filter((op) => shapeOf(op.path) === shape),
  }));

const refusal = (): Problem =>
  new Problem('notAllowed', 'The gateway passes on only the operations that it knows.');

function decode(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    throw new Problem('badInput', 'The path is not validly percent-encoded.');
  }
}

/** The declared operation at a path, which is taken as it was sent: nothing is normalised. */
export function matchOperation(method: string, rawPath: string): Match {
  const raw = rawPath.split('/');
  const decoded = raw.map(decode);
  // Match in any case first, so that `ACTIVE` is not taken for a parameter. The loop below then
  // refuses any spelling but the declared one.
  const shape = shapes.find(
    ({ segments }) =>
      segments.length === raw.length &&
      segments.every((word, at) => word === null || word === decoded[at]?.toLowerCase()),
  );
  const op = shape?.ops.find((candidate) => candidate.method === method);
  if (!op) throw refusal();

  const params: string[] = [];
  for (const [at, declared] of op.path.split('/').entries()) {
    const value = decoded[at] ?? '';
    if (!declared.startsWith('{')) {
      if (raw[at] !== declared) throw refusal();
    } else if (value === '' || (/[\\/]/.test(value) && !MAY_HOLD_SLASH.includes(declared))) {
      throw refusal();
    } else {
      params.push(value);
    }
  }
  return { op, params };
}
