<script lang="ts">
  import ArrowDown from '~icons/lucide/arrow-down';
  import ArrowUp from '~icons/lucide/arrow-up';
  import Star from '~icons/lucide/star';
  import { useCommand } from '../../link/useCommand.ts';
  import { useWatch } from '../../link/useWatch.ts';
  import { usePanel } from '../../link/panel.svelte.ts';
  import { s } from '../../text/staff.ts';
  import { t } from '../../text/text.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Empty from '../../ui/Empty.svelte';
  import Awaited from '../parts/Awaited.svelte';
  import Group from '../parts/Group.svelte';
  import Row from '../parts/Row.svelte';
  import { moveFavourite, readFavourites, type Favourite } from './requests.ts';

  const panel = usePanel();
  const favourites = useWatch(readFavourites, []);
  const command = useCommand(moveFavourite, {
    failure: () => s.directory.moveFailed,
    onSettled: favourites.refresh,
  });
</script>

{#snippet mover(one: Favourite, way: 'moveUp' | 'moveDown', neighbour?: Favourite)}
  <Button
    icon={way === 'moveUp' ? ArrowUp : ArrowDown}
    aria-label={s.directory[way](one.name)}
    disabled={!neighbour || !panel.ready}
    onclick={() => neighbour && command.run(one, neighbour.index)}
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
