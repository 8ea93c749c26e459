<script lang="ts">
  import Phone from '@lucide/svelte/icons/phone';
  import PhoneOff from '@lucide/svelte/icons/phone-off';
  import type { Party } from '../../room/calls.ts';
  import { respond } from '../../videoos/areas/conferences.ts';
  import { useCommand } from '../link/requests.ts';
  import { usePanel } from '../shell/panel.svelte.ts';
  import { explain, t } from '../text/text.svelte.ts';
  import Avatar from '../ui/Avatar.svelte';
  import Button from '../ui/Button.svelte';
  import { modal } from '../ui/modal.ts';
  import Notice from '../ui/Notice.svelte';
  import { useDialer } from './dialer.svelte.ts';

  const { caller }: { caller: Party } = $props();
  const panel = usePanel();
  const dialer = useDialer();
  const command = useCommand(panel.call);
  const id = $props.id();
  let choice = $state<'ANSWER' | 'IGNORE'>();

  function choose(callActionType: 'ANSWER' | 'IGNORE'): void {
    if (command.busy || (dialer.shielded && !command.error)) return;
    const body = { id: caller.id, callActionType };
    choice = callActionType;
    dialer.handled(false);
    if (callActionType === 'ANSWER' && panel.jobs === 0) panel.screen = 'home';
    command.run((call) => call(respond, body));
  }
</script>

<!-- Escape must not hide a call that still rings. The focus starts on neither answer. -->
<dialog
  aria-labelledby="{id}-title {id}-name"
  onkeydown={(event) => event.key === 'Escape' && event.preventDefault()}
  oncancel={(event) => event.preventDefault()}
  onclose={({ currentTarget }) => currentTarget.isConnected && currentTarget.showModal()}
  {@attach modal}
>
  <div class="stack" tabindex="-1">
    <p id="{id}-title" class="eyebrow">{t.status.ringing}</p>
    <div class="pulse"><Avatar name={caller.name} /></div>
    <h2 id="{id}-name" class="two-lines">{caller.name || t.call.unknownCaller}</h2>
    {#if caller.address !== caller.name}<p class="dim one-line">{caller.address}</p>{/if}
    {#if panel.inCall}<p>{t.call.second}</p>{/if}
    {#if command.error}
      {@const what = choice === 'ANSWER' ? t.call.answerFailed : t.call.declineFailed}
      <Notice danger text="{what} {explain(command.error)}" />
    {/if}
    <div class="answers" class:shielded={dialer.shielded}>
      <Button
        icon={PhoneOff}
        large
        tone="stop"
        busy={command.busy && choice === 'IGNORE'}
        onclick={() => choose('IGNORE')}
      >
        {t.call.decline}
      </Button>
      <Button
        icon={Phone}
        large
        tone="go"
        busy={command.busy && choice === 'ANSWER'}
        onclick={() => choose('ANSWER')}
      >
        {t.call.answer}
      </Button>
    </div>
  </div>
</dialog>

<style>
  dialog {
    display: grid;
    width: 100%;
    max-width: none;
    height: 100%;
    max-height: none;
    padding: var(--pad);
    border: 0;
    background: radial-gradient(circle at 50% 35%, var(--accent-wash), var(--ground) 65%);
    color: inherit;
  }

  .stack {
    --avatar: 7rem;
    align-items: center;
    width: min(40rem, 100%);
    margin: auto;
    outline: none;
  }

  .eyebrow {
    font-size: 1.125rem;
  }

  .pulse {
    margin: 1rem;
    border-radius: 50%;
    box-shadow: 0 0 0 0.125rem var(--accent);
    animation: pulse 1.6s ease-out infinite;
  }

  h2 {
    font-size: calc(var(--headline) * 1.25);
    line-height: 1.15;
    text-align: center;
  }

  p {
    max-width: 100%;
  }

  .answers {
    --main-target: 5rem;
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: var(--pad);
    width: min(32rem, 100%);
    margin-top: 2rem;
  }

  @keyframes pulse {
    to {
      box-shadow: 0 0 0 1.5rem transparent;
    }
  }
</style>
