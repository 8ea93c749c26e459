// Page-wide pointer listeners, which run before those of any component.
let pressed: Element | null = null;
let beganIn: Element | null = null;

const around = ({ target }: Event, selector: string): Element | null =>
  target instanceof Element ? target.closest(selector) : null;

/** `:active` gives the pressed look without script, but touch screens delay it in case of a scroll. */
function markPressed(button: Element | null): void {
  pressed?.removeAttribute('data-pressed');
  pressed = button;
  pressed?.setAttribute('data-pressed', '');
}

function begin(event: Event): void {
  beganIn = around(event, 'dialog');
  markPressed(around(event, 'button, label'));
}

/** Drops a click if a dialog opened or closed between the press and the release. */
function dropStray(event: MouseEvent): void {
  if (!event.isTrusted || event.detail === 0 || around(event, 'dialog') === beganIn) return;
  event.preventDefault();
  event.stopPropagation();
}

export function watchPointers(): void {
  addEventListener('pointerdown', begin, true);
  addEventListener('pointerup', () => markPressed(null), true);
  addEventListener('pointercancel', () => markPressed(null), true);
  addEventListener('mousedown', dropStray, true);
  addEventListener('click', dropStray, true);
}
