let pressed: Element | null = null;

/**
 * Gives a button `data-pressed` while a finger is on it. A browser holds `:active` back for 100 ms
 * or more, in case the touch turns into a scroll.
 */
export function markPressed({ type, target }: PointerEvent): void {
  pressed?.removeAttribute('data-pressed');
  pressed = type === 'pointerdown' && target instanceof Element ? target.closest('button') : null;
  pressed?.setAttribute('data-pressed', '');
}
