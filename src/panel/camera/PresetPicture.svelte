<script lang="ts">
  import { untrack } from 'svelte';
  import { useWatch } from '../link/useWatch.ts';
  import BlobImage from '../ui/BlobImage.svelte';
  import { presetPicture } from './presetPictures.ts';

  const { index, token }: { index: number; token: string } = $props();
  const picture = useWatch(
    presetPicture,
    untrack((): [number, string] => [index, token]),
  );
</script>

{#if picture.value}<BlobImage blob={picture.value} alt="" />{/if}
