<script lang="ts">
  import Presentation from '@lucide/svelte/icons/presentation';
  import ScreenShare from '@lucide/svelte/icons/screen-share';
  import { act } from '../../videoos/areas/collaboration.ts';
  import { useCommand } from '../link/requests.ts';
  import { usePanel } from '../shell/panel.svelte.ts';
  import { t } from '../text/text.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Confirm from '../ui/Confirm.svelte';
  import SaveContentDialog from './SaveContentDialog.svelte';

  const BRANDS: Partial<Record<string, string>> = { AIRPLAY: 'AirPlay', MIRACAST: 'Miracast' };

  const panel = usePanel();
  const command = useCommand(panel.call);
  const { content, shares, collaboration } = $derived(panel.room);
  const sources = $derived(
    (shares ?? []).filter(Boolean).map((type) => BRANDS[type] ?? type.replace(/_/g, ' ')),
  );
  const sharing = $derived(content?.sharing || Boolean(shares?.length));

  let open = $state<'save' | 'end'>();
  const onclose = (): void => (open = undefined);

  function end(): void {
    command.run((call) => call(act, { action: 'END' }), {
      onError: (error) => panel.complain(t.sharing.endFailed, error),
    });
  }
</script>

<section class="card row wrap" aria-label={t.sharing.title}>
  <p class="row">
    {#if sharing}
      <ScreenShare />
      <span class="two-lines">
        {sources.length > 0 ? t.sharing.from(sources.join(', ')) : t.sharing.sharing}
      </span>
    {:else}
      <Presentation />{t.sharing.session}
    {/if}
  </p>
  {#if collaboration?.active}
    <div>
      <Button disabled={!panel.ready} onclick={() => (open = 'save')}>
        {t.sharing.saveContent}
      </Button>
      <Button disabled={!panel.ready} busy={command.busy} onclick={() => (open = 'end')}>
        {t.sharing.end}
      </Button>
    </div>
  {/if}
</section>

{#if open === 'save'}
  <SaveContentDialog {onclose} />
{:else if open === 'end'}
  <Confirm
    title={t.sharing.endTitle}
    text={t.sharing.endText}
    action={t.sharing.end}
    onconfirm={end}
    {onclose}
  />
{/if}

<style>
  section {
    flex: none;
    padding: var(--gap) var(--pad);
  }

  p {
    flex: 1 1 12rem;
    gap: 0.75rem;
    font-weight: 600;
  }

  div {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5rem;
  }
</style>
