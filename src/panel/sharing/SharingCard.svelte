<script lang="ts">
  import Presentation from '~icons/lucide/presentation';
  import ScreenShare from '~icons/lucide/screen-share';
  import { useCommand } from '../link/useCommand.ts';
  import { usePanel } from '../link/panel.svelte.ts';
  import { t } from '../text/text.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Confirm from '../ui/Confirm.svelte';
  import { endSession } from './requests.ts';
  import SaveContentDialog from './SaveContentDialog.svelte';

  const BRANDS: Partial<Record<string, string>> = { AIRPLAY: 'AirPlay', MIRACAST: 'Miracast' };

  const panel = usePanel();
  const command = useCommand(endSession, { failure: () => t.sharing.endFailed });
  const { content, shares, collaboration } = $derived(panel.room);
  const sources = $derived(
    (shares ?? []).filter(Boolean).map((type) => BRANDS[type] ?? type.replace(/_/g, ' ')),
  );
  const sharing = $derived(content?.sharing || Boolean(shares?.length));

  let open = $state<'save' | 'end'>();
  const onclose = (): void => (open = undefined);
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
    onconfirm={command.run}
    {onclose}
  />
{/if}

<style>
  section {
    flex: none;
    padding: var(--gap) var(--pad);
  }

  p {
    flex: 1 1 calc(12 * var(--unit));
    gap: calc(0.75 * var(--unit));
    font-weight: 600;
  }

  div {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space);
  }
</style>
