<script lang="ts">
  import type { Snippet } from 'svelte';
  import { overlay } from './overlay.ts';

  /** Covers everything but the dock while it is rendered. */
  interface Props {
    labelledby: string;
    size?: 'narrow' | 'wide' | 'full';
    /** Called for Escape and for a tap outside. Without it, the overlay cannot be dismissed. */
    onclose?(): void;
    children: Snippet;
  }

  const { labelledby, size = 'narrow', onclose, children }: Props = $props();
  let dialog: HTMLDialogElement;

  function closeOnEscape(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || event.defaultPrevented || dialog.hasAttribute('inert')) return;
    event.preventDefault();
    onclose?.();
  }
</script>

<svelte:document onkeydown={closeOnEscape} />

<!-- The dialog moves to the shell's top layer. This element keeps its place for Svelte. -->
<div hidden>
  <dialog
    bind:this={dialog}
    aria-labelledby={labelledby}
    data-size={size}
    onclick={(event) => event.target === dialog && onclose?.()}
    {@attach overlay}
  >
    <div class="sheet scroll">{@render children()}</div>
  </dialog>
</div>

<style>
  dialog {
    position: absolute;
    inset: 0;
    z-index: 1;
    display: flex;
    flex-direction: column;
    width: calc(34 * var(--unit));
    max-width: calc(100% - 2 * var(--space));
    height: 100%;
    margin: auto;
    padding: var(--space) 0;
    border: 0;
    background: none;
    color: inherit;
    pointer-events: auto;
  }

  dialog::before {
    content: '';
    position: fixed;
    inset: 0;
    z-index: -1;
    background: var(--scrim);
  }

  /* The sheet hangs from the top, so that its controls stay put when it grows. */
  dialog:not([data-size='full'])::after {
    content: '';
    flex: 0 9999 10vh;
    order: -1;
  }

  .sheet {
    display: flex;
    flex-direction: column;
    border-radius: var(--radius);
    background: var(--surface);
    box-shadow: var(--shadow);
  }

  .sheet > :global(*) {
    flex-shrink: var(--shrink, 0);
  }

  [data-size='wide'] {
    width: calc(52 * var(--unit));
  }

  [data-size='full'] {
    width: 100%;
    max-width: none;
    padding: 0;
  }

  [data-size='full'] .sheet {
    display: grid;
    flex: 1;
    border-radius: 0;
  }

  @media (max-height: 520px) {
    [data-size='narrow'] {
      width: 600px;
    }
  }
</style>
