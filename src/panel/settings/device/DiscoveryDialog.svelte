<script lang="ts">
  import { useCommand } from '../../link/useCommand.ts';
  import { s } from '../../text/staff.ts';
  import { explain } from '../../text/text.svelte.ts';
  import Choice from '../../ui/Choice.svelte';
  import TextField from '../../ui/TextField.svelte';
  import FormDialog from '../parts/FormDialog.svelte';
  import { findCalendarServer } from './requests.ts';

  const { onfound, onclose }: { onfound(server: string): void; onclose(): void } = $props();
  const command = useCommand(findCalendarServer, { onDone: (server) => server && onfound(server) });

  let domain = $state<'email' | 'sip'>('email');
  const typed = $state({ email: '', username: '', password: '', userdomain: '' });
  const complete = $derived(typed.username.trim() && (domain === 'sip' || typed.email.trim()));

  function find(): void {
    command.run({
      domain,
      email: typed.email.trim(),
      username: typed.username.trim(),
      password: typed.password,
      userdomain: typed.userdomain.trim(),
    });
  }
</script>

<FormDialog
  title={s.device.discovery}
  action={s.device.find}
  disabled={!complete}
  busy={command.busy}
  problem={command.result === null ? s.device.notFound : explain(command.error)}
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
