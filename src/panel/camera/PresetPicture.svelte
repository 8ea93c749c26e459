<script lang="ts">
  import { useWatch } from '../link/requests.ts';
  import { usePanel } from '../shell/panel.svelte.ts';
  import BlobImage from '../ui/BlobImage.svelte';
  import { presetPicture } from './presetPictures.ts';

  const { index, token }: { index: number; token: string } = $props();
  const picture = useWatch(usePanel().call, (call) => presetPicture(call, index, token));
</script>

{#if picture.value}<BlobImage blob={picture.value} alt="" />{/if}
