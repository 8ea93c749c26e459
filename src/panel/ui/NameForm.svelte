<script lang="ts">
  import type { Snippet } from 'svelte';
  import { MAX_NAME_LENGTH } from '../../room/protocol.ts';
  import { t } from '../text/text.svelte.ts';
  import Button from './Button.svelte';
  import Keyboard from './Keyboard.svelte';
  import Notice from './Notice.svelte';
  import TextField from './TextField.svelte';

  /** Asks for a name, in a wide dialog. */
  interface Props {
    name?: string;
    /** Whether it may be left empty. */
    optional?: boolean;
    busy?: boolean;
    problem?: string;
    onsave(name: string): void;
    children?: Snippet;
  }

  let { name = '', optional, busy, problem, onsave, children }: Props = $props();

  function submit(event: Event): void {
    event.preventDefault();
    onsave(name.trim());
  }
</script>

<form class="stack" onsubmit={submit}>
  <div class="row">
    <TextField label={t.common.name} large focused maxlength={MAX_NAME_LENGTH} bind:value={name} />
    <Button type="submit" large tone="accent" {busy} disabled={!optional && !name.trim()}>
      {t.common.save}
    </Button>
  </div>
  {#if problem}<Notice danger text={problem} />{/if}
  {@render children?.()}
  <Keyboard />
</form>

<style>
  @media (max-height: 520px) {
    .row,
    form > :global(:is(.notice, [role='group'])) {
      order: -1;
    }
  }
</style>
