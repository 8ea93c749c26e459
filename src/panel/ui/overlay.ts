import { announceDialog } from './interruptions.ts';

const DOUBLE_TAP_MS = 300;

/** Oldest first. */
let open: HTMLDialogElement[] = [];

/** Leaves only the newest dialog and the dock within reach of the keyboard and screen readers. */
function updateInert(): void {
  const top = open[open.length - 1];
  for (const part of [...document.querySelectorAll('header, nav, main'), ...open]) {
    part.toggleAttribute('inert', top !== undefined && !top.contains(part));
  }
}

/**
 * Opens a `<dialog>` for as long as it is on the page. `showModal` would disable the dock too, and
 * the microphone must be mutable at all times.
 */
export function overlay(dialog: HTMLDialogElement): () => void {
  const opener = document.activeElement;
  announceDialog();
  (document.getElementById('overlays') ?? document.body).append(dialog);
  open.push(dialog);
  dialog.show();
  updateInert();

  return () => {
    dialog.remove();
    open = open.filter((other) => other !== dialog);
    updateInert();
    shieldScreen();
    if (opener instanceof HTMLElement) opener.focus({ preventScroll: true });
  };
}

/** The second half of a double tap must not press what a dialog was covering. */
export function shieldScreen(): void {
  document.querySelector('main')?.animate?.({ pointerEvents: ['none', 'none'] }, DOUBLE_TAP_MS);
}
