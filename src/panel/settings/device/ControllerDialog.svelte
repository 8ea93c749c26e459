<script lang="ts">
  import { untrack } from 'svelte';
  import { useCommand } from '../../link/useCommand.ts';
  import { usePanel } from '../../link/panel.svelte.ts';
  import { s } from '../../text/staff.ts';
  import { t } from '../../text/text.svelte.ts';
  import TextField from '../../ui/TextField.svelte';
  import FormDialog from '../parts/FormDialog.svelte';
  import { explainInput } from '../parts/wording.ts';
  import { setController } from './requests.ts';

  const { current, onclose }: { current: string; onclose(): void } = $props();
  const panel = usePanel();
  const command = useCommand(setController, {
    onDone() {
      panel.tell(s.device.macSet);
      onclose();
    },
  });
  let typed = $state(untrack(() => current));
</script>

<FormDialog
  title={s.device.controller}
  action={t.common.save}
  busy={command.busy}
  problem={explainInput(command.error, s.device.badMac)}
  onsubmit={() => command.run(typed.trim())}
  {onclose}
>
  <p class="dim">{s.device.macHint}</p>
  <TextField label={s.device.mac} labelled focused bind:value={typed} />
</FormDialog>
