<script lang="ts">
  import SearchX from '~icons/lucide/search-x';
  import WifiOff from '~icons/lucide/wifi-off';
  import { untrack, type Snippet } from 'svelte';
  import type { Keyring } from '../access/keyring.svelte.ts';
  import { linkTo, type Place } from '../link/place.ts';
  import { reasonOf } from '../link/failure.ts';
  import { gatewayCall } from '../link/gatewayCall.ts';
  import { useWatch } from '../link/useWatch.ts';
  import Reports from '../reports/Reports.svelte';
  import { s } from '../text/staff.ts';
  import { t } from '../text/text.svelte.ts';
  import Choice from '../ui/Choice.svelte';
  import Empty from '../ui/Empty.svelte';
  import Searchable from '../ui/Searchable.svelte';
  import { FILTERS, roomMatches } from './filters.ts';
  import { EVERY_MS, readRooms } from './requests.ts';
  import RoomCard from './RoomCard.svelte';

  const NAMES = ['all', 'attention', 'inCall'] as const;

  const {
    place,
    keyring,
    key,
    refused,
  }: { place: Place; keyring: Keyring; key: string; refused: Snippet } = $props();
  const site = useWatch(readRooms, [], {
    call: untrack(() => gatewayCall(`${place.root}api`, key)),
    everyMs: EVERY_MS,
  });
  const { rooms, now } = $derived(site.value ?? { rooms: [], now: 0 });
  let filter = $state<(typeof NAMES)[number]>('all');

  const isRefused = $derived(Boolean(site.error) && reasonOf(site.error) === 'notAllowed');
  $effect(() => {
    if (isRefused) untrack(() => keyring.refused());
    else if (site.value) untrack(() => keyring.accepted('admin'));
  });
</script>

{#if isRefused}
  {@render refused()}
{:else}
  <main class="stack">
    <h1>{s.overview.title}</h1>
    <Searchable label={s.overview.search}>
      {#snippet beside()}
        {#if site.value}
          <Choice
            label={s.overview.show}
            options={NAMES.map(
              (name) =>
                [name, s.overview.filters[name](rooms.filter(FILTERS[name]).length)] as const,
            )}
            value={filter}
            onchange={(chosen) => (filter = chosen)}
          />
        {/if}
      {/snippet}
      {#snippet children(text)}
        {@const shown = rooms.filter(FILTERS[filter]).filter((room) => roomMatches(room, text))}
        {#if site.error}
          <Empty icon={WifiOff} title={t.status.offline} hint={s.overview.offline} />
        {:else if !site.value}
          <Empty busy title={t.status.connecting} />
        {:else if shown.length === 0}
          <Empty icon={SearchX} title={s.overview.none} />
        {:else}
          <div class="stack scroll grow">
            <Reports rooms={shown} {place} {key} oncleared={site.refresh} />
            <ul>
              {#each shown as room (room.id)}
                <li><RoomCard {room} {now} href="{linkTo(place, room.id, key)}&tab" /></li>
              {/each}
            </ul>
          </div>
        {/if}
      {/snippet}
    </Searchable>
  </main>
{/if}

<style>
  main {
    height: 100%;
    padding: var(--pad);
  }

  h1 {
    font-size: var(--headline);
  }

  ul {
    display: grid;
    flex: none;
    grid-template-columns: repeat(auto-fill, minmax(min(18rem, 100%), 1fr));
    grid-auto-rows: max-content;
    gap: var(--gap);
  }

  li {
    display: grid;
  }
</style>
