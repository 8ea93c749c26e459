<script lang="ts">
  import type { Component } from 'svelte';
  import LoaderCircle from '~icons/lucide/loader-circle';
  import type { HTMLButtonAttributes } from 'svelte/elements';

  // Attributes are listed one by one, since a spread adds much of Svelte to the first load.
  type Passed =
    'children' | 'type' | 'disabled' | 'aria-label' | 'aria-pressed' | 'onclick' | 'onmousedown';

  interface Props extends Pick<HTMLButtonAttributes, Passed> {
    icon?: Component;
    /** `go` is for join, call and answer alone; `stop` for hang up and danger. */
    tone?: 'plain' | 'quiet' | 'accent' | 'go' | 'stop';
    large?: boolean;
    busy?: boolean;
  }

  const { icon: Icon, tone = 'plain', large, busy, children, ...rest }: Props = $props();
</script>

<button
  type={rest.type ?? 'button'}
  disabled={rest.disabled}
  aria-label={rest['aria-label']}
  aria-pressed={rest['aria-pressed']}
  onclick={rest.onclick}
  onmousedown={rest.onmousedown}
  data-tone={tone}
  class:large
  class:bare={!children}
  aria-busy={busy}
>
  {#if busy}<LoaderCircle />{:else if Icon}<Icon />{/if}
  {@render children?.()}
</button>

<style>
  button {
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: calc(var(--unit) / 2);
    min-width: var(--target);
    max-width: 100%;
    min-height: var(--target);
    padding: 4px calc(var(--space) + 8px);
    border-radius: var(--round);
    background: var(--raised);
    font-size: var(--label);
    font-weight: 600;
    line-height: 1.15;
  }

  .large {
    --target: var(--main-target);
    --icon: calc(1.75 * var(--unit));
    padding: 4px calc(3 * var(--space));
    font-size: calc(var(--label) + 2px);
  }

  .bare {
    padding: 0;
  }

  [data-tone='quiet'] {
    background: none;
    color: var(--dim);
  }

  [data-tone='accent'],
  [aria-pressed='true'] {
    background: var(--accent);
    color: var(--on-accent);
  }

  [data-tone='go'] {
    background: var(--green);
    color: var(--on-colour);
  }

  [data-tone='stop'] {
    background: var(--red);
    color: var(--on-colour);
  }

  [data-tone='accent'],
  [data-tone='go'],
  [data-tone='stop'],
  [aria-pressed='true'] {
    outline-color: var(--text);
    outline-offset: 0.125rem;
  }
</style>
