<script lang="ts">
  import CameraOff from '@lucide/svelte/icons/camera-off';
  import type { RoomCamera } from '../../room/cameras.ts';
  import { usePanel } from '../shell/panel.svelte.ts';
  import { t } from '../text/text.svelte.ts';
  import Choice from '../ui/Choice.svelte';
  import Empty from '../ui/Empty.svelte';
  import Controls from './Controls.svelte';
  import Picture from './Picture.svelte';
  import PresetGrid from './PresetGrid.svelte';
  import { idOf, steerable } from './steerable.ts';
  import Tracking from './Tracking.svelte';

  const panel = usePanel();
  const cameras = $derived(steerable(panel.room));
  const camera = $derived(
    cameras.find((one) => idOf(one) === panel.steered) ??
      cameras.find((one) => one.side === 'near' && one.selected) ??
      cameras[0],
  );
  const inUse = $derived(cameras.find((one) => one.side === camera?.side && one.selected));
  const why = $derived(panel.whyUnknown('cameras'));
  let moving = $state(false);

  function nameOf({ side, name, index }: RoomCamera): string {
    const own = name || t.camera.numbered(index);
    if (side === 'near') return own;
    return cameras.filter((one) => one.side === 'far').length > 1
      ? t.camera.farNamed(own)
      : t.camera.far;
  }
</script>

<div class="stage" class:guest={panel.guest}>
  {#if camera}
    <div class="stack">
      {#if !panel.guest}
        <Picture
          {camera}
          {moving}
          showing={inUse && inUse !== camera ? nameOf(inUse) : undefined}
        />
      {/if}
      {#if camera.trackable}<Tracking index={camera.index} />{/if}
    </div>
    <div class="card stack">
      {#if cameras.length > 1}
        <Choice
          label={t.camera.choose}
          options={cameras.map((one) => [idOf(one), nameOf(one)] as const)}
          value={idOf(camera)}
          onchange={(id) => (panel.steered = id)}
        />
      {/if}
      {#key idOf(camera)}<Controls {camera} onmove={(now) => (moving = now)} />{/key}
    </div>
  {:else}
    <div class="card stack absent">
      {#if panel.room.cameras}
        <Empty icon={CameraOff} title={t.camera.none} hint={t.camera.noneHint} />
      {:else if why}
        <Empty icon={CameraOff} title={t.camera.unknown} hint={why} />
      {:else}
        <Empty busy title={t.common.loading} />
      {/if}
    </div>
  {/if}
</div>
<PresetGrid />

<style>
  .stage {
    display: grid;
    flex: 1 0 auto;
    grid-template-columns: minmax(0, 1fr) 31rem;
    gap: var(--gap);
  }

  .card {
    padding: var(--gap);
  }

  .absent {
    grid-column: 1 / -1;
  }

  @media (max-width: 1100px) {
    .stage {
      grid-template-columns: minmax(0, 1fr) 26rem;
    }
  }

  @media (orientation: portrait) {
    .stage {
      grid-template: 1fr auto / minmax(0, 1fr);
    }
  }

  /* Guests get no picture, so the controls take its place. */
  .stage.guest {
    grid-template: auto 1fr / minmax(0, 1fr);
  }
</style>
