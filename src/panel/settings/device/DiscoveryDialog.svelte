<script lang="ts">
  import { discover } from '../../../videoos/areas/calendar.ts';
  import { useCommand } from '../../link/requests.ts';
  import { usePanel } from '../../shell/panel.svelte.ts';
  import { s } from '../../text/staff.ts';
  import { explain } from '../../text/text.svelte.ts';
  import Choice from '../../ui/Choice.svelte';
  import TextField from '../../ui/TextField.svelte';
  import FormDialog from '../parts/FormDialog.svelte';

  const { onfound, onclose }: { onfound(server: string): void; onclose(): void } = $props();
  const panel = usePanel();
  const command = useCommand(panel.call);

  let domain = $state<'email' | 'sip'>('email');
  const typed = $state({ email: '', username: '', password: '', userdomain: '' });
  let missed = $state(false);
  const complete = $derived(typed.username.trim() && (domain === 'sip' || typed.email.trim()));

  function find(): void {
    missed = false;
    const account = {
      domain,
      email: typed.email.trim(),
      username: typed.username.trim(),
      password: typed.password,
      userdomain: typed.userdomain.trim(),
    };
    command.run((call, signal) => call(discover, account, { signal }), {
      onDone: ({ error = 'NOERROR', serverUrl }) =>
        error === 'NOERROR' && serverUrl ? onfound(serverUrl) : (missed = true),
    });
  }
</script>

<FormDialog
  title={s.device.discovery}
  action={s.device.find}
  disabled={!complete || !panel.ready}
  busy={command.busy}
  problem={missed ? s.device.notFound : explain(command.error)}
  onsubmit={find}
  {onclose}
>
  <Choice
    label={s.device.findBy}
    options={[
      ['email', s.device.byEmail],
      ['sip', s.device.bySip],
    ] as const}
    value={domain}
    onchange={(chosen) => (domain = chosen)}
  />
  <div>
    <TextField label={s.device.email} labelled focused bind:value={typed.email} />
    <TextField label={s.device.domain} labelled bind:value={typed.userdomain} />
    <TextField label={s.device.user} labelled bind:value={typed.username} />
    <TextField label={s.device.password} labelled type="password" bind:value={typed.password} />
  </div>
</FormDialog>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(18rem, 100%), 1fr));
    gap: inherit;
  }
</style>
