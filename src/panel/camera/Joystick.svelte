<script lang="ts">
  import ChevronUp from '~icons/lucide/chevron-up';
  import type { Direction } from '../../videoos/areas/cameras.ts';
  import { t } from '../text/text.svelte.ts';
  import { ARROW_KEYS, directionAt } from './direction.ts';
  import { hold, nudge, type Grip } from './hold.ts';
  import { directionOf, type Stick } from './joystickMachine.ts';

  interface Props {
    stick: Stick;
    direction: Direction | null;
    disabled: boolean;
  }

  const { stick, direction, disabled }: Props = $props();
  const id = $props.id();

  const CLOCKWISE = ['MOVE_UP', 'MOVE_RIGHT', 'MOVE_DOWN', 'MOVE_LEFT'] as const;
  const grip: Grip = {
    atPoint: (x, y) => directionAt(x, y, directionOf(stick.getSnapshot())),
    forKey: (key) => ARROW_KEYS[key],
  };
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (no role fits a joystick, and it takes the arrow keys) -->
<div
  class="joystick"
  role="group"
  tabindex={disabled ? -1 : 0}
  aria-label={t.camera.joystick}
  aria-describedby={id}
  aria-disabled={disabled}
  data-direction={direction}
  {@attach hold(stick, grip)}
>
  {#each CLOCKWISE as way, quarter (way)}
    <button
      tabindex="-1"
      aria-label={t.camera[way]}
      {disabled}
      class:active={direction === way}
      style:--turn="{quarter / 4}turn"
      onclick={() => nudge(stick, way)}
    >
      <ChevronUp />
    </button>
  {/each}
  <span class="knob"></span>
  <span {id} hidden>{t.camera.joystickHint}</span>
</div>

<style>
  .joystick {
    --icon: calc(2 * var(--unit));
    position: relative;
    flex: none;
    width: var(--stick);
    height: var(--stick);
    border-radius: 50%;
    background: radial-gradient(closest-side, var(--ground) 50%, var(--raised) 50.5%);
    cursor: pointer;
    touch-action: none;
  }

  /* The arrows are for screen readers: a finger steers through the joystick as a whole. */
  button,
  .knob {
    position: absolute;
    inset: 0;
    margin: auto;
    border-radius: 50%;
    pointer-events: none;
  }

  button {
    display: grid;
    place-items: center;
    width: calc(3 * var(--unit));
    height: calc(3 * var(--unit));
    transform: rotate(var(--turn)) translateY(calc(var(--stick) * -0.375));
  }

  .active {
    background: var(--accent);
    color: var(--on-accent);
  }

  .knob {
    width: 32%;
    height: 32%;
    background: var(--accent);
    box-shadow: 0 0.25rem 0.75rem rgb(0 0 0 / 30%);
    transition: transform 0.08s;
    /* On a layer of its own, it moves without the ring under it being drawn again. */
    will-change: transform, opacity;
  }

  [aria-disabled='true'] .knob {
    background: var(--pressed);
  }

  [data-direction='MOVE_LEFT'] .knob {
    transform: translateX(-28%);
  }

  [data-direction='MOVE_RIGHT'] .knob {
    transform: translateX(28%);
  }

  [data-direction='MOVE_UP'] .knob {
    transform: translateY(-28%);
  }

  [data-direction='MOVE_DOWN'] .knob {
    transform: translateY(28%);
  }

  .joystick:active:not([aria-disabled='true']) .knob {
    opacity: 0.8;
  }
</style>
