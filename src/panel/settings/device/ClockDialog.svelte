<script lang="ts">
  import { useCommand } from '../../link/useCommand.ts';
  import { usePanel } from '../../link/panel.svelte.ts';
  import { localOffset } from '../../text/format.ts';
  import { s } from '../../text/staff.ts';
  import { explain, t } from '../../text/text.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import TextField from '../../ui/TextField.svelte';
  import FormDialog from '../parts/FormDialog.svelte';
  import { toClock, toFields, type Clock, type ClockFields } from './clockFields.ts';
  import { setClock } from './requests.ts';

  const { onclose }: { onclose(): void } = $props();
  const panel = usePanel();
  const command = useCommand(setClock, {
    onDone() {
      panel.tell(s.device.clockSet);
      onclose();
    },
  });

  const shown = toFields({ time: panel.now, tzOffset: panel.tzOffset });
  const fields = $state({ ...shown });
  let wrong = $state<keyof ClockFields>();

  function set(clock: Clock): void {
    wrong = undefined;
    command.run(clock);
  }

  function save(): void {
    const clock = toClock(fields);
    if (typeof clock === 'string') return void (wrong = clock);
    // If only the zone was changed, the time itself must stay as it is.
    const untouched = fields.date === shown.date && fields.time === shown.time;
    set(untouched ? { ...clock, time: Math.round(panel.now) } : clock);
  }
</script>

<FormDialog
  title={s.device.clock}
  action={t.common.save}
  busy={command.busy}
  problem={wrong ? s.device.badClock[wrong] : explain(command.error)}
  onsubmit={save}
  {onclose}
>
  <TextField label={s.device.date} labelled focused bind:value={fields.date} />
  <TextField label={s.device.time} labelled bind:value={fields.time} />
  <TextField label={s.device.zone} labelled bind:value={fields.zone} />
  {#snippet aside()}
    <Button
      disabled={!panel.ready}
      onclick={() => set({ time: Date.now(), tzOffset: localOffset() })}
    >
      {s.device.fromTablet}
    </Button>
  {/snippet}
</FormDialog>
