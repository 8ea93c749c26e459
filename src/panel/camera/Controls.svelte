<script lang="ts">
  import Flower from '@lucide/svelte/icons/flower-2';
  import Mountain from '@lucide/svelte/icons/mountain';
  import ZoomIn from '@lucide/svelte/icons/zoom-in';
  import ZoomOut from '@lucide/svelte/icons/zoom-out';
  import { useActorRef, useSelector } from '@xstate/svelte';
  import { untrack, type ComponentProps } from 'svelte';
  import type { RoomCamera } from '../../room/cameras.ts';
  import { moveFar, moveNear } from '../../videoos/areas/cameras.ts';
  import { usePanel } from '../shell/panel.svelte.ts';
  import { t } from '../text/text.svelte.ts';
  import Joystick from './Joystick.svelte';
  import { directionOf, joystickMachine } from './joystickMachine.ts';
  import Rocker from './Rocker.svelte';

  /** One per camera: choosing another unmounts it, which stops its move. */
  const { camera, onmove }: { camera: RoomCamera; onmove(moving: boolean): void } = $props();

  type Ends = ComponentProps<typeof Rocker>['ends'];
  const ZOOM: Ends = [
    ['MOVE_ZOOMIN', ZoomIn],
    ['MOVE_ZOOMOUT', ZoomOut],
  ];
  const FOCUS: Ends = [
    ['MOVE_FOCUSFAR', Mountain],
    ['MOVE_FOCUSNEAR', Flower],
  ];

  const panel = usePanel();
  const { side, index } = untrack(() => camera);
  const stick = useActorRef(joystickMachine, {
    input: {
      move: (command, options) =>
        panel.call(side === 'near' ? moveNear : moveFar, index, command, options),
    },
  });
  const direction = useSelector(stick, directionOf);
  // Given one by one: through a spread, each change would attach the holds anew and let go of them.
  const disabled = $derived(!panel.ready);

  stick.on('failed', ({ error }) => panel.complain(t.camera.moveFailed, error));
  $effect(() => void (panel.ready || stick.send({ type: 'halt' })));
  $effect(() => {
    onmove($direction !== null);
    return () => onmove(false);
  });
</script>

<div class="controls row" class:three={camera.focuses}>
  {#if camera.turns}<Joystick {stick} direction={$direction} {disabled} />{/if}
  {#if camera.zooms}<Rocker
      {stick}
      direction={$direction}
      {disabled}
      label={t.camera.zoom}
      ends={ZOOM}
    />{/if}
  {#if camera.focuses}<Rocker
      {stick}
      direction={$direction}
      {disabled}
      label={t.camera.focus}
      ends={FOCUS}
    />{/if}
  {#if !camera.turns && !camera.zooms}<p class="dim">{t.camera.fixed}</p>{/if}
</div>

<style>
  .controls {
    --stick: clamp(11rem, 100vh - 34rem, 18rem);
    --rocker: 4.5rem;
    flex: 1 0 auto;
    justify-content: center;
    gap: 1rem;
  }

  @media (max-height: 700px) {
    .controls {
      --stick: clamp(11rem, 100vh - 25.5rem, 16rem);
      --rocker: 4rem;
    }
  }

  @media (orientation: portrait) {
    .controls {
      --stick: min(16rem, 100vw - 10rem);
    }
  }

  @media (max-width: 600px) {
    .controls {
      --stick: min(13rem, 100vw - 9rem);
      --rocker: 4rem;
    }

    .three {
      --stick: min(13rem, 100vw - 12rem);
      --rocker: 3.5rem;
      gap: 0.5rem;
    }
  }
</style>
