<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import { t } from '../text/text.svelte.ts';
  import Button from './Button.svelte';
  import { modal } from './modal.ts';

  /** Open while it is rendered: put it in an `{#if}` that `onclose` ends. */
  interface Props {
    title: string;
    /** Wide enough for the keyboard. */
    wide?: boolean;
    onclose(): void;
    children: Snippet;
  }

  const { title, wide, onclose, children }: Props = $props();
  const id = $props.id();
</script>

<dialog
  class:wide
  aria-labelledby={id}
  {onclose}
  onclick={(event) => event.target === event.currentTarget && onclose()}
  {@attach modal}
>
  <div class="card stack">
    <div class="row">
      <h2 {id} class="two-lines grow">{title}</h2>
      <Button icon={X} tone="quiet" aria-label={t.common.close} onclick={onclose} />
    </div>
    {@render children()}
  </div>
</dialog>

<style>
  dialog {
    width: 32rem;
    max-width: calc(100% - 1rem);
    max-height: calc(100% - 1rem);
    margin: auto;
    padding: 0;
    border: 0;
    border-radius: var(--radius);
    background: var(--surface);
    box-shadow: var(--shadow);
    color: inherit;
  }

  .wide {
    width: 52rem;
  }

  /* Old browsers give the backdrop no custom properties. */
  dialog::backdrop {
    background: var(--scrim, rgb(5 8 12 / 72%));
  }

  h2 {
    font-size: var(--title);
  }
</style>
