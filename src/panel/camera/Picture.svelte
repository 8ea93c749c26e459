<script lang="ts">
  import ImageOff from '~icons/lucide/image-off';
  import VideoOff from '~icons/lucide/video-off';
  import type { RoomCamera } from '../../room/cameras.ts';
  import Lazy from '../ui/Lazy.svelte';
  import { usePanel } from '../link/panel.svelte.ts';
  import { workingLink } from '../link/workingLink.ts';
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
  {#if side === 'near' && workingLink(panel)}
    <Lazy load={() => import('./CameraOptions.svelte')} props={{ camera }} />
  {/if}
</div>

<style>
  .picture {
    position: relative;
    display: flex;
    flex: 1;
    min-height: calc(6 * var(--unit));
    --empty-title: var(--label);
    font-size: var(--small-label);
    border-radius: var(--radius);
    background: var(--surface);
    overflow: hidden;
  }

  @media (max-width: 600px), (max-height: 700px) {
    .picture :global(.empty > svg) {
      display: none;
    }
  }

  p {
    position: absolute;
    top: calc(0.75 * var(--unit));
    left: calc(0.75 * var(--unit));
    max-width: calc(100% - 1.5rem);
    padding: 4px calc(0.75 * var(--unit));
    border-radius: var(--unit);
    background: var(--surface);
  }
</style>
