import { fromCallback } from 'xstate';

const DIALOG_OPENED = 'roomdeck:dialog';

export function announceDialog(): void {
  window.dispatchEvent(new Event(DIALOG_OPENED));
}

/** Sends `halt` on every event after which a held control might miss its release. */
export const interruptions = fromCallback(({ sendBack }) => {
  const halt = (): void => sendBack({ type: 'halt' });
  const listening = new AbortController();
  const { signal } = listening;
  for (const type of ['blur', 'pagehide', DIALOG_OPENED]) {
    window.addEventListener(type, halt, { signal });
  }
  document.addEventListener('visibilitychange', halt, { signal });
  return () => listening.abort();
});
