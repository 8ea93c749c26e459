import { assign, emit, fromCallback, setup } from 'xstate';

interface Context {
  /** The room's time. */
  now(): number;
  showsSeconds: boolean;
}

type KioskEvent = { type: 'paced'; showsSeconds: boolean };

// A divisor of a minute, so the clock changes on time. Short, so it catches up after a sleep.
const SLOW_TICK_MS = 10_000;

/** Keeps the screen on where the browser allows it. Over plain HTTP it does not. */
const wakeLock = fromCallback(() => {
  let lock: WakeLockSentinel | undefined;
  async function hold(): Promise<void> {
    if (document.hidden || lock?.released === false || !('wakeLock' in navigator)) return;
    lock = await navigator.wakeLock.request('screen').catch(() => undefined);
  }
  void hold();
  // Safari grants it only during a tap.
  const occasions = ['visibilitychange', 'click'];
  for (const type of occasions) document.addEventListener(type, hold, true);
  return () => {
    for (const type of occasions) document.removeEventListener(type, hold, true);
    void lock?.release();
  };
});

/** What runs for as long as the panel is on the wall: the wake lock, and the clock's tick. */
export const kioskMachine = setup({
  types: {
    context: {} as Context,
    input: {} as Pick<Context, 'now'>,
    events: {} as KioskEvent,
    emitted: {} as { type: 'tick' },
  },
  actors: { wakeLock },
  delays: {
    tick: ({ context: { now, showsSeconds } }) =>
      showsSeconds ? 1000 : SLOW_TICK_MS - (now() % SLOW_TICK_MS),
  },
}).createMachine({
  id: 'kiosk',
  context: ({ input }) => ({ ...input, showsSeconds: false }),
  invoke: { src: 'wakeLock' },
  initial: 'ticking',
  states: {
    ticking: {
      entry: emit({ type: 'tick' }),
      on: {
        paced: {
          target: 'ticking',
          reenter: true,
          actions: assign(({ event: { showsSeconds } }) => ({ showsSeconds })),
        },
      },
      after: { tick: { target: 'ticking', reenter: true } },
    },
  },
});
