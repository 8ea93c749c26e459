<script lang="ts">
  import { untrack } from 'svelte';
  import type { Contact } from '../../../room/state.ts';
  import { useWatch } from '../../link/useWatch.ts';
  import { explain, t } from '../../text/text.svelte.ts';
  import Dialog from '../../ui/Dialog.svelte';
  import Empty from '../../ui/Empty.svelte';
  import Notice from '../../ui/Notice.svelte';
  import EntryEditor from './EntryEditor.svelte';
  import { readLocalEntry } from './requests.ts';

  /** Lists carry no addresses, so the whole entry is read before it can be edited. */
  const { contact, onclose }: { contact: Contact; onclose(): void } = $props();
  const { id, name, group } = untrack(() => contact);
  const entry = useWatch(readLocalEntry, [id]);
</script>

{#if entry.value}
  <EntryEditor entry={entry.value} {group} {onclose} />
{:else}
  <Dialog title={name} wide {onclose}>
    {#if entry.error}
      <Notice danger text={explain(entry.error) ?? ''} />
    {:else}
      <Empty busy title={t.common.loading} />
    {/if}
  </Dialog>
{/if}
