<script lang="ts">
  import ScanFace from '~icons/lucide/scan-face';
  import SwitchCamera from '~icons/lucide/switch-camera';
  import type { RoomCamera } from '../../room/cameras.ts';
  import { MAX_CAMERA_INDEX } from '../../videoos/sshValues.ts';
  import { useCommand } from '../link/useCommand.ts';
  import { usePanel } from '../link/panel.svelte.ts';
  import { ssh } from '../text/ssh.ts';
  import Button from '../ui/Button.svelte';
  import FramingDialog from './FramingDialog.svelte';
  import { chooseCamera } from './requests.ts';

  /** `camera` is the one being steered, which need not be the one in use. */
  const { camera }: { camera: RoomCamera } = $props();
  const panel = usePanel();
  const choosing = useCommand(chooseCamera, { failure: () => ssh.camera.failed });
  const canChoose = $derived(
    !camera.selected && camera.index <= MAX_CAMERA_INDEX && (panel.room.cameras?.length ?? 0) > 1,
  );
  let isOpen = $state(false);
</script>

<div class="row">
  {#if canChoose}
    <Button
      icon={SwitchCamera}
      tone="accent"
      busy={choosing.busy}
      onclick={() => choosing.run(camera.index)}
    >
      {ssh.camera.use}
    </Button>
  {/if}
  <Button icon={ScanFace} aria-label={ssh.camera.options} onclick={() => (isOpen = true)}>
    {#if !canChoose}<span>{ssh.camera.options}</span>{/if}
  </Button>
</div>

{#if isOpen}<FramingDialog onclose={() => (isOpen = false)} />{/if}

<style>
  /* On the picture, so that the screen needs no more room than without SSH. */
  div {
    position: absolute;
    right: var(--space);
    bottom: var(--space);
    left: var(--space);
    justify-content: flex-end;
  }

  div > :global(button[data-tone='accent']) {
    flex: 0 1 auto;
  }

  @media (max-width: 600px), (max-height: 520px) {
    div {
      --label: 16px;
      right: 4px;
      bottom: 4px;
    }

    span {
      display: none;
    }
  }
</style>
