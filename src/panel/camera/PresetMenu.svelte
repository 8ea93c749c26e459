<script lang="ts">
  import Pencil from '~icons/lucide/pencil';
  import RefreshCw from '~icons/lucide/refresh-cw';
  import Trash from '~icons/lucide/trash-2';
  import { untrack } from 'svelte';
  import { useCommand } from '../link/useCommand.ts';
  import { usePanel } from '../link/panel.svelte.ts';
  import { explain, t } from '../text/text.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import NameForm from '../ui/NameForm.svelte';
  import type { Presets } from './presetsMachine.ts';
  import { renamePreset, type PresetAction } from './requests.ts';
  import type { Slot } from './slots.ts';

  const { preset, presets, onclose }: { preset: Slot; presets: Presets; onclose(): void } =
    $props();

  const panel = usePanel();
  const command = useCommand(renamePreset, { onDone: () => onclose() });
  const { index, number, name } = untrack(() => preset);
  let renaming = $state(false);

  function act(action: PresetAction): void {
    presets.send({ type: 'act', index, action });
    onclose();
  }
</script>

<Dialog title={t.presets.name(number, name)} wide={renaming} {onclose}>
  {#if renaming}
    <NameForm
      {name}
      optional
      busy={command.busy}
      problem={explain(command.error)}
      onsave={(typed) => command.run(index, typed)}
    />
  {:else}
    <Button large icon={RefreshCw} disabled={!panel.ready} onclick={() => act('store')}>
      {t.presets.replace}
    </Button>
    <Button large icon={Pencil} onclick={() => (renaming = true)}>{t.presets.rename}</Button>
    <Button large icon={Trash} tone="stop" disabled={!panel.ready} onclick={() => act('clear')}>
      {t.presets.clear}
    </Button>
  {/if}
</Dialog>
