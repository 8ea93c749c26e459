import { assign, emit, setup } from 'xstate';
import type { DeviceLink } from '../../room/state.ts';
import {
  CertificateError,
  LockedOutError,
  LoginError,
  LoginRefusedError,
  PasswordRejectedError,
  SessionLimitError,
  TimeoutError,
  UnreachableError,
} from '../../videoos/node/index.ts';

export type DeviceLinkEvent = { type: 'answered' | 'silent' } | { type: 'lost'; error: unknown };

// With the silence before it, this stays under the 5 s in which a panel must tell the truth.
const GRACE_MS = 2000;

/** What an error says about the whole link; undefined if it concerns only its own route. */
export function linkAfter(error: unknown): DeviceLink | undefined {
  if (error instanceof PasswordRejectedError) return 'passwordRejected';
  if (error instanceof LoginRefusedError) return 'loginRefused';
  if (error instanceof LockedOutError) return 'lockedOut';
  if (error instanceof SessionLimitError) return 'sessionsFull';
  if (error instanceof CertificateError) return 'certificateChanged';
  const lost = [LoginError, UnreachableError, TimeoutError].some((kind) => error instanceof kind);
  return lost ? 'unreachable' : undefined;
}

/** Judges from all routes together whether the device is there. One failing route is not enough. */
export const deviceLinkMachine = setup({
  types: {
    context: {} as { error: unknown },
    events: {} as DeviceLinkEvent,
    emitted: {} as { type: 'probe' },
  },
  guards: {
    isFinal: ({ event }) => event.type === 'lost' && linkAfter(event.error) !== 'unreachable',
  },
  actions: {
    note: assign({
      error: ({ event }) =>
        event.type === 'lost' ? event.error : new TimeoutError('The device does not answer'),
    }),
  },
}).createMachine({
  id: 'link',
  context: { error: undefined },
  on: { answered: '.online', lost: { target: '.down', actions: 'note' } },
  initial: 'connecting',
  states: {
    connecting: {},
    online: {
      on: {
        silent: { target: 'doubting', actions: 'note' },
        lost: [
          { guard: 'isFinal', target: 'down', actions: 'note' },
          { target: 'doubting', actions: 'note' },
        ],
      },
    },
    doubting: {
      // While nobody watches, one route that hangs may be the only one that was asked.
      entry: emit({ type: 'probe' }),
      on: { lost: [{ guard: 'isFinal', target: 'down', actions: 'note' }, {}] },
      after: { [GRACE_MS]: 'down' },
    },
    down: {},
  },
});
