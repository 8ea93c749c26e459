<script lang="ts">
  import Cable from '~icons/lucide/cable';
  import ScreenShare from '~icons/lucide/screen-share';
  import ScreenShareOff from '~icons/lucide/screen-share-off';
  import { useCommand } from '../link/useCommand.ts';
  import { usePanel } from '../link/panel.svelte.ts';
  import { ssh } from '../text/ssh.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { share } from './requests.ts';
  import { workingLink } from '../link/workingLink.ts';

  const panel = usePanel();
  const link = $derived(workingLink(panel));
  const sources = $derived(panel.room.contentSources ?? []);
  // Only this room's own input can be stopped, so what the far end shares does not count.
  const isSharing = $derived(link?.sharedSource != null);
  let isChoosing = $state(false);
  const command = useCommand(share, {
    failure: (source) => (source === null ? ssh.sharing.stopFailed : ssh.sharing.startFailed),
    onSettled: () => (isChoosing = false),
  });

  function press(): void {
    const [only, another] = sources;
    if (isSharing) command.run(null);
    else if (another) isChoosing = true;
    else if (only) command.run(only.index);
  }
</script>

{#if link && (isSharing || sources.length > 0)}
  <div class="row">
    <Button
      icon={isSharing ? ScreenShareOff : ScreenShare}
      tone={isSharing ? 'accent' : 'plain'}
      busy={command.busy && !isChoosing}
      onclick={press}
    >
      {isSharing ? ssh.sharing.stop : ssh.sharing.start}
    </Button>
    {#if isSharing && sources.length > 1}
      <Button icon={Cable} aria-label={ssh.sharing.source} onclick={() => (isChoosing = true)} />
    {/if}
  </div>

  {#if isChoosing}
    <Dialog title={ssh.sharing.choose} onclose={() => (isChoosing = false)}>
      {#each sources as { index, name } (index)}
        <Button
          large
          aria-pressed={index === link.sharedSource}
          busy={command.running?.[0] === index}
          onclick={() => command.run(index)}
        >
          <span class="one-line">{name || ssh.sharing.numbered(index)}</span>
        </Button>
      {/each}
    </Dialog>
  {/if}
{/if}

<style>
  div {
    align-items: stretch;
  }

  div > :global(button:first-child) {
    flex: 1;
    padding: 4px;
  }
</style>
