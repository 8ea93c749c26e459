<script lang="ts">
  import { startTracking, stopTracking } from '../../videoos/areas/cameras.ts';
  import { useCommand } from '../link/requests.ts';
  import { usePanel } from '../shell/panel.svelte.ts';
  import { t } from '../text/text.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Switch from '../ui/Switch.svelte';

  const { index }: { index: number } = $props();
  const panel = usePanel();
  const command = useCommand(panel.call);
  const on = $derived(panel.room.tracking[index] === true);

  function set(wanted: boolean): void {
    command.run((call) => call(wanted ? startTracking : stopTracking, index), {
      onError: (error) => panel.complain(t.camera.trackingFailed, error),
    });
  }
</script>

<div class="row wrap">
  <Switch label={t.camera.tracking} checked={on} disabled={!panel.ready} onchange={set} />
  <p class="caption grow" role="status">{on ? t.camera.trackingOn : t.camera.trackingOff}</p>
  {#if on}
    <Button disabled={!panel.ready} onclick={() => set(false)}>{t.camera.turnOff}</Button>
  {/if}
</div>

<style>
  div {
    flex: none;
    gap: 0 0.75rem;
  }

  p {
    flex-basis: 7rem;
  }
</style>
