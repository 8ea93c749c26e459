<script lang="ts">
  import Plus from '~icons/lucide/plus';
  import type { PanelInfo } from '../../../room/api/staffRoutes.ts';
  import { useCommand } from '../../link/useCommand.ts';
  import { useWatch } from '../../link/useWatch.ts';
  import { usePanel } from '../../link/panel.svelte.ts';
  import { quoted } from '../../text/format.ts';
  import { s } from '../../text/staff.ts';
  import Button from '../../ui/Button.svelte';
  import Confirm from '../../ui/Confirm.svelte';
  import { lastSeen } from '../../ui/lastSeen.ts';
  import Awaited from '../parts/Awaited.svelte';
  import Group from '../parts/Group.svelte';
  import Row from '../parts/Row.svelte';
  import PairDialog from './PairDialog.svelte';
  import { readPanels, revoke } from './requests.ts';

  const panel = usePanel();
  const keys = useWatch(readPanels, [], { everyMs: 5000 });
  const command = useCommand(revoke, {
    failure: () => s.panels.revokeFailed,
    onDone: (_, { name }) => panel.tell(s.panels.revoked(quoted(name))),
    onSettled: keys.refresh,
  });
  // The gateway stores the keys, so they can be managed while the device is off.
  const disabled = $derived(panel.health === 'down');
  const gatewayNow = $derived(panel.now - (panel.room.clock?.skewMs ?? 0));

  let pairing = $state(false);
  let revoking = $state.raw<PanelInfo>();

  function describe({ level, own, lastSeenAt }: PanelInfo): string {
    return `${s.panels.levels[level]} · ${own ? s.panels.own : lastSeen(lastSeenAt, gatewayNow)}`;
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
    onconfirm={() => revoking && command.run(revoking)}
    onclose={() => (revoking = undefined)}
  />
{/if}
