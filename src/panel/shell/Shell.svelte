<script lang="ts">
  import { untrack } from 'svelte';
  import type { Call } from '../../videoos/operation.ts';
  import type { Place } from '../access/place.ts';
  import Reminder from '../calendar/Reminder.svelte';
  import { provideDialer } from '../call/dialer.svelte.ts';
  import IncomingCall from '../call/IncomingCall.svelte';
  import Kiosk from '../kiosk/Kiosk.svelte';
  import type { Health, RoomView } from '../link/linkMachine.ts';
  import LinkNotice from '../link/LinkNotice.svelte';
  import { t } from '../text/text.svelte.ts';
  import Notice from '../ui/Notice.svelte';
  import Dock from './Dock.svelte';
  import Header from './Header.svelte';
  import Navigation from './Navigation.svelte';
  import { Panel, providePanel } from './panel.svelte.ts';
  import Screens from './Screens.svelte';
  import Toast from './Toast.svelte';

  interface Props {
    place: Place;
    call: Call;
    room: RoomView;
    health: Health;
    now(): number;
  }

  const link: Props = $props();
  const panel = providePanel(untrack(() => new Panel(link.place, link.call, link)));
  const dialer = provideDialer(panel);
</script>

<div class="shell">
  <Header />
  {#if !panel.guest}<Navigation />{/if}
  <main class="stack" class:shielded={dialer.shielded}>
    <LinkNotice />
    {#if panel.inCall && panel.room.audio?.microphones === 0}
      <Notice danger text={t.microphone.missing} />
    {/if}
    {#if panel.started}
      <Reminder />
      {#key panel.visit}<Screens />{/key}
    {/if}
    <Toast />
  </main>
  <Dock />
</div>
<Kiosk />
<IncomingCall />

<style>
  .shell {
    display: grid;
    grid-template:
      'nav header' auto
      'nav main' minmax(0, 1fr)
      'nav dock' auto / auto minmax(0, 1fr);
    height: 100%;
    padding: env(safe-area-inset-top) env(safe-area-inset-right) env(safe-area-inset-bottom)
      env(safe-area-inset-left);
  }

  main {
    position: relative;
    grid-area: main;
    padding: 0 var(--pad) var(--gap);
  }

  @media (orientation: portrait) {
    .shell {
      grid-template: 'header' auto 'main' minmax(0, 1fr) 'dock' auto 'nav' auto / minmax(0, 1fr);
    }
  }
</style>
