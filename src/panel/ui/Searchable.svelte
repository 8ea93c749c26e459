<script lang="ts">
  import KeyboardOff from '~icons/lucide/keyboard-off';
  import type { Snippet } from 'svelte';
  import { t } from '../text/text.svelte.ts';
  import Button from './Button.svelte';
  import Keyboard from './Keyboard.svelte';
  import TextField from './TextField.svelte';

  /** A search field above a list, with the built-in keyboard below while it is in use. */
  interface Props {
    label: string;
    /** Controls beside the field. */
    beside?: Snippet;
    children: Snippet<[text: string]>;
  }

  const { label, beside, children }: Props = $props();
  let typed = $state('');
  let typing = $state(false);

  function done(event: Event): void {
    event.preventDefault();
    typing = false;
  }
</script>

<form class="stack grow" onsubmit={done}>
  <div class="bar row wrap">
    <div class="field row">
      <TextField
        {label}
        type="search"
        maxlength={100}
        bind:value={typed}
        onclick={() => (typing = true)}
      />
      {#if typing}
        <Button icon={KeyboardOff} aria-label={t.contacts.hideKeyboard} onclick={done} />
      {/if}
    </div>
    {@render beside?.()}
  </div>
  {@render children(typed.replace(/\p{Cc}/gu, ' ').trim())}
  {#if typing}<div class="bar"><Keyboard /></div>{/if}
</form>

<style>
  .bar {
    flex: none;
  }

  .field {
    flex: 999 1 14rem;
  }
</style>
