<script lang="ts">
  import ImageOff from '@lucide/svelte/icons/image-off';
  import VideoOff from '@lucide/svelte/icons/video-off';
  import type { RoomCamera } from '../../room/cameras.ts';
  import { usePanel } from '../shell/panel.svelte.ts';
  import { t } from '../text/text.svelte.ts';
  import Empty from '../ui/Empty.svelte';
  import Snapshot from './Snapshot.svelte';

  interface Props {
    camera: RoomCamera;
    /** The name of the camera in use, when another one is being steered. */
    showing: string | undefined;
    moving: boolean;
  }

  const { camera, showing, moving }: Props = $props();
  const panel = usePanel();
  const side = $derived(camera.side);

  let visibility = $state(document.visibilityState);
  // Unknown counts as hidden for the room's own video.
  const hidden = $derived(
    side === 'near' ? panel.room.video?.hidden : Boolean(panel.room.farVideo?.hidden),
  );
</script>

<svelte:document bind:visibilityState={visibility} />

<div class="picture">
  {#if hidden}
    <Empty icon={VideoOff} title={t.camera.pictureOff} />
  {:else if hidden === false && panel.ready && visibility !== 'hidden'}
    {#key side}<Snapshot {side} {moving} />{/key}
    {#if showing}<p class="one-line">{t.camera.pictureOf(showing)}</p>{/if}
  {:else}
    <Empty icon={ImageOff} title={t.camera.noPicture} hint={t.camera.noPictureHint} />
  {/if}
</div>

<style>
  .picture {
    position: relative;
    display: flex;
    flex: 1;
    min-height: 10rem;
    border-radius: var(--radius);
    background: var(--surface);
    overflow: hidden;
  }

  p {
    position: absolute;
    top: 0.75rem;
    left: 0.75rem;
    max-width: calc(100% - 1.5rem);
    padding: 0.25rem 0.75rem;
    border-radius: 1rem;
    background: var(--surface);
    font-size: var(--caption);
  }
</style>
