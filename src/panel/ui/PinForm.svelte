<script lang="ts">
  import Button from './Button.svelte';
  import Keypad from './Keypad.svelte';
  import Notice from './Notice.svelte';
  import TextField from './TextField.svelte';

  /** Asks for a PIN or code. It empties itself with each try. */
  interface Props {
    label: string;
    action: string;
    /** A code of this length is shown as typed, and sent once complete. */
    length?: number;
    /** Whether an empty PIN may be sent. */
    optional?: boolean;
    busy?: boolean;
    problem?: string;
    onsubmit(pin: string): void;
  }

  const { label, action, length, optional, busy, problem, onsubmit }: Props = $props();
  let pin = $state('');

  function submit(event?: Event): void {
    event?.preventDefault();
    onsubmit(pin);
    pin = '';
  }

  $effect(() => {
    if (pin.replace(/\s/g, '').length === length) submit();
  });
</script>

<form class="stack" onsubmit={submit}>
  <div class="field">
    <TextField
      {label}
      type={length ? 'text' : 'password'}
      inputmode="none"
      large
      focused
      bind:value={pin}
    />
    {#if problem && !pin}<Notice danger text={problem} />{/if}
  </div>
  <Keypad digitsOnly />
  <Button type="submit" large tone="accent" {busy} disabled={!optional && !pin}>{action}</Button>
</form>

<style>
  form {
    --key: calc(3.5 * var(--unit));
    flex: none;
  }

  .field {
    position: relative;
    align-self: start;
    width: 100%;
  }

  /* It lies over the empty field until the next digit, so that it does not move the keys. */
  .field > :global(.notice) {
    --notice-pad: 2px;
    position: absolute;
    top: 0;
    width: 100%;
    min-height: 100%;
    font-size: min(var(--label), 1.125 * var(--unit));
    line-height: 1.1;
    pointer-events: none;
  }

  @media (max-height: 700px) {
    form {
      --key: var(--target);
      --main-target: var(--target);
    }
  }

  /* The keypad stands beside the field. */
  @media (max-height: 520px) {
    form {
      display: grid;
      grid-template: 'field keys' 1fr 'send keys' auto / 1fr minmax(152px, 1fr);
      gap: var(--space) var(--gap);
    }

    form > :global([role='group']) {
      grid-area: keys;
    }

    form > :global(button) {
      grid-area: send;
    }
  }
</style>
