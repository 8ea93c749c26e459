<script lang="ts">
  import { untrack } from 'svelte';
  import { provideDialer, type Dialer } from '../call/dialer.svelte.ts';
  import IncomingCall from '../call/IncomingCall.svelte';
  import HomeScreen from '../home/HomeScreen.svelte';
  import Kiosk from '../kiosk/Kiosk.svelte';
  import Header from './Header.svelte';
  import Lazy from '../ui/Lazy.svelte';
  import { ESSENTIALS } from '../kiosk/essentials.ts';
  import { afterPaint } from '../ui/loading.svelte.ts';
  import { usePanel } from '../link/panel.svelte.ts';
  import Toast from './Toast.svelte';

  // Everything but the dock and the navigation. It loads after the dock's first frame.
  const { ondialer }: { ondialer(dialer: Dialer): void } = $props();
  const panel = usePanel();
  const dialer = provideDialer(panel);
  untrack(() => ondialer(dialer));
  void afterPaint().then(() => (panel.started = true));
  const screen = $derived(panel.guest ? 'camera' : panel.screen);
</script>

<Header />
<main class="stack">
  {#key panel.visit}
    <div class="stack grow scroll" class:shielded={dialer.shielded}>
      {#if screen === 'home'}
        <HomeScreen />
      {:else if screen === 'camera'}
        <Lazy load={ESSENTIALS.camera} props={{}} spinner />
      {:else if screen === 'dial'}
        <Lazy load={ESSENTIALS.dial} props={{}} spinner />
      {:else if screen === 'join'}
        <Lazy load={() => import('../join/JoinScreen.svelte')} props={{}} spinner />
      {:else if screen === 'contacts'}
        <Lazy load={() => import('../contacts/ContactsScreen.svelte')} props={{}} spinner />
      {:else if screen === 'room'}
        <Lazy load={() => import('../controls/RoomScreen.svelte')} props={{}} spinner />
      {:else}
        <Lazy load={() => import('../settings/SettingsScreen.svelte')} props={{}} spinner />
      {/if}
    </div>
  {/key}
</main>
<IncomingCall />
{#if panel.started}
  <Toast />
  <Kiosk />
{/if}

<style>
  main {
    position: relative;
    grid-area: main;
    padding: 0 var(--pad) var(--gap);
  }
</style>
