<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import LoaderCircle from '@lucide/svelte/icons/loader-circle';
  import type { HTMLButtonAttributes } from 'svelte/elements';

  // Named one by one, since spreading attributes takes a large part of Svelte along.
  type Passed =
    'children' | 'type' | 'disabled' | 'aria-label' | 'aria-pressed' | 'onclick' | 'onmousedown';

  interface Props extends Pick<HTMLButtonAttributes, Passed> {
    icon?: LucideIcon;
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
  {#if busy}<LoaderCircle class="spin" />{:else if Icon}<Icon />{/if}
  {@render children?.()}
</button>

<style>
  button {
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: 0.5rem;
    min-width: var(--target);
    max-width: 100%;
    min-height: var(--target);
    padding: 0.25rem 1rem;
    border-radius: var(--round);
    background: var(--raised);
    font-weight: 600;
    line-height: 1.15;
  }

  .large {
    --target: var(--main-target);
    --icon: 1.75rem;
    padding: 0.25rem 1.5rem;
    font-size: 1.25rem;
  }

  .bare {
    padding: 0;
  }

  [data-tone='quiet'] {
    background: none;
    color: var(--dim);
  }

  /* A wash, which suits every tone. A transform would take a layout before it could be drawn. */
  button:is(:active, :global([data-pressed])):enabled {
    background-image: linear-gradient(var(--pressed-wash), var(--pressed-wash));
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
