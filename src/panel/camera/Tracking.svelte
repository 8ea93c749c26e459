<script lang="ts">
  import { useCommand } from '../link/useCommand.ts';
  import { usePanel } from '../link/panel.svelte.ts';
  import { t } from '../text/text.svelte.ts';
  import Choice from '../ui/Choice.svelte';
  import { setTracking } from './requests.ts';

  const { index }: { index: number } = $props();
  const panel = usePanel();
  const command = useCommand(setTracking, { failure: () => t.camera.trackingFailed });
  // Without SSH the device cannot be asked, so this is undefined until a panel has set it.
  const on = $derived(panel.room.tracking[index]);
  const hint = $derived(on === undefined ? 'trackingUnknown' : on ? 'trackingOn' : 'trackingOff');
</script>

<div class="row wrap">
  <h2>{t.camera.tracking}</h2>
  <Choice
    label={t.camera.tracking}
    options={[
      [true, t.camera.on],
      [false, t.camera.off],
    ]}
    value={on}
    disabled={!panel.ready}
    repeatable
    onchange={(wanted) => command.run(index, wanted === true)}
  />
  <p
    class="dim grow"
    role="status"
    data-on={t.camera.trackingOn}
    data-unknown={t.camera.trackingUnknown}
  >
    <span>{t.camera[hint]}</span>
  </p>
</div>

<style>
  div {
    flex: none;
    gap: 0 calc(1.5 * var(--space));
    font-size: var(--label);
  }

  p {
    display: grid;
    flex-basis: 11em;
    align-items: center;
    font-size: var(--small-label);
    line-height: 1.1;
  }

  /* The row is as tall as its longest text, so that a tap does not move the choice. */
  p::before,
  p::after,
  span {
    grid-area: 1 / 1;
  }

  p::before {
    content: attr(data-on);
    visibility: hidden;
  }

  p::after {
    content: attr(data-unknown);
    visibility: hidden;
  }
</style>
