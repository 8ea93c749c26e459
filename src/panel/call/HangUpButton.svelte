<script lang="ts">
  import PhoneOff from '~icons/lucide/phone-off';
  import { usePanel } from '../link/panel.svelte.ts';
  import { t } from '../text/text.svelte.ts';
  import Button from '../ui/Button.svelte';
  import type { Dialer } from './dialer.svelte.ts';

  const { dialer }: { dialer: Dialer } = $props();
  const panel = usePanel();
</script>

<div>
  <Button
    icon={PhoneOff}
    large
    tone="stop"
    busy={dialer.snapshot.hasTag('hangingUp')}
    disabled={!panel.ready}
    onclick={() => dialer.send({ type: 'hangUp' })}
  >
    {t.call.hangUp}
  </Button>
</div>

<style>
  div {
    display: grid;
  }

  div :global(button.large) {
    padding: 0 var(--space);
  }

  @media (max-width: 600px) {
    div :global(button.large) {
      --icon: calc(1.5 * var(--unit));
      flex-direction: column;
      gap: 2px;
      font-size: var(--small-label);
    }
  }
</style>
