<script lang="ts">
  import { createActor, type ActorRefFrom } from 'xstate';
  import { Keyring } from './access/keyring.svelte.ts';
  import { placeOf } from './link/place.ts';
  import { recoveryMachine } from './kiosk/recoveryMachine.ts';
  import { reload } from './kiosk/reload.ts';
  import Lazy from './ui/Lazy.svelte';
  import RoomPanel from './shell/RoomPanel.svelte';
  import { t } from './text/text.svelte.ts';
  import Empty from './ui/Empty.svelte';

  const place = placeOf(location.href);
  const keyring = new Keyring(place);
  let recovery: ActorRefFrom<typeof recoveryMachine> | undefined;

  function recover(error: unknown, reset: () => void): void {
    recovery ??= createActor(recoveryMachine, { input: { reload } }).start();
    recovery.send({ type: 'crashed', error, reset });
  }
</script>

<svelte:window onhashchange={() => keyring.takeFromLink()} />

<svelte:boundary onerror={recover}>
  {#key keyring.key}
    {#if place.room === null}
      <Lazy load={() => import('./overview/Overview.svelte')} props={{ place, keyring }} />
    {:else}
      <RoomPanel {place} {keyring} />
    {/if}
  {/key}
  {#snippet failed()}
    <main class="whole-page"><Empty busy title={t.link.recovering} /></main>
  {/snippet}
</svelte:boundary>
