<script lang="ts">
  import Phone from '~icons/lucide/phone';
  import PhoneOff from '~icons/lucide/phone-off';
  import type { Party } from '../../room/calls.ts';
  import { usePanel } from '../link/panel.svelte.ts';
  import { explain, t } from '../text/text.svelte.ts';
  import Avatar from '../ui/Avatar.svelte';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';
  import Overlay from '../ui/Overlay.svelte';
  import { useDialer } from './dialer.svelte.ts';

  const { caller }: { caller: Party } = $props();
  const panel = usePanel();
  const dialer = useDialer();
  const id = $props.id();
  const response = $derived(dialer.snapshot.context.response);
  const busy = $derived(dialer.snapshot.hasTag('responding'));

  const respond = (answer: boolean): void =>
    dialer.send({ type: 'respond', id: caller.id, answer });
</script>

<!-- Without `onclose`, Escape cannot hide a call that still rings. Neither button has the focus at first. -->
<Overlay labelledby="{id}-title {id}-name" size="full">
  <div class="stack" tabindex="-1">
    <p id="{id}-title" class="eyebrow">{t.status.ringing}</p>
    <div class="pulse"><Avatar name={caller.name} /></div>
    <h2 id="{id}-name" class="two-lines">{caller.name || t.call.unknownCaller}</h2>
    {#if caller.address !== caller.name}<p class="dim one-line">{caller.address}</p>{/if}
    {#if panel.inCall}<p>{t.call.second}</p>{/if}
    {#if response?.error}
      {@const what = response.answer ? t.call.answerFailed : t.call.declineFailed}
      <Notice danger text="{what} {explain(response.error)}" />
    {/if}
    <div class="answers" class:shielded={dialer.shielded}>
      <Button
        icon={PhoneOff}
        large
        tone="stop"
        busy={busy && !response?.answer}
        onclick={() => respond(false)}
      >
        {t.call.decline}
      </Button>
      <Button
        icon={Phone}
        large
        tone="go"
        busy={busy && response?.answer}
        onclick={() => respond(true)}
      >
        {t.call.answer}
      </Button>
    </div>
  </div>
</Overlay>

<style>
  .stack {
    --avatar: min(7 * var(--unit), 14vh);
    align-items: center;
    justify-content: center;
    min-height: auto;
    padding: var(--pad);
    outline: none;
    background: radial-gradient(circle at 50% 35%, var(--accent-wash), var(--ground) 65%);
    text-align: center;
  }

  .eyebrow {
    font-size: var(--label);
  }

  .pulse {
    margin: var(--gap);
    border-radius: 50%;
    box-shadow: 0 0 0 0.125rem var(--accent);
    animation: pulse 1.6s ease-out infinite;
  }

  h2 {
    flex: none;
    max-width: calc(40 * var(--unit));
    font-size: calc(var(--headline) * 1.25);
    line-height: 1.15;
    text-align: center;
  }

  p {
    flex: none;
    max-width: 100%;
  }

  .answers {
    --main-target: calc(var(--target) + 4 * var(--space));
    position: sticky;
    bottom: var(--pad);
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: var(--unit);
    width: min(32 * var(--unit), 100%);
    margin-top: var(--pad);
  }

  /* Out of the flow, so that a failure does not move the answers. */
  .stack > :global(.notice) {
    position: absolute;
    top: var(--gap);
  }

  @media (max-width: 600px) {
    .answers > :global(button.large) {
      flex-direction: column;
      padding: 0;
    }
  }

  @keyframes pulse {
    to {
      box-shadow: 0 0 0 1.5rem transparent;
    }
  }
</style>
