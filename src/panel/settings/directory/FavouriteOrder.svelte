<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import Star from '@lucide/svelte/icons/star';
  import { toContact } from '../../../room/contacts.ts';
  import { MAX_FAVOURITES } from '../../../room/protocol.ts';
  import type { Contact } from '../../../room/state.ts';
  import { listFavorites, moveFavorite } from '../../../videoos/areas/directory.ts';
  import { useCommand, useWatch } from '../../link/requests.ts';
  import { usePanel } from '../../shell/panel.svelte.ts';
  import { s } from '../../text/staff.ts';
  import { t } from '../../text/text.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Empty from '../../ui/Empty.svelte';
  import Awaited from '../parts/Awaited.svelte';
  import Group from '../parts/Group.svelte';
  import Row from '../parts/Row.svelte';

  /** `index` is the device's own, which may count from 0 or from 1. */
  type Favourite = Contact & { index: number };

  const panel = usePanel();
  const command = useCommand(panel.call);
  const favourites = useWatch(panel.call, async (call, signal) => {
    const { entries = [] } = await call(
      listFavorites,
      { start: 1, limit: MAX_FAVOURITES },
      { signal },
    );
    return entries.map((row, at): Favourite => ({ ...toContact(row), index: row.index ?? at + 1 }));
  });

  function move({ serverId, id }: Favourite, { index }: Favourite): void {
    command.run((call) => call(moveFavorite, serverId, id, { index }).finally(favourites.refresh), {
      onError: (error) => panel.complain(s.directory.moveFailed, error),
    });
  }
</script>

{#snippet mover(one: Favourite, way: 'moveUp' | 'moveDown', neighbour?: Favourite)}
  <Button
    icon={way === 'moveUp' ? ArrowUp : ArrowDown}
    aria-label={s.directory[way](one.name)}
    disabled={!neighbour || !panel.ready}
    onclick={() => neighbour && move(one, neighbour)}
  />
{/snippet}

<Group title={t.contacts.favourites} hint={s.directory.orderHint}>
  <Awaited watched={favourites}>
    {#snippet children(all)}
      {#each all as one, at (`${one.serverId}/${one.id}`)}
        <Row name={one.name}>
          <div class="row">
            {@render mover(one, 'moveUp', all[at - 1])}
            {@render mover(one, 'moveDown', all[at + 1])}
          </div>
        </Row>
      {:else}
        <Empty icon={Star} title={t.contacts.noFavourites} />
      {/each}
    {/snippet}
  </Awaited>
</Group>
