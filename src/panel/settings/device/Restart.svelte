<script lang="ts">
  import RotateCw from '@lucide/svelte/icons/rotate-cw';
  import { reboot } from '../../../videoos/areas/system.ts';
  import type { Work } from '../../link/commandMachine.ts';
  import { usePanel } from '../../shell/panel.svelte.ts';
  import { s } from '../../text/staff.ts';
  import Button from '../../ui/Button.svelte';
  import Confirm from '../../ui/Confirm.svelte';
  import Group from '../parts/Group.svelte';
  import Row from '../parts/Row.svelte';
  import ResetDialog from './ResetDialog.svelte';
  import RestartDialog from './RestartDialog.svelte';

  const panel = usePanel();
  let asking = $state<'reboot' | 'reset'>();
  let job = $state.raw<{ title: string; work: Work }>();

  function begin(title: string, work: Work): void {
    job = { title, work };
    asking = undefined;
  }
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
    onconfirm={() => begin(s.restart.reboot, (call) => call(reboot, { action: 'reboot' }))}
    onclose={() => (asking = undefined)}
  />
{:else if asking === 'reset'}
  <ResetDialog
    onconfirm={(work) => begin(s.restart.reset, work)}
    onclose={() => (asking = undefined)}
  />
{/if}
{#if job}<RestartDialog {...job} onclose={() => (job = undefined)} />{/if}
