import type { Attachment } from 'svelte/attachments';
import { on } from 'svelte/events';
import type { Direction } from '../../videoos/areas/cameras.ts';
import type { Holder, Stick } from './joystickMachine.ts';

export interface Grip {
  /** For a pointer at `x`, `y`, where the control reaches from -1 to 1 both ways. */
  atPoint(x: number, y: number): Direction | null;
  forKey(key: string): Direction | undefined;
}

const ENDINGS = ['pointerup', 'pointercancel', 'lostpointercapture'] as const;

/** For a click without a press, as screen readers and switches send. */
export function nudge(stick: Stick, direction: Direction): void {
  stick.send({ type: 'press', holder: 'click', direction });
  stick.send({ type: 'release', holder: 'click' });
}

/** Makes an element a control that steers for as long as a pointer or key holds it. */
export function hold(stick: Stick, grip: Grip): Attachment<HTMLElement> {
  return (control) => {
    let own: Holder | undefined;
    let box: DOMRect;

    function press(holder: Holder, direction: () => Direction | null): void {
      if (stick.getSnapshot().context.holder !== null) return;
      own = holder;
      stick.send({ type: 'press', holder, direction: direction() });
    }

    function release(holder: Holder | undefined): void {
      if (holder === undefined || holder !== own) return;
      own = undefined;
      stick.send({ type: 'release', holder });
    }

    const aim = ({ clientX, clientY }: PointerEvent): Direction | null =>
      grip.atPoint(
        ((clientX - box.x) / box.width) * 2 - 1,
        ((clientY - box.y) / box.height) * 2 - 1,
      );

    const removers = [
      on(control, 'pointerdown', (event) => {
        if (event.button !== 0 || control.matches(':disabled, [aria-disabled=true]')) return;
        box = control.getBoundingClientRect();
        press(event.pointerId, () => aim(event));
        if (event.isTrusted) control.setPointerCapture(event.pointerId);
      }),
      on(control, 'pointermove', (event) => {
        if (event.pointerId !== own || stick.getSnapshot().context.holder !== own) return;
        stick.send({ type: 'steer', holder: own, direction: aim(event) });
      }),
      ...ENDINGS.map((type) =>
        on(window, type, (event) => release(event.pointerId), { capture: true }),
      ),
      on(control, 'keydown', (event) => {
        const direction = grip.forKey(event.key);
        if (!direction || control.matches('[aria-disabled=true]')) return;
        event.preventDefault();
        // A key that is still down must not restart a move that something has stopped.
        if (!event.repeat) press(event.key, () => direction);
      }),
      on(control, 'keyup', (event) => {
        if (grip.forKey(event.key)) event.preventDefault();
        release(event.key);
      }),
      on(control, 'blur', () => typeof own === 'string' && release(own)),
    ];

    return () => {
      for (const remove of removers) remove();
      release(own);
    };
  };
}
