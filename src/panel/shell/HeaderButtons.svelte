<script lang="ts">
  import BellOff from '~icons/lucide/bell-off';
  import Moon from '~icons/lucide/moon';
  import { useCommand } from '../link/useCommand.ts';
  import { usePanel } from '../link/panel.svelte.ts';
  import { ssh } from '../text/ssh.ts';
  import Button from '../ui/Button.svelte';
  import { switchDoNotDisturb, switchSleep } from './requests.ts';
  import SleepScreen from './SleepScreen.svelte';
  import { workingLink } from '../link/workingLink.ts';

  const panel = usePanel();
  const link = $derived(workingLink(panel));
  const isOn = $derived(link?.doNotDisturb === true);
  const switching = useCommand(switchDoNotDisturb, {
    failure: () => ssh.doNotDisturb.failed,
    onDone: (_, on) => panel.tell(on ? ssh.doNotDisturb.on : ssh.doNotDisturb.off),
  });
  const sleeping = useCommand(switchSleep, { failure: () => ssh.sleep.failed });
</script>

{#snippet name()}<span>{ssh.doNotDisturb.name}</span>{/snippet}

{#if link}
  <div class="row" class:on={isOn}>
    <Button
      icon={BellOff}
      tone={isOn ? 'accent' : 'quiet'}
      aria-label={ssh.doNotDisturb.name}
      aria-pressed={isOn}
      busy={switching.busy}
      onclick={() => switching.run(!isOn)}
      children={isOn ? name : undefined}
    />
    <Button
      icon={Moon}
      tone="quiet"
      aria-label={ssh.sleep.action}
      disabled={panel.busy}
      busy={sleeping.busy}
      onclick={() => sleeping.run(true)}
    />
    <SleepScreen />
  </div>
{/if}

<style>
  /* At the end, so that a longer status moves neither button. */
  div {
    flex: none;
    order: 1;
    gap: 0;
  }

  /* A room that takes no calls is not "ready". */
  .on ~ :global([data-status='ready']) {
    display: none;
  }

  /* Where space is short, a notice comes first, then this label, then "Report a problem". */
  @media (max-width: 1100px) {
    div {
      --label: 18px;
    }

    :global(.notice) ~ div span,
    :global(.notice) ~ div ~ :global(time),
    .on ~ :global(button span) {
      display: none;
    }
  }

  /* An upright tablet has no room for the label, the status and the clock together. */
  @media (max-width: 900px) and (orientation: portrait) {
    .on ~ :global(time) {
      display: none;
    }
  }

  /* A phone shows the time itself. */
  @media (max-width: 600px) {
    div {
      --label: 14px;
    }

    div ~ :global(time),
    :global(.notice) ~ div > :global([data-tone='quiet']) {
      display: none;
    }

    .on ~ :global([role='status']) {
      position: absolute;
      clip-path: inset(50%);
    }
  }
</style>
