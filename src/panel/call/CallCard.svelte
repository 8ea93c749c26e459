<script lang="ts">
  import Activity from '~icons/lucide/activity';
  import Grip from '~icons/lucide/grip';
  import UserPlus from '~icons/lucide/user-plus';
  import Webcam from '~icons/lucide/webcam';
  import { idOf, steerable } from '../camera/steerable.ts';
  import { usePanel } from '../link/panel.svelte.ts';
  import { formatDuration } from '../text/format.ts';
  import { t } from '../text/text.svelte.ts';
  import Avatar from '../ui/Avatar.svelte';
  import Button from '../ui/Button.svelte';
  import CallFacts from './CallFacts.svelte';
  import Participants from './Participants.svelte';
  import QualityDialog from './QualityDialog.svelte';
  import TonesDialog from './TonesDialog.svelte';

  const panel = usePanel();
  const connected = $derived(panel.parties.filter((party) => party.phase === 'connected'));
  const several = $derived(panel.parties.length > 1);
  const name = $derived(
    several ? t.call.others(panel.parties.length) : panel.parties[0]?.name || t.call.unknownCaller,
  );
  const since = $derived(Math.min(...connected.map((party) => party.since ?? Infinity)));
  const farCamera = $derived(steerable(panel.room).find((camera) => camera.side === 'far'));
  const conferenceId = $derived(connected[0]?.conferenceId);

  let open = $state<'tones' | 'quality'>();
  const onclose = (): void => (open = undefined);

  function steerTheirs(): void {
    panel.steered = farCamera && idOf(farCamera);
    panel.screen = 'camera';
  }
</script>

<section class="card stack grow" class:several aria-label={t.status.inCall}>
  <div class="who row">
    <Avatar {name} group={several} />
    <div>
      <h2 class="two-lines">{name}</h2>
      <p class="state dim">
        {#if connected.length === 0}
          {t.status.calling}
        {:else}
          {t.call.connected}
          {#if since !== Infinity}· <span role="timer">
              {formatDuration(panel.now - since)}
            </span>{/if}
        {/if}
      </p>
    </div>
  </div>
  <CallFacts {connected} />
  {#if several}<Participants />{/if}

  {#if conferenceId !== undefined}
    <div class="tools">
      <Button icon={Grip} onclick={() => (open = 'tones')}>{t.call.tones}</Button>
      {#if panel.room.calls?.canAdd && !panel.takenOverBy}
        <Button icon={UserPlus} onclick={() => (panel.screen = 'dial')}>{t.call.add}</Button>
      {/if}
      {#if farCamera}<Button icon={Webcam} onclick={steerTheirs}>{t.call.farCamera}</Button>{/if}
      <Button icon={Activity} onclick={() => (open = 'quality')}>{t.quality.title}</Button>
    </div>
    {#if open === 'tones'}
      <TonesDialog {onclose} />
    {:else if open === 'quality'}
      <QualityDialog {conferenceId} {onclose} />
    {/if}
  {/if}
</section>

<style>
  section {
    --avatar: calc(var(--main-target) * 0.875);
    min-height: auto;
    background: linear-gradient(150deg, var(--accent-wash), var(--surface) 70%);
  }

  .several {
    --headline: var(--title);
  }

  .who {
    gap: var(--unit);
  }

  h2 {
    font-size: var(--headline);
    line-height: 1.15;
  }

  .state {
    font-size: calc(1rem + var(--space) / 2);
  }

  .tools {
    --target: calc(4.5 * var(--unit));
    --label: calc(1.125 * var(--unit));
    display: grid;
    grid-auto-columns: minmax(min-content, 1fr);
    grid-auto-flow: column;
    gap: var(--space);
    margin-top: auto;
  }

  .tools > :global(button[data-tone]) {
    flex-direction: column;
    gap: 4px;
    padding: 4px;
  }

  @media (min-height: 701px) and (min-width: 601px) {
    section:not(.several) {
      --avatar: calc(6 * var(--unit));
    }

    section:not(.several) .who {
      flex-direction: column;
      margin-top: auto;
      text-align: center;
    }

    section:not(.several) h2 {
      text-align: center;
    }

    section:not(.several) > :global(ul) {
      justify-content: center;
    }
  }

  @media (max-width: 1100px) {
    .tools {
      --target: 64px;
      --label: 14px;
    }
  }

  @media (max-width: 600px) {
    .tools {
      grid-template-columns: 1fr 1fr;
      grid-auto-flow: row;
    }
  }

  /* The tools come before what may grow, which scrolls. */
  @media (max-height: 520px) {
    .who,
    .tools {
      order: -1;
    }

    .tools {
      --target: 56px;
      margin-top: 0;
    }
  }
</style>
