<script lang="ts">
  import Delete from '@lucide/svelte/icons/delete';
  import Phone from '@lucide/svelte/icons/phone';
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import { useDialer } from '../call/dialer.svelte.ts';
  import { usePanel } from '../shell/panel.svelte.ts';
  import { t } from '../text/text.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Choice from '../ui/Choice.svelte';
  import Keyboard from '../ui/Keyboard.svelte';
  import Keypad from '../ui/Keypad.svelte';
  import Notice from '../ui/Notice.svelte';
  import TextField from '../ui/TextField.svelte';
  import { BACKSPACE, keepFocus, typeFrom } from '../ui/typing.ts';
  import { toDialable } from './address.ts';
  import { dialAddresses, dialTypesOf } from './request.ts';

  const panel = usePanel();
  const dialer = useDialer();
  const draft = $derived(panel.draft);

  const typed = $derived(toDialable(draft.address));
  const addresses = $derived(
    [...draft.others.filter((other) => other !== typed), typed].filter(Boolean),
  );
  const full = $derived(panel.room.calls?.canAdd === false);
  const canDialMany = $derived(panel.room.capabilities?.dialMany && !panel.inCall);

  function submit(event: Event): void {
    event.preventDefault();
    if (addresses.length === 0 || full) return;
    dialer.dial(addresses.join(', '), dialAddresses(addresses, draft.type, draft.passcode.trim()));
  }

  function addAnother(): void {
    draft.others = addresses;
    draft.address = '';
  }
</script>

<form class="stack grow" onsubmit={submit} oninput={() => dialer.dismiss()}>
  <div class="entry row">
    <TextField label={t.dial.address} large focused maxlength={500} bind:value={draft.address} />
    <Button
      icon={Delete}
      large
      aria-label={t.keys.backspace}
      onmousedown={keepFocus}
      onclick={({ currentTarget }) => typeFrom(currentTarget, BACKSPACE)}
    />
    <div class="call">
      <Button
        type="submit"
        icon={Phone}
        large
        tone="go"
        busy={dialer.busy}
        disabled={!panel.ready || full || addresses.length === 0}
      >
        {t.dial.call}
      </Button>
    </div>
  </div>

  <div class="row wrap">
    <Choice
      label={t.dial.type}
      options={dialTypesOf(panel.room.capabilities).map(
        (type) => [type, t.dial.types[type]] as const,
      )}
      value={draft.type}
      onchange={(type) => (draft.type = type)}
    />
    <TextField
      label={t.dial.passcode}
      type="password"
      autocomplete="new-password"
      maxlength={100}
      bind:value={draft.passcode}
    />
    {#if canDialMany}
      <Button icon={Plus} disabled={!typed} onmousedown={keepFocus} onclick={addAnother}>
        {t.dial.another}
      </Button>
    {/if}
  </div>

  {#if draft.others.length > 0}
    <div class="row wrap">
      {#each draft.others as other (other)}
        <Button
          icon={X}
          aria-label={t.dial.remove(other)}
          onclick={() => (draft.others = draft.others.filter((one) => one !== other))}
        >
          <span class="one-line">{other}</span>
        </Button>
      {/each}
    </div>
  {/if}

  {#if dialer.failure}
    <Notice danger text={dialer.failure} />
  {:else if panel.inCall}
    <Notice text={full ? t.dial.full : t.dial.adding} />
  {/if}

  <div class="keys card">
    <Keypad />
    <Keyboard />
  </div>
</form>

<style>
  form {
    min-height: auto;
  }

  .call {
    display: grid;
    flex: none;
    min-width: 10.5rem;
  }

  .wrap > :global(label) {
    flex: 1 1 12rem;
  }

  .keys {
    --key: 3rem;
    display: grid;
    flex: 1;
    grid-template-columns: 1fr 3fr;
    gap: var(--pad);
  }

  @media (orientation: portrait) {
    .keys {
      grid-template: 1fr 1fr / 1fr;
    }

    .wrap > :global(label) {
      flex-basis: 13rem;
    }

    .wrap > :global([role='radiogroup']) {
      flex-basis: 100%;
    }
  }

  @media (max-width: 600px) {
    form {
      --choice-pad: 0.5rem;
      --title: 1.25rem;
    }

    .entry {
      display: grid;
      grid-template-columns: 1fr auto;
    }

    .call {
      grid-column: 1 / -1;
    }

    .wrap > :global(*) {
      flex-grow: 1;
    }

    .keys {
      grid-template: 1fr / 1fr;
      padding: 0;
      background: none;
    }
  }
</style>
