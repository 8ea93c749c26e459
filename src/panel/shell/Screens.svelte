<script lang="ts">
  import HomeScreen from '../home/HomeScreen.svelte';
  import Lazy from './Lazy.svelte';
  import { ESSENTIALS } from './loading.svelte.ts';
  import { usePanel } from './panel.svelte.ts';

  const panel = usePanel();
  const screen = $derived(panel.guest ? 'camera' : panel.screen);
</script>

<div class="stack grow scroll">
  {#if screen === 'home'}
    <HomeScreen />
  {:else if screen === 'camera'}
    <Lazy load={ESSENTIALS.camera} props={{}} spinner />
  {:else if screen === 'dial'}
    <Lazy load={ESSENTIALS.dial} props={{}} spinner />
  {:else if screen === 'contacts'}
    <Lazy load={() => import('../contacts/ContactsScreen.svelte')} props={{}} spinner />
  {:else}
    <Lazy load={() => import('../settings/SettingsScreen.svelte')} props={{}} spinner />
  {/if}
</div>
