<script lang="ts">
  import BookUser from '~icons/lucide/book-user';
  import Clock from '~icons/lucide/clock';
  import Star from '~icons/lucide/star';
  import type { Snippet } from 'svelte';
  import { useDialer } from '../call/dialer.svelte.ts';
  import { readRecentCalls } from '../contacts/requests.ts';
  import { useSearch } from '../contacts/search.svelte.ts';
  import { useWatch } from '../link/useWatch.ts';
  import { usePanel } from '../link/panel.svelte.ts';
  import { d } from '../text/dialling.ts';
  import { matchesSearch } from '../text/matches.ts';
  import { t } from '../text/text.svelte.ts';
  import Button from '../ui/Button.svelte';
  import { keepFocus } from '../ui/typing.ts';
  import { suggest } from './suggest.ts';

  /** `children` is shown while nothing matches. */
  const { search, children }: { search: string; children: Snippet } = $props();

  const ICONS = { favourite: Star, recent: Clock, directory: BookUser };

  const panel = usePanel();
  const dialer = useDialer();
  const log = panel.room.options.recentCalls ? useWatch(readRecentCalls, []) : undefined;
  const found = useSearch(() => ({
    searchString: search,
    serverScope: 'ALL',
    entryScope: 'SINGLE',
    order: 'DISPLAY_NAME',
  }));

  const suggestions = $derived(
    suggest(search, {
      favourites: panel.room.favourites ?? [],
      recent: (panel.room.options.recentCalls && log?.value) || [],
      // Until the device answers, these are the results of the last search.
      directory: found.contacts.filter(({ name }) => !found.loading || matchesSearch(name, search)),
    }),
  );
</script>

{#if suggestions.length > 0}
  <div class="strip row" role="group" aria-label={d.suggestions}>
    {#each suggestions as { source, attempt, address } (JSON.stringify(attempt.to))}
      <Button
        icon={ICONS[source]}
        aria-label="{t.dial.call} {attempt.name} {address ?? ''}"
        disabled={!panel.ready}
        onmousedown={keepFocus}
        onclick={() => dialer.dial(attempt)}
      >
        <span>
          <span class="one-line">{attempt.name}</span>
          {#if address}<span class="caption one-line">{address}</span>{/if}
        </span>
      </Button>
    {/each}
  </div>
{:else}
  {@render children()}
{/if}

<style>
  div {
    --caption: var(--small-label);
    height: 100%;
  }

  div > :global(button) {
    max-width: min(80%, 18em);
    height: 100%;
  }

  /* Beside the keys there is room for several rows. */
  @media (max-height: 520px) and (min-width: 601px) {
    div {
      --label: 16px;
      display: grid;
      grid-template-columns: repeat(auto-fill, minmax(min(200px, 100%), 1fr));
      grid-auto-rows: var(--target);
    }

    div > :global(button[data-tone]) {
      justify-content: start;
      max-width: none;
      padding: 0 8px;
    }
  }
</style>
