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

/** Reports once the frame that is being built is on the screen. */
const paint = fromCallback(({ sendBack }) => {
  const frame = requestAnimationFrame(() => setTimeout(() => sendBack({ type: 'painted' })));
  return () => cancelAnimationFrame(frame);
});

/** What runs for as long as the panel is on the wall: the wake lock, and the clock's tick. */
export const kioskMachine = setup({
  types: { events: {} as { type: 'painted' }, emitted: {} as { type: 'tick' } },
  actors: { wakeLock, paint },
}).createMachine({
  id: 'kiosk',
  invoke: { src: 'wakeLock' },
  initial: 'starting',
  states: {
    starting: { invoke: { src: 'paint' }, on: { painted: 'ticking' } },
    ticking: {
      entry: emit({ type: 'tick' }),
      after: { [TICK_MS]: { target: 'ticking', reenter: true } },
    },
  },
});
