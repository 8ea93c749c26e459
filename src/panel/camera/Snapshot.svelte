<script lang="ts">
  import ImageOff from '@lucide/svelte/icons/image-off';
  import { useActor } from '@xstate/svelte';
  import { getSnapshot } from '../../videoos/areas/cameras.ts';
  import { usePanel } from '../shell/panel.svelte.ts';
  import { t } from '../text/text.svelte.ts';
  import BlobImage from '../ui/BlobImage.svelte';
  import Empty from '../ui/Empty.svelte';
  import { pictureMachine } from './pictureMachine.ts';

  /** Fetches for as long as it is mounted. */
  const { side, moving }: { side: 'near' | 'far'; moving: boolean } = $props();

  const panel = usePanel();
  const preset = $derived(panel.room.activePreset);
  const { snapshot, send } = useActor(pictureMachine, {
    input: { fetch: (signal) => panel.call(getSnapshot, `${side}_image_1.jpg`, { signal }) },
  });
  const picture = $derived($snapshot.context.picture);

  let mounted = false;
  $effect(() => {
    void preset;
    if (moving || mounted) send({ type: 'stirred', moving });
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
