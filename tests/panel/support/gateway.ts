import { parameterNames } from '../../../src/videoos/operation.ts';
import { GatewayError, TimeoutError, UnreachableError } from '../../../src/videoos/errors.ts';
import { pass } from './clock.ts';

export const refusal = new GatewayError('Refused', 403, 'notAllowed');
export const cut = new UnreachableError('Cut');

/** Rejects as the client does: at the timeout, or when the signal aborts. */
export function limit({ signal, timeoutMs = 10_000 } = {}, reject) {
  setTimeout(() => reject(new TimeoutError('No reply')), timeoutMs);
  signal?.addEventListener('abort', () => reject(signal.reason));
}

/** A `call` whose requests wait until the test answers them. */
export function heldGateway() {
  const requests = [];
  const call = (op, ...all) =>
    new Promise((resolve, reject) => {
      const count = parameterNames(op).length + (op.body || op.query ? 1 : 0);
      const options = all[count] ?? {};
      limit(options, reject);
      requests.push({
        op,
        args: all.slice(0, count),
        signal: options.signal,
        answer: (reply?) => (resolve(reply), pass()),
        fail: (error) => (reject(error), pass()),
      });
    });
  return {
    call,
    requests,
    last: () => requests.at(-1),
    sent: (op) => requests.filter((request) => request.op === op).map(({ args }) => args),
  };
}
