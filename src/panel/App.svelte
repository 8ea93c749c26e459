<script lang="ts">
  import { useActor } from '@xstate/svelte';
  import { Keyring } from './access/keyring.svelte.ts';
  import { placeOf } from './access/place.ts';
  import { recoveryMachine } from './kiosk/recoveryMachine.ts';
  import { reload } from './kiosk/reload.ts';
  import Lazy from './shell/Lazy.svelte';
  import RoomPanel from './shell/RoomPanel.svelte';
  import { t } from './text/text.svelte.ts';
  import Empty from './ui/Empty.svelte';
  import { markPressed } from './ui/pressed.ts';

  const place = placeOf(location.href);
  const keyring = new Keyring(place);
  const recovery = useActor(recoveryMachine, { input: { reload } });
</script>

<svelte:window onhashchange={() => keyring.takeFromLink()} />
<svelte:document
  onpointerdowncapture={markPressed}
  onpointerupcapture={markPressed}
  onpointercancelcapture={markPressed}
/>

<svelte:boundary onerror={(error, reset) => recovery.send({ type: 'crashed', error, reset })}>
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
