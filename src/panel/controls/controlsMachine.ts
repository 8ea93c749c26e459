import { enqueueActions, fromCallback, setup, type EventObject } from 'xstate';
import type { ControlResult } from '../../room/controls.ts';
import type { Call } from '../../videoos/operation.ts';
import { sendTap, type Tap } from './requests.ts';

// A browser opens six connections to the gateway, and a control can hold one for a whole warm-up.
// The others are for the state, the picture, the camera and the mute.
const MAX_RUNNING = 2;

export interface Outcome {
  type: 'ended';
  tap: Tap;
  result?: ControlResult;
  error?: unknown;
}

export const isSameTarget = (a: Pick<Tap, 'kind' | 'id'>, b: Pick<Tap, 'kind' | 'id'>): boolean =>
  a.kind === b.kind && a.id === b.id;

const childId = ({ kind, id }: Tap): string => `${kind} ${id}`;

/** Sends each tap once. A second tap on something that still runs does nothing. */
export const controlsMachine = setup({
  types: {
    context: {} as { call: Call; running: Tap[] },
    input: {} as { call: Call },
    events: {} as { type: 'tapped'; tap: Tap } | Outcome,
    emitted: {} as Outcome | { type: 'full' },
  },
  actors: {
    request: fromCallback<EventObject, { call: Call; tap: Tap }>(({ input, sendBack }) => {
      const { call, tap } = input;
      sendTap(call, tap).then(
        (result) => sendBack({ type: 'ended', tap, result }),
        (error: unknown) => sendBack({ type: 'ended', tap, error }),
      );
    }),
  },
}).createMachine({
  id: 'controls',
  context: ({ input }) => ({ ...input, running: [] }),
  on: {
    tapped: {
      guard: ({ context, event }) => !context.running.some((one) => isSameTarget(one, event.tap)),
      actions: enqueueActions(({ context: { call, running }, event: { tap }, enqueue }) => {
        if (running.length >= MAX_RUNNING) return enqueue.emit({ type: 'full' });
        enqueue.assign({ running: [...running, tap] });
        enqueue.spawnChild('request', { id: childId(tap), input: { call, tap } });
      }),
    },
    ended: {
      actions: enqueueActions(({ context: { running }, event, enqueue }) => {
        enqueue.stopChild(childId(event.tap));
        enqueue.assign({ running: running.filter((one) => one !== event.tap) });
        enqueue.emit(event);
      }),
    },
  },
});
