<script lang="ts">
  import X from '~icons/lucide/x';
  import type { Snippet } from 'svelte';
  import { t } from '../text/text.svelte.ts';
  import Button from './Button.svelte';
  import Overlay from './Overlay.svelte';

  /** Open while it is rendered: put it in an `{#if}` that `onclose` ends. */
  interface Props {
    title: string;
    /** Wide enough for the keyboard. */
    wide?: boolean;
    /** Never higher than the room above the dock. A part of the content must then scroll itself. */
    fitted?: boolean;
    onclose(): void;
    children: Snippet;
  }

  const { title, wide, fitted, onclose, children }: Props = $props();
  const id = $props.id();
</script>

<Overlay labelledby={id} size={wide ? 'wide' : 'narrow'} {onclose}>
  <div class="card stack" style:--shrink={fitted ? 1 : 0}>
    <div class="row">
      <h2 {id} class="two-lines grow">{title}</h2>
      <Button icon={X} tone="quiet" aria-label={t.common.close} onclick={onclose} />
    </div>
    {@render children()}
  </div>
</Overlay>

<style>
  h2 {
    font-size: var(--title);
  }

  @media (max-height: 520px) {
    .card {
      --gap: 4px;
    }
  }
</style>
