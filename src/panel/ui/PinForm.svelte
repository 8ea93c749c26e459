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
  <TextField
    {label}
    type={length ? 'text' : 'password'}
    inputmode="none"
    large
    focused
    bind:value={pin}
  />
  {#if problem}<Notice danger text={problem} />{/if}
  <Keypad digitsOnly />
  <Button type="submit" large tone="accent" {busy} disabled={!optional && !pin}>{action}</Button>
</form>

<style>
  form {
    flex: none;
  }

  @media (max-height: 700px) {
    form {
      --key: 3rem;
      --main-target: 3.5rem;
    }
  }
</style>
