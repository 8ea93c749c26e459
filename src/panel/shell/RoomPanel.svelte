<script lang="ts">
  import { useActorRef, useSelector } from '@xstate/svelte';
  import WifiOff from '~icons/lucide/wifi-off';
  import { untrack } from 'svelte';
  import type { Keyring } from '../access/keyring.svelte.ts';
  import { apiOf, type Place } from '../link/place.ts';
  import { reload } from '../kiosk/reload.ts';
  import { gatewayCall } from '../link/gatewayCall.ts';
  import { linkMachine, type Health } from '../link/linkMachine.ts';
  import { speech, t } from '../text/text.svelte.ts';
  import Empty from '../ui/Empty.svelte';
  import Lazy from '../ui/Lazy.svelte';
  import { loading } from '../ui/loading.svelte.ts';
  import Shell from './Shell.svelte';

  const { place, keyring }: { place: Place; keyring: Keyring } = $props();

  const now = (): number => Date.now() + offsetMs;
  let offsetMs = 0;
  const call = untrack(() => gatewayCall(apiOf(place), keyring.key, now));
  const link = useActorRef(linkMachine, { input: { call } });
  link.subscribe(({ context }) => (offsetMs = context.offsetMs));
  const refresh = (): void => link.send({ type: 'refresh' });

  const room = useSelector(link, ({ context }) => context.room);
  const replies = useSelector(link, ({ context }) => context.replies);
  const health = useSelector(link, ({ value }): Health =>
    typeof value.health === 'string' ? value.health : 'shaky',
  );

  $effect(() => {
    if ($health === 'refused') untrack(() => keyring.refused());
    else if ($health === 'live') untrack(() => $room && keyring.accepted($room.access.level));
  });

  // A file failed to load. The reload waits for the gateway, so that the offline notice stays up.
  $effect(() => {
    if (loading.broken && ($health === 'live' || $health === 'refused')) reload();
  });

  // The tablet's language applies until the room's is known.
  speech.use('auto').catch(() => {});
</script>

{#if $health === 'refused' || !keyring.key}
  <Lazy load={() => import('../access/Pairing.svelte')} props={{ place, keyring }} />
{:else if $room}
  <Shell {place} {call} {now} {refresh} room={$room} health={$health} replies={$replies} />
{:else}
  <main class="whole-page">
    <h1 class="unseen">Roomdeck</h1>
    {#if $health === 'down'}
      <Empty icon={WifiOff} title={t.status.offline} hint={t.link.gateway} />
    {:else}
      <Empty busy title={t.status.connecting} />
    {/if}
  </main>
{/if}
