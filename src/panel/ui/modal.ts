import { announceDialog } from './interruptions.ts';

const DOUBLE_TAP_MS = 300;

/** Opens a `<dialog>` for as long as it is on the page. */
export function modal(dialog: HTMLDialogElement): () => void {
  const opener = document.activeElement;
  announceDialog();
  dialog.showModal();

  // A finger that was already down when the dialog opened must not press what appears under it.
  let touched = false;
  dialog.addEventListener('pointerdown', () => (touched = true), true);
  dialog.addEventListener(
    'click',
    (event) => {
      if (!touched && event.detail > 0) event.stopImmediatePropagation();
    },
    true,
  );

  return () => {
    // Nor must the second half of a double tap press what the dialog was covering.
    document.querySelector('main')?.animate?.({ pointerEvents: ['none', 'none'] }, DOUBLE_TAP_MS);
    if (opener instanceof HTMLElement) opener.focus({ preventScroll: true });
  };
}
