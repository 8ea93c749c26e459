<script lang="ts">
  import { untrack } from 'svelte';
  import { setController } from '../../../videoos/areas/system.ts';
  import { useCommand } from '../../link/requests.ts';
  import { usePanel } from '../../shell/panel.svelte.ts';
  import { s } from '../../text/staff.ts';
  import { t } from '../../text/text.svelte.ts';
  import TextField from '../../ui/TextField.svelte';
  import FormDialog from '../parts/FormDialog.svelte';
  import { explainInput } from '../parts/wording.ts';

  const { current, onclose }: { current: string; onclose(): void } = $props();
  const panel = usePanel();
  const command = useCommand(panel.call);
  let typed = $state(untrack(() => current));

  function save(): void {
    command.run((call) => call(setController, { macAddr: typed.trim() }), {
      onDone() {
        panel.tell(s.device.macSet);
        onclose();
      },
    });
  }
</script>

<FormDialog
  title={s.device.controller}
  action={t.common.save}
  disabled={!panel.ready}
  busy={command.busy}
  problem={explainInput(command.error, s.device.badMac)}
  onsubmit={save}
  {onclose}
>
  <p class="dim">{s.device.macHint}</p>
  <TextField label={s.device.mac} labelled focused bind:value={typed} />
</FormDialog>
