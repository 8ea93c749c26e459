<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';
  import { matches } from './media.svelte.ts';

  // Attributes are listed one by one, for the reason given in Button.
  type Passed =
    'type' | 'inputmode' | 'autocomplete' | 'maxlength' | 'disabled' | 'onclick' | 'oninput';

  interface Props extends Pick<HTMLInputAttributes, Passed> {
    label: string;
    value: string;
    /** Shows the label above the field, instead of inside it while empty. */
    labelled?: boolean;
    large?: boolean;
    /** Takes the focus when it appears, so that a hardware keyboard works at once. */
    focused?: boolean;
  }

  let { label, value = $bindable(), labelled, large, focused, ...rest }: Props = $props();

  // A phone is too narrow for the built-in keyboard, and has a good one of its own.
  const phone = matches('(max-width: 600px)');
</script>

<label class:large>
  <span class={labelled ? 'caption' : 'unseen'}>{label}</span>
  <input
    type={rest.type ?? 'text'}
    placeholder={labelled ? undefined : label}
    inputmode={rest.inputmode ?? (phone.current ? undefined : 'none')}
    autocomplete={rest.autocomplete ?? 'off'}
    autocapitalize="off"
    spellcheck="false"
    maxlength={rest.maxlength}
    disabled={rest.disabled}
    onclick={rest.onclick}
    oninput={rest.oninput}
    bind:value
    {@attach (input) => void (focused && queueMicrotask(() => input.focus()))}
  />
</label>

<style>
  label {
    position: relative;
    display: grid;
    flex: 1 1 auto;
    gap: 4px;
  }

  input {
    width: 100%;
    height: var(--target);
    padding: 0 var(--unit);
    border-radius: var(--round);
    background: var(--surface);
    box-shadow: inset 0 0 0 1px var(--edge);
    font-size: var(--label);
    appearance: none;
    text-overflow: ellipsis;
  }

  .large input {
    height: var(--main-target);
    font-size: min(var(--title), var(--main-target) / 2);
  }

  input::placeholder {
    color: var(--dim);
    opacity: 1;
  }

  input::-webkit-search-cancel-button {
    display: none;
  }
</style>
