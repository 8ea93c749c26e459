<script lang="ts">
  import ImageOff from '~icons/lucide/image-off';
  import { useActor } from '@xstate/svelte';
  import { usePanel } from '../link/panel.svelte.ts';
  import { t } from '../text/text.svelte.ts';
  import BlobImage from '../ui/BlobImage.svelte';
  import Empty from '../ui/Empty.svelte';
  import { pictureMachine } from './pictureMachine.ts';
  import { readPicture } from './requests.ts';

  /** Shows the camera's picture, and refreshes it while mounted. */
  const { side, moving }: { side: 'near' | 'far'; moving: boolean } = $props();

  const panel = usePanel();
  const preset = $derived(panel.room.activePreset);
  const { snapshot, send } = useActor(pictureMachine, {
    input: { fetch: (signal) => readPicture({ call: panel.call, signal }, side) },
  });
  const picture = $derived($snapshot.context.picture);

  let mounted = false;
  $effect(() => {
    void preset;
    if (moving || mounted) send({ type: 'moved', moving });
    mounted = true;
  });
</script>

{#if picture}
  <BlobImage blob={picture} alt={t.camera.picture} />
{:else if $snapshot.context.error}
  <Empty icon={ImageOff} title={t.camera.noPicture} hint={t.camera.noPictureHint} />
{:else}
  <Empty busy title={t.common.loading} />
{/if}
