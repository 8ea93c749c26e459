<script lang="ts">
  import type { Keyring } from '../access/keyring.svelte.ts';
  import Pairing from '../access/Pairing.svelte';
  import type { Place } from '../link/place.ts';
  import { s } from '../text/staff.ts';
  import { speech } from '../text/text.svelte.ts';
  import { matches } from '../ui/media.svelte.ts';
  import Rooms from './Rooms.svelte';

  const { place, keyring }: { place: Place; keyring: Keyring } = $props();

  // No one room's options apply here, so the browser chooses theme and language.
  const prefersLight = matches('(prefers-color-scheme: light)');
  $effect(() => {
    document.documentElement.dataset.theme = prefersLight.current ? 'light' : 'dark';
  });
  speech.use('auto').catch(() => {});
</script>

<svelte:head><title>{s.overview.title} · Roomdeck</title></svelte:head>

{#snippet pairing()}<Pairing {place} {keyring} />{/snippet}

{#if keyring.key}
  <Rooms {place} {keyring} key={keyring.key} refused={pairing} />
{:else}
  {@render pairing()}
{/if}
