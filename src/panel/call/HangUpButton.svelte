<script lang="ts">
  import PhoneOff from '@lucide/svelte/icons/phone-off';
  import { hangUp } from '../../videoos/areas/conferences.ts';
  import { useCommand } from '../link/requests.ts';
  import { usePanel } from '../shell/panel.svelte.ts';
  import { t } from '../text/text.svelte.ts';
  import Button from '../ui/Button.svelte';
  import { useDialer } from './dialer.svelte.ts';

  const panel = usePanel();
  const dialer = useDialer();
  const command = useCommand(panel.call);

  let asked = false;

  function end(): void {
    // The device lists a call for a moment after it has ended.
    if (asked && dialer.shielded) return;
    asked = true;
    const ids = panel.parties.map((party) => party.conferenceId);
    const conferences = ids.filter((id, at) => ids.indexOf(id) === at);
    dialer.handled(true);
    command.run((call) => Promise.all(conferences.map((id) => call(hangUp, id))), {
      onError: (error) => panel.complain(t.call.hangUpFailed, error),
    });
  }
</script>

<div>
  <Button
    icon={PhoneOff}
    large
    tone="stop"
    busy={command.busy}
    disabled={!panel.ready}
    onclick={end}
  >
    {t.call.hangUp}
  </Button>
</div>

<style>
  div {
    display: grid;
  }

  div :global(button.large) {
    padding: 0 0.5rem;
  }

  @media (max-width: 600px) {
    div :global(button.large) {
      --icon: 1.5rem;
      flex-direction: column;
      gap: 0.125rem;
      font-size: var(--caption);
    }
  }
</style>
