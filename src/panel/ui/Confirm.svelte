<script lang="ts">
  import { t } from '../text/text.svelte.ts';
  import Button from './Button.svelte';
  import Dialog from './Dialog.svelte';

  /** Asks before something that cannot be undone. It closes on either answer. */
  interface Props {
    title: string;
    text: string;
    action: string;
    onconfirm(): void;
    onclose(): void;
  }

  const { title, text, action, onconfirm, onclose }: Props = $props();

  function confirm(): void {
    onconfirm();
    onclose();
  }
</script>

<Dialog {title} {onclose}>
  <p class="dim">{text}</p>
  <div class="row wrap">
    <Button large onclick={onclose}>{t.common.cancel}</Button>
    <Button large tone="stop" onclick={confirm}>{action}</Button>
  </div>
</Dialog>

<style>
  p {
    overflow-wrap: anywhere;
  }

  div {
    justify-content: flex-end;
    margin-top: var(--space);
  }
</style>
