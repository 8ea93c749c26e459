<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { listPanels, revokePanel, type PanelInfo } from '../../../room/staffRoutes.ts';
  import { useCommand, useWatch } from '../../link/requests.ts';
  import { usePanel } from '../../shell/panel.svelte.ts';
  import { quoted } from '../../text/format.ts';
  import { s } from '../../text/staff.ts';
  import Button from '../../ui/Button.svelte';
  import Confirm from '../../ui/Confirm.svelte';
  import Awaited from '../parts/Awaited.svelte';
  import Group from '../parts/Group.svelte';
  import Row from '../parts/Row.svelte';
  import { lastSeen } from '../parts/wording.ts';
  import PairDialog from './PairDialog.svelte';

  const EVERY_MS = 5000;

  const panel = usePanel();
  const command = useCommand(panel.call);
  const keys = useWatch(panel.call, (call, signal) => call(listPanels, { signal }), EVERY_MS);
  // Keys are the gateway's, so they can be managed while the device is off.
  const disabled = $derived(panel.health === 'down');
  const gatewayNow = $derived(panel.now - (panel.room.clock?.skewMs ?? 0));

  let pairing = $state(false);
  let revoking = $state.raw<PanelInfo>();

  function describe({ level, own, lastSeenAt }: PanelInfo): string {
    return `${s.panels.levels[level]} · ${own ? s.panels.own : lastSeen(lastSeenAt, gatewayNow)}`;
  }

  function revoke({ id, name }: PanelInfo): void {
    command.run((call) => call(revokePanel, id).finally(keys.refresh), {
      onDone: () => panel.tell(s.panels.revoked(quoted(name))),
      onError: (error) => panel.complain(s.panels.revokeFailed, error),
    });
  }

  function closePairing(): void {
    pairing = false;
    keys.refresh();
  }
</script>

<Group title={s.panels.title}>
  <div>
    <Button icon={Plus} tone="accent" {disabled} onclick={() => (pairing = true)}>
      {s.panels.pair}
    </Button>
  </div>
  <Awaited watched={keys}>
    {#snippet children(all)}
      {#each all as key (key.id)}
        <Row name={key.name} hint={describe(key)}>
          <Button
            aria-label={s.panels.revokeNamed(key.name)}
            {disabled}
            onclick={() => (revoking = key)}
          >
            {s.panels.revoke}
          </Button>
        </Row>
      {/each}
    {/snippet}
  </Awaited>
</Group>

{#if pairing}<PairDialog onclose={closePairing} />{/if}
{#if revoking}
  <Confirm
    title={s.panels.revokeTitle(quoted(revoking.name))}
    text={revoking.own ? s.panels.revokeOwn : s.panels.revokeText}
    action={s.panels.revoke}
    onconfirm={() => revoking && revoke(revoking)}
    onclose={() => (revoking = undefined)}
  />
{/if}
