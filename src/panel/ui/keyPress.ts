import type { Attachment } from 'svelte/attachments';
import { on } from 'svelte/events';

/** A lone finger that is down on a key. It may still turn into a scroll. */
let waiting: { pointerId: number; press(): void } | undefined;

function commit(): void {
  const key = waiting;
  waiting = undefined;
  key?.press();
}

/**
 * Presses a key once for each finger, in the order in which they landed. `click` cannot do that,
 * since a browser sends none for touches that overlap.
 */
export function keyPress(press: () => void): Attachment<HTMLElement> {
  function down({ button, isPrimary, pointerId }: PointerEvent): void {
    if (button !== 0) return;
    if (isPrimary) return void (waiting = { pointerId, press });
    commit();
    press();
  }

  function end({ type, pointerId }: PointerEvent): void {
    if (waiting?.pointerId !== pointerId || waiting.press !== press) return;
    if (type === 'pointerup') commit();
    else waiting = undefined;
  }

  return (key) => {
    const removers = [
      on(key, 'pointerdown', down),
      on(key, 'pointerup', end),
      on(key, 'pointercancel', end),
      on(key, 'pointerleave', end),
      // Screen readers and switches click without a pointer.
      on(key, 'click', ({ detail }) => detail === 0 && press()),
    ];
    return () => removers.forEach((remove) => remove());
  };
}
