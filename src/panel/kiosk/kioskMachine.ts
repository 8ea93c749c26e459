import { emit, fromCallback, setup } from 'xstate';

const TICK_MS = 1000;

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

/** What runs for as long as the panel is on the wall: the wake lock, and the clock's tick. */
export const kioskMachine = setup({
  types: { emitted: {} as { type: 'tick' } },
  actors: { wakeLock },
}).createMachine({
  id: 'kiosk',
  invoke: { src: 'wakeLock' },
  initial: 'ticking',
  states: {
    ticking: {
      after: { [TICK_MS]: { target: 'ticking', reenter: true, actions: emit({ type: 'tick' }) } },
    },
  },
});
