<script lang="ts">
  import RotateCw from '~icons/lucide/rotate-cw';
  import { usePanel } from '../../link/panel.svelte.ts';
  import { s } from '../../text/staff.ts';
  import Button from '../../ui/Button.svelte';
  import Confirm from '../../ui/Confirm.svelte';
  import Group from '../parts/Group.svelte';
  import Row from '../parts/Row.svelte';
  import type { Restart } from './requests.ts';
  import ResetDialog from './ResetDialog.svelte';
  import RestartDialog from './RestartDialog.svelte';

  const panel = usePanel();
  let asking = $state<'reboot' | 'reset'>();
  let restart = $state.raw<Restart>();
</script>

<Group title={s.restart.title}>
  <Row name={s.restart.reboot} hint={s.restart.rebootHint}>
    <Button icon={RotateCw} disabled={!panel.ready} onclick={() => (asking = 'reboot')}>
      {s.restart.reboot}
    </Button>
  </Row>
  <Row name={s.restart.reset} hint={s.restart.resetHint}>
    <Button disabled={!panel.ready} onclick={() => (asking = 'reset')}>{s.restart.reset}</Button>
  </Row>
</Group>

{#if asking === 'reboot'}
  <Confirm
    title={s.restart.rebootTitle}
    text={panel.busy ? `${s.restart.inUse} ${s.restart.rebootHint}` : s.restart.rebootHint}
    action={s.restart.reboot}
    onconfirm={() => (restart = { action: 'reboot' })}
    onclose={() => (asking = undefined)}
  />
{:else if asking === 'reset'}
  <ResetDialog
    onconfirm={(reset) => ([restart, asking] = [reset, undefined])}
    onclose={() => (asking = undefined)}
  />
{/if}
{#if restart}<RestartDialog {restart} onclose={() => (restart = undefined)} />{/if}
