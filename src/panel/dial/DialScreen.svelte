<script lang="ts">
  import Delete from '~icons/lucide/delete';
  import Grip from '~icons/lucide/grip';
  import KeyboardIcon from '~icons/lucide/keyboard';
  import Phone from '~icons/lucide/phone';
  import Plus from '~icons/lucide/plus';
  import X from '~icons/lucide/x';
  import { zoomIdOf } from '../../joining/findAddress.ts';
  import { withoutSecrets } from '../../joining/secrets.ts';
  import { addressFor, dialTypeOf, ZOOM } from '../../joining/services.ts';
  import { useDialer } from '../call/dialer.svelte.ts';
  import { usePanel } from '../link/panel.svelte.ts';
  import { d } from '../text/dialling.ts';
  import { t } from '../text/text.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Choice from '../ui/Choice.svelte';
  import Keyboard from '../ui/Keyboard.svelte';
  import Keypad from '../ui/Keypad.svelte';
  import TextField from '../ui/TextField.svelte';
  import { BACKSPACE, keepFocus, typeFrom } from '../ui/typing.ts';
  import { readDialText } from '../../joining/dialText.ts';
  import { DIAL_TYPES } from '../link/draft.ts';
  import StatusLine from './StatusLine.svelte';
  import Suggestions from './Suggestions.svelte';

  // Room for a whole invitation.
  const MAX_LENGTH = 1_000_000;

  const panel = usePanel();
  const dialer = useDialer();
  const draft = $derived(panel.draft);
  /** A low screen has room for either the keypad or the keyboard. */
  let letters = $state(false);

  const services = $derived(panel.room.options.joinServices);
  const { address, tones, invitation } = $derived(readDialText(draft.address, services));
  const passcode = $derived(draft.passcode.trim());
  // Zoom takes its passcode in the address.
  const zoomId = $derived(invitation && /^\d+$/.test(passcode) && zoomIdOf(address));
  const typed = $derived(zoomId ? addressFor(ZOOM, zoomId, passcode) : address);
  const addresses = $derived(
    [...draft.others.filter((other) => other !== typed), typed].filter(Boolean),
  );
  const can = $derived(panel.room.capabilities);
  const types = $derived(
    DIAL_TYPES.filter(
      (type) => (type === 'VIDEO' ? can?.video : type !== 'VOICE' || can?.audio) !== false,
    ),
  );
  const full = $derived(panel.room.calls?.canAdd === false);
  const canDialMany = $derived(can?.dialMany && !panel.inCall);

  const refusal = $derived.by(() => {
    if (invitation && !address) return d.noAddress;
    return tones && addresses.length > 1 ? d.tonesAlone : undefined;
  });
  const hint = $derived.by(() => {
    if (full) return t.dial.full;
    if (tones) return (tones.includes(';') ? d.thenOffer : d.thenTones)(typed);
    if (typed && typed !== draft.address.trim()) return d.dials(typed);
    return panel.inCall ? t.dial.adding : d.hint;
  });
  // Tones and invitations hold passcodes, which are not for a directory to see.
  const search = $derived(
    invitation || tones || full || draft.others.length > 0
      ? ''
      : draft.address
          .replace(/\p{Cc}/gu, ' ')
          .trim()
          .slice(0, 100),
  );

  function submit(event: Event): void {
    event.preventDefault();
    if (addresses.length === 0 || full || refusal) return;
    dialer.dial({
      name: addresses.map((one) => withoutSecrets(one, services)).join(', '),
      to: {
        kind: 'addresses',
        addresses,
        dialType: invitation && draft.type === 'AUTO' ? dialTypeOf(typed) : draft.type,
        passcode: zoomId ? '' : passcode,
      },
      tones,
      viaConnector: invitation,
    });
  }

  function addAnother(): void {
    draft.others = addresses;
    draft.address = '';
  }
</script>

