<script lang="ts">
  import { setTime } from '../../../videoos/areas/system.ts';
  import { useCommand } from '../../link/requests.ts';
  import { usePanel } from '../../shell/panel.svelte.ts';
  import { localOffset } from '../../text/format.ts';
  import { s } from '../../text/staff.ts';
  import { explain, t } from '../../text/text.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import TextField from '../../ui/TextField.svelte';
  import FormDialog from '../parts/FormDialog.svelte';
  import { toClock, toFields, type Clock, type ClockFields } from './clockFields.ts';

  const { onclose }: { onclose(): void } = $props();
  const panel = usePanel();
  const command = useCommand(panel.call);

  const shown = toFields({ time: panel.now, tzOffset: panel.tzOffset });
  const fields = $state({ ...shown });
  let wrong = $state<keyof ClockFields>();

  function set(clock: Clock): void {
    wrong = undefined;
    command.run((call) => call(setTime, clock), {
      onDone() {
        panel.tell(s.device.clockSet);
        onclose();
      },
    });
  }

  function save(): void {
    const clock = toClock(fields);
    if (typeof clock === 'string') return void (wrong = clock);
    // A new zone alone must not move a clock that is right.
    const untouched = fields.date === shown.date && fields.time === shown.time;
    set(untouched ? { ...clock, time: Math.round(panel.now) } : clock);
  }
</script>

<FormDialog
  title={s.device.clock}
  action={t.common.save}
  disabled={!panel.ready}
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
