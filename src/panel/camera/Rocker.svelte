<script lang="ts">
  import type { Component } from 'svelte';
  import type { Direction } from '../../videoos/areas/cameras.ts';
  import { t } from '../text/text.svelte.ts';
  import { hold, nudge, type Grip } from './hold.ts';
  import type { Stick } from './joystickMachine.ts';

  /** Two buttons to hold, for zoom or focus. */
  interface Props {
    stick: Stick;
    label: string;
    ends: [Direction, Component][];
    direction: Direction | null;
    disabled: boolean;
  }

  const { stick, label, ends, direction, disabled }: Props = $props();

  // In half-widths of the button, so a finger may stray a little before it has slid off.
  const REACH = 1.75;

  const gripOf = (way: Direction): Grip => ({
    atPoint: (x, y) => (Math.abs(x) > REACH || Math.abs(y) > REACH ? null : way),
    forKey: (key) => (key === 'Enter' || key === ' ' ? way : undefined),
  });
</script>

<div>
  {#each ends as [way, Icon], at (way)}
    {#if at > 0}<span class="dim" aria-hidden="true">{label}</span>{/if}
    <button
      aria-label={t.camera[way]}
      {disabled}
      class:active={direction === way}
      onclick={({ detail }) => detail === 0 && nudge(stick, way)}
      {@attach hold(stick, gripOf(way))}
    >
      <Icon />
    </button>
  {/each}
</div>

<style>
  div {
    --icon: calc(1.75 * var(--unit));
    display: grid;
    flex: none;
    grid-template-rows: 1fr auto 1fr;
    width: var(--rocker);
    height: var(--stick);
    border-radius: calc(3 * var(--unit));
    background: var(--raised);
    text-align: center;
  }

  span {
    font-size: calc(0.875 * var(--unit));
    line-height: 1.1;
  }

  button {
    display: grid;
    place-items: center;
    border-radius: calc(3 * var(--unit));
    touch-action: none;
  }

  button :global(*) {
    pointer-events: none;
  }

  .active {
    background: var(--accent);
    color: var(--on-accent);
  }
</style>
