<script lang="ts">
  import Check from '~icons/lucide/check';
  import LoaderCircle from '~icons/lucide/loader-circle';
  import Pencil from '~icons/lucide/pencil';
  import Plus from '~icons/lucide/plus';
  import { usePanel } from '../link/panel.svelte.ts';
  import { t } from '../text/text.svelte.ts';
  import PresetPicture from './PresetPicture.svelte';
  import { HOLD_MS, type Presets } from './presetsMachine.ts';
  import type { Slot } from './slots.ts';

  interface Props {
    preset: Slot;
    presets: Presets;
    /** A tap opens the menu, for those who cannot hold. */
    editing: boolean;
    pressed: boolean;
    busy: boolean;
  }

  const { preset, presets, editing, pressed, busy }: Props = $props();
  const panel = usePanel();
  const id = $props.id();

  const { index, stored, picture } = $derived(preset);
  const holdable = $derived(stored && !panel.guest);
  const tap = $derived(!stored ? 'store' : editing ? 'menu' : 'activate');
  const current = $derived(stored && panel.room.activePreset === index);
  const Mark = $derived(
    busy ? LoaderCircle : tap === 'menu' ? Pencil : current ? Check : undefined,
  );

  function down({ button, pointerId: pointer, target }: PointerEvent): void {
    if (button !== 0 || !panel.ready) return;
    // A touch captures its pointer. Once that is released, sliding off fires `pointerleave`.
    if (target instanceof Element && target.hasPointerCapture(pointer))
      target.releasePointerCapture(pointer);
    presets.send({ type: 'down', pointer, index, tap, holdable });
  }

  function cancel({ pointerId }: PointerEvent): void {
    if (pressed) presets.send({ type: 'cancel', pointer: pointerId });
  }
</script>

<button
  class:stored
  aria-label={t.presets.name(preset.number, preset.name)}
  aria-describedby={stored ? undefined : id}
  aria-current={current}
  disabled={!panel.ready}
  onpointerdown={down}
  onpointerup={({ pointerId }) => presets.send({ type: 'up', pointer: pointerId })}
  onpointercancel={cancel}
  onpointerleave={cancel}
  onclick={({ detail }) => detail === 0 && presets.send({ type: 'act', index, action: tap })}
>
  {#if picture && !panel.guest}{#key picture}<PresetPicture {index} token={picture} />{/key}{/if}
  {#if !stored && !busy}<Plus /><span {id} hidden>{t.presets.empty}</span>{/if}
  <span class="name one-line">{preset.name ?? t.presets.name(preset.number)}</span>
  {#if Mark}<span class="mark"><Mark /></span>{/if}
  {#if pressed && holdable}
    <svg class="ring" viewBox="0 0 40 40" aria-hidden="true" style:--hold="{HOLD_MS}ms">
      <circle cx="20" cy="20" r="16" pathLength="1" />
    </svg>
  {/if}
</button>

<style>
  button {
    /* The crop favours the upper half, where people's heads are. */
    --focus: 50% 25%;
    position: relative;
    display: flex;
    align-items: center;
    justify-content: center;
    gap: 4px;
    height: var(--card);
    padding: var(--space);
    border: 2px dashed var(--pressed);
    border-radius: var(--round);
    color: var(--dim);
    font-size: var(--label);
    outline-offset: 0;
    overflow: hidden;
  }

  /* The picture covers the usual pressed background, so the name changes instead. */
  button:is(:active, :global([data-pressed])):enabled .name {
    background: var(--accent);
    color: var(--on-accent);
  }

  button > :global(*) {
    pointer-events: none;
  }

  .stored {
    border: 0;
    background: var(--raised);
    color: var(--text);
    font-weight: 600;
  }

  .stored .name {
    position: absolute;
    bottom: 0;
    left: 0;
    max-width: 100%;
    padding: 4px calc(0.75 * var(--unit));
    border-top-right-radius: var(--round);
    background: var(--raised);
  }

  [aria-current='true'] .name {
    background: var(--accent);
    color: var(--on-accent);
  }

  .mark {
    --icon: var(--unit);
    --stroke: 2.5;
    position: absolute;
    top: 6px;
    right: 6px;
    display: grid;
    padding: 4px;
    border-radius: 50%;
    background: var(--accent);
    color: var(--on-accent);
  }

  @media (max-height: 520px) {
    button {
      font-size: 16px;
    }

    .stored .name {
      padding: 0 8px;
    }
  }

  /* As large as the card allows, so that it shows around the finger. */
  .ring {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    background: var(--scrim);
    animation: appear 0.25s both;
  }

  circle {
    fill: none;
    stroke: #fff;
    stroke-width: 3;
    stroke-dasharray: 1;
    transform: rotate(-90deg);
    transform-origin: center;
    animation: fill var(--hold) linear both;
  }

  @keyframes appear {
    0%,
    60% {
      opacity: 0;
    }
  }

  @keyframes fill {
    from {
      stroke-dashoffset: 1;
    }
  }
</style>
