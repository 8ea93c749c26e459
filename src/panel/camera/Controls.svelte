<script lang="ts">
  import Flower from '~icons/lucide/flower-2';
  import Mountain from '~icons/lucide/mountain';
  import ZoomIn from '~icons/lucide/zoom-in';
  import ZoomOut from '~icons/lucide/zoom-out';
  import { useActorRef, useSelector } from '@xstate/svelte';
  import { untrack, type ComponentProps } from 'svelte';
  import type { RoomCamera } from '../../room/cameras.ts';
  import { usePanel } from '../link/panel.svelte.ts';
  import { t } from '../text/text.svelte.ts';
  import Joystick from './Joystick.svelte';
  import { directionOf, joystickMachine } from './joystickMachine.ts';
  import { moveRequestFor } from './requests.ts';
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
  const move = untrack(() => moveRequestFor(panel.call, camera));
  const stick = useActorRef(joystickMachine, { input: { move } });
  const direction = useSelector(stick, directionOf);
  // Props are passed one by one. With a spread, any change would reattach `hold` and end the move.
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
    --stick: clamp(11 * var(--unit), 100vh - 31 * var(--unit), 18 * var(--unit));
    --rocker: calc(4.5 * var(--unit));
    flex: 1 0 auto;
    justify-content: center;
    gap: var(--gap);
  }

  @media (max-width: 1100px), (max-height: 700px) {
    .controls {
      --stick: clamp(176px, 100vh - 408px, 240px);
      --rocker: 64px;
    }
  }

  @media (max-height: 520px) {
    .controls {
      --stick: min(100vh - 184px, var(--controls) - 88px);
    }
  }

  @media (orientation: portrait) {
    .controls {
      --stick: min(16 * var(--unit), 24vh, 100vw - 144px);
    }
  }

  @media (max-width: 600px), (max-height: 520px) {
    .three {
      --stick: min(var(--controls) - 124px, 100vw - 168px, 200px);
      --rocker: 52px;
      gap: 4px;
    }
  }
</style>
