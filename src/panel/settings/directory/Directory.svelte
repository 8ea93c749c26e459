<script lang="ts">
  import { s } from '../../text/staff.ts';
  import Choice from '../../ui/Choice.svelte';
  import Files from '../transfer/Files.svelte';
  import Entries from './Entries.svelte';
  import FavouriteOrder from './FavouriteOrder.svelte';

  const VIEWS = ['entries', 'favourites', 'files'] as const;

  let view = $state<(typeof VIEWS)[number]>('entries');
</script>

<div>
  <Choice
    label={s.sections.directory}
    options={VIEWS.map((name) => [name, s.directory.views[name]] as const)}
    value={view}
    onchange={(chosen) => (view = chosen)}
  />
</div>

{#if view === 'entries'}
  <Entries />
{:else if view === 'favourites'}
  <FavouriteOrder />
{:else}
  <Files />
{/if}