{#snippet status()}
  <p class="two-lines" class:dim={hint === d.hint} role="status">{hint}</p>
{/snippet}

<form
  class="stack grow"
  class:letters
  onsubmit={submit}
  oninput={() => (dialer.failure = undefined)}
>
  <div class="entry row">
    {#if draft.others.length > 0}
      <div class="others strip">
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
    <TextField
      label={t.dial.address}
      large
      focused
      maxlength={MAX_LENGTH}
      bind:value={draft.address}
    />
    <Button
      icon={Delete}
      large
      aria-label={t.keys.backspace}
      onmousedown={keepFocus}
      onclick={({ currentTarget }) => typeFrom(currentTarget, BACKSPACE)}
    />
    <div class="switch">
      <Button
        icon={letters ? Grip : KeyboardIcon}
        large
        aria-label={letters ? d.showKeypad : d.showKeyboard}
        onmousedown={keepFocus}
        onclick={() => (letters = !letters)}
      />
    </div>
    <div class="call">
      <Button
        type="submit"
        icon={Phone}
        large
        tone="go"
        busy={dialer.busy}
        disabled={!panel.ready || dialer.unsure || full || !!refusal || addresses.length === 0}
      >
        {t.dial.call}
      </Button>
    </div>
  </div>

  <StatusLine problem={dialer.failureOn('dial') ?? refusal}>
    {#if search}<Suggestions {search}>{@render status()}</Suggestions>{:else}{@render status()}{/if}
  </StatusLine>

  <div class="options row wrap">
    <Choice
      label={t.dial.type}
      options={types.map((type) => [type, t.dial.types[type]] as const)}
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
      <Button icon={Plus} disabled={!typed || !!tones} onmousedown={keepFocus} onclick={addAnother}>
        {t.dial.another}
      </Button>
    {/if}
  </div>

  <div class="keys card">
    <Keypad />
    <Keyboard />
  </div>
</form>

<style>
  form {
    min-height: auto;
  }

  .others {
    flex: none;
    max-width: 33%;
  }

  .switch {
    display: none;
  }

  .call {
    display: grid;
    flex: none;
    min-width: calc(10.5 * var(--unit));
  }

  .options > :global(label) {
    flex: 1 1 calc(10 * var(--unit));
  }

  .keys {
    display: grid;
    flex: 1;
    grid-template-columns: 1fr 3fr;
    gap: var(--pad);
  }

  @media (orientation: portrait) {
    .keys {
      grid-template: 1fr 1fr / 1fr;
    }

    .options > :global([role='radiogroup']) {
      flex-basis: 100%;
    }
  }

  /* An upright iPad is too low for the options above the keypad, so they stand beside it. */
  @media (orientation: portrait) and (min-width: 601px) and (max-height: 1160px) {
    form {
      --choice-pad: 8px;
      display: grid;
      grid-template: auto auto 1fr 1fr / 3fr 2fr;
    }

    form > :global(*),
    .keys > :global(:last-child) {
      grid-column: 1 / -1;
    }

    .options {
      grid-column: 1;
      align-content: start;
    }

    .options > :global(label) {
      flex-basis: 100%;
    }

    .keys {
      display: contents;
    }
  }

  @media (max-width: 600px), (max-height: 520px) {
    form {
      --choice-pad: 8px;
    }

    .options {
      --label: 16px;
    }

    .options > :global(label) {
      flex-basis: 96px;
    }

    .keys {
      grid-template: 1fr / 1fr;
      padding: 0;
      background: none;
    }
  }

  @media (max-width: 600px) {
    form {
      --main-target: 48px;
      --status-height: 72px;
      --title: 20px;
    }

    .entry {
      flex-wrap: wrap;
    }

    .entry > :global(label) {
      flex-basis: 0;
    }

    .call {
      flex-basis: 100%;
    }
  }

  /* The keys stand beside the suggestions and options, and one set of them shows at a time. */
  @media (max-height: 520px) and (min-width: 601px) {
    form {
      --status-height: auto;
      display: grid;
      grid-template:
        'entry entry' auto
        'status keys' minmax(var(--target), 1fr)
        'options keys' auto / minmax(0, 1fr) 36%;
    }

    .entry {
      grid-area: entry;
    }

    .entry > :global(label) {
      flex-basis: 0;
    }

    .switch {
      display: flex;
    }

    .options {
      grid-area: options;
    }

    .options > :global([role='radiogroup']) {
      flex-basis: 100%;
    }

    .keys {
      grid-area: keys;
    }

    .letters {
      grid-template-columns: minmax(0, 1fr) calc(10 * var(--target) + 9 * var(--space));
    }

    form:not(.letters) .keys > :global(:last-child),
    .letters .keys > :global(:first-child),
    .letters .options > :global(:not(label)) {
      display: none;
    }
  }
</style>
