<script lang="ts">
  import { useWatch } from '../../link/useWatch.ts';
  import { usePanel } from '../../link/panel.svelte.ts';
  import { s } from '../../text/staff.ts';
  import { t } from '../../text/text.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Notice from '../../ui/Notice.svelte';
  import Group from '../parts/Group.svelte';
  import Row from '../parts/Row.svelte';
  import { whyMissing } from '../parts/whyMissing.ts';
  import ClockDialog from './ClockDialog.svelte';
  import { toFields } from './clockFields.ts';
  import ControllerDialog from './ControllerDialog.svelte';
  import DiscoveryDialog from './DiscoveryDialog.svelte';
  import Modes from './Modes.svelte';
  import { readController } from './requests.ts';
  import Restart from './Restart.svelte';

  const panel = usePanel();
  const controller = useWatch(readController, []);
  const mac = $derived(controller.value?.macAddr ?? '');

  let open = $state<'clock' | 'controller' | 'discovery'>();
  let server = $state('');

  const clock = $derived.by(() => {
    if (!panel.room.clock) return panel.whyUnknown('clock') ?? t.common.loading;
    const { minute, tzOffset } = panel;
    const { zone } = toFields({ time: minute, tzOffset });
    return `${panel.time(minute, 'day')} · ${panel.time(minute)} · UTC${zone}`;
  });

  function close(): void {
    if (open === 'controller') controller.refresh();
    open = undefined;
  }
</script>

{#snippet changeable(dialog: 'clock' | 'controller', hint: string, known: boolean)}
  <Row name={s.device[dialog]} {hint}>
    <Button
      aria-label="{s.common.change}: {s.device[dialog]}"
      disabled={!panel.ready || !known}
      onclick={() => (open = dialog)}
    >
      {s.common.change}
    </Button>
  </Row>
{/snippet}

<Group title={s.device.general}>
  {@render changeable('clock', clock, panel.room.faults.clock !== 'unsupported')}
  {@render changeable(
    'controller',
    whyMissing(panel, controller) ?? (mac || s.device.noMac),
    controller.value !== undefined,
  )}
  <Row name={s.device.discovery} hint={s.device.discoveryHint}>
    <Button disabled={!panel.ready} onclick={() => ([open, server] = ['discovery', ''])}>
      {s.device.find}
    </Button>
  </Row>
  {#if server}<Notice text={s.device.found(server)} />{/if}
  <Modes />
</Group>

<Restart />

{#if open === 'clock'}
  <ClockDialog onclose={close} />
{:else if open === 'controller'}
  <ControllerDialog current={mac} onclose={close} />
{:else if open === 'discovery'}
  <DiscoveryDialog onfound={(found) => ([open, server] = [undefined, found])} onclose={close} />
{/if}
