<script lang="ts">
  import type { Snippet } from 'svelte';
  import { usePanel } from '../../link/panel.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Keyboard from '../../ui/Keyboard.svelte';
  import Notice from '../../ui/Notice.svelte';

  /** A form above the built-in keyboard. The fields scroll, so that the keyboard stays visible. */
  interface Props {
    title: string;
    action: string;
    danger?: boolean;
    disabled?: boolean;
    busy?: boolean;
    problem?: string;
    onsubmit(): void;
    onclose(): void;
    children: Snippet;
    /** More buttons, across from the main one. */
    aside?: Snippet;
  }

  const {
    title,
    action,
    danger,
    disabled,
    busy,
    problem,
    onsubmit,
    onclose,
    children,
    aside,
  }: Props = $props();
  const panel = usePanel();

  function submit(event: Event): void {
    event.preventDefault();
    onsubmit();
  }
</script>

<Dialog {title} wide fitted {onclose}>
  <form class="stack" onsubmit={submit}>
    <div class="fields scroll">{@render children()}</div>
    {#if problem}<Notice danger text={problem} />{/if}
    <div class="actions row wrap">
      {@render aside?.()}
      <span class="grow"></span>
      <Button
        type="submit"
        tone={danger ? 'stop' : 'accent'}
        disabled={disabled || !panel.ready}
        {busy}
      >
        {action}
      </Button>
    </div>
    <div class="keys"><Keyboard /></div>
  </form>
</Dialog>

<style>
  .fields {
    position: relative;
    display: flex;
    flex-wrap: wrap;
    align-items: flex-end;
    gap: 0.5rem var(--gap);
    min-height: 4.5rem;
    padding-bottom: 0.5rem;
    /* The edge under which more fields scroll. */
    border-bottom: 1px solid var(--line);
  }

  .fields > :global(*) {
    flex: 1 1 100%;
  }

  .fields > :global(label) {
    flex-basis: 13rem;
  }

  .actions,
  .keys {
    flex: none;
  }

  .actions {
    justify-content: flex-end;
  }
</style>
