<script lang="ts">
  import Delete from '~icons/lucide/delete';
  import { t } from '../text/text.svelte.ts';
  import Key from './Key.svelte';
  import { BACKSPACE } from './typing.ts';

  interface Props {
    /** For a PIN or code: a backspace instead of `*` and `#`. */
    digitsOnly?: boolean;
    /** Default: type into the field nearby. */
    onpress?(key: string): void;
  }

  const { digitsOnly, onpress }: Props = $props();
</script>

<div role="group" aria-label={t.keys.keypad}>
  {#each digitsOnly ? '123456789' : '123456789*0#' as text (text)}<Key {text} {onpress} />{/each}
  {#if digitsOnly}
    <Key text="0" span={2} {onpress} />
    <Key text={BACKSPACE} label={t.keys.backspace} {onpress}><Delete /></Key>
  {/if}
</div>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(3, 1fr);
    grid-auto-rows: minmax(var(--key, var(--target)), 1fr);
    gap: var(--space);
    font-size: calc(var(--label) * 1.5);
  }
</style>
