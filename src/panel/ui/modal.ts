import { announceDialog } from './interruptions.ts';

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
    if (opener instanceof HTMLElement) opener.focus({ preventScroll: true });
  };
}
