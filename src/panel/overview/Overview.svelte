<script lang="ts">
  import type { Keyring } from '../access/keyring.svelte.ts';
  import Pairing from '../access/Pairing.svelte';
  import type { Place } from '../access/place.ts';

  const { place, keyring }: { place: Place; keyring: Keyring } = $props();
</script>

<Pairing {place} {keyring} />
