<script lang="ts">
  import CameraOff from '~icons/lucide/camera-off';
  import type { RoomCamera } from '../../room/cameras.ts';
  import { usePanel } from '../link/panel.svelte.ts';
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
    <div class="view stack scroll">
      {#if !panel.guest}
        <Picture
          {camera}
          {moving}
          showing={inUse && inUse !== camera ? nameOf(inUse) : undefined}
        />
      {/if}
      {#if camera.trackable}<Tracking index={camera.index} />{/if}
    </div>
    {#if cameras.length > 1}
      <div class="which strip">
        <Choice
          label={t.camera.choose}
          options={cameras.map((one) => [idOf(one), nameOf(one)] as const)}
          value={idOf(camera)}
          onchange={(id) => (panel.steered = id)}
        />
      </div>
    {:else}
      <h2 class="which one-line">{nameOf(camera)}</h2>
    {/if}
    <div class="steering card stack">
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
  /* Only the view gives way or scrolls, so that the joystick and presets never move. */
  .stage {
    --controls: calc(31 * var(--unit));
    display: grid;
    flex: 1;
    grid-template: 'view which' auto 'view steering' 1fr / minmax(0, 1fr) var(--controls);
    column-gap: var(--gap);
    min-height: 0;
  }

  .view {
    grid-area: view;
  }

  .which {
    grid-area: which;
    height: var(--target);
    margin-bottom: var(--space);
  }

  .which > :global(div) {
    flex: 1 0 auto;
  }

  h2 {
    font-size: var(--label);
    line-height: var(--target);
    text-align: center;
  }

  .steering {
    grid-area: steering;
    min-height: auto;
    padding: var(--space);
  }

  .absent {
    grid-area: 1 / 1 / -1 / -1;
    overflow-y: auto;
  }

  @media (max-width: 1100px) {
    .stage {
      --controls: 416px;
    }
  }

  @media (max-height: 520px) {
    .stage {
      --controls: min(336px, 42vw);
      --fit: contain;
      grid-template-areas: 'which steering' 'view steering';
    }
  }

  @media (orientation: portrait) {
    .stage {
      grid-template: 'view' minmax(0, 1fr) 'which' auto 'steering' auto / minmax(0, 1fr);
    }

    .view {
      margin-bottom: var(--gap);
    }

    /* Guests get no picture, so the controls take its place. */
    .guest {
      grid-template-rows: minmax(0, auto) auto 1fr;
    }
  }

  @media (max-width: 600px), (max-height: 520px) {
    h2 {
      display: none;
    }
  }
</style>
