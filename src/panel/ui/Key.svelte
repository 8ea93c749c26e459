<script lang="ts">
  import type { Snippet } from 'svelte';
  import { keyPress } from './keyPress.ts';
  import { keepFocus, typeFrom } from './typing.ts';

  interface Props {
    /** What it types into the field nearby, unless `onpress` takes it. */
    text: string;
    label?: string;
    span?: number;
    pressed?: boolean;
    onpress?(text: string): void;
    children?: Snippet;
  }

  const { text, label, span = 1, pressed, onpress, children }: Props = $props();

  let key: HTMLElement;
  const press = (): void => (onpress ? onpress(text) : typeFrom(key, text));
</script>

<!-- Left out of the tab order: whoever has a real keyboard types with that. -->
<button
  bind:this={key}
  type="button"
  tabindex="-1"
  aria-label={label}
  aria-pressed={pressed}
  style:grid-column="span {span}"
  onmousedown={keepFocus}
  {@attach keyPress(press)}
>
  {#if children}{@render children()}{:else}{text}{/if}
</button>

<style>
  button {
    display: grid;
    place-items: center;
    min-height: var(--target);
    border-radius: var(--round);
    background: var(--raised);
    font-weight: 550;
  }

  button:is(:active, :global([data-pressed])),
  [aria-pressed='true'] {
    background: var(--accent);
    color: var(--on-accent);
  }
</style>
