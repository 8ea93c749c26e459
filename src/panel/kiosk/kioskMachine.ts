import { assign, emit, fromCallback, setup } from 'xstate';

interface Context {
  /** The room's time. */
  now(): number;
  showsSeconds: boolean;
}

type KioskEvent = { type: 'painted' } | { type: 'paced'; showsSeconds: boolean };

// It divides a minute, so the clock turns on time, and is soon right again after a sleep.
const SLOW_TICK_MS = 10_000;

/** Keeps the screen on where the browser allows it. Over plain HTTP it does not. */
const wakeLock = fromCallback(() => {
  let lock: WakeLockSentinel | undefined;
  async function hold(): Promise<void> {
    if (document.hidden || !('wakeLock' in navigator)) return;
    lock = await navigator.wakeLock.request('screen').catch(() => undefined);
  }
  void hold();
  document.addEventListener('visibilitychange', hold);
  return () => {
    document.removeEventListener('visibilitychange', hold);
    void lock?.release();
  };
});

/** Reports once the frame that is being built is on the screen. */
const paint = fromCallback(({ sendBack }) => {
  const frame = requestAnimationFrame(() => setTimeout(() => sendBack({ type: 'painted' })));
  return () => cancelAnimationFrame(frame);
});

/** What runs for as long as the panel is on the wall: the wake lock, and the clock's tick. */
export const kioskMachine = setup({
  types: {
    context: {} as Context,
    input: {} as Pick<Context, 'now'>,
    events: {} as KioskEvent,
    emitted: {} as { type: 'tick' },
  },
  actors: { wakeLock, paint },
  actions: {
    pace: assign(({ event }) =>
      event.type === 'paced' ? { showsSeconds: event.showsSeconds } : {},
    ),
  },
  delays: {
    tick: ({ context: { now, showsSeconds } }) =>
      showsSeconds ? 1000 : SLOW_TICK_MS - (now() % SLOW_TICK_MS),
  },
}).createMachine({
  id: 'kiosk',
  context: ({ input }) => ({ ...input, showsSeconds: false }),
  invoke: { src: 'wakeLock' },
  initial: 'starting',
  states: {
    starting: { invoke: { src: 'paint' }, on: { painted: 'ticking', paced: { actions: 'pace' } } },
    ticking: {
      entry: emit({ type: 'tick' }),
      on: { paced: { target: 'ticking', reenter: true, actions: 'pace' } },
      after: { tick: { target: 'ticking', reenter: true } },
    },
  },
});
