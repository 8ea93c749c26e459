<script lang="ts">
  import ChevronRight from '~icons/lucide/chevron-right';
  import UserPlus from '~icons/lucide/user-plus';
  import Users from '~icons/lucide/users';
  import type { Contact } from '../../../room/state.ts';
  import ContactRow from '../../contacts/ContactRow.svelte';
  import { usePanel } from '../../link/panel.svelte.ts';
  import { s } from '../../text/staff.ts';
  import { t } from '../../text/text.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Searchable from '../../ui/Searchable.svelte';
  import EntryDialog from './EntryDialog.svelte';
  import EntryEditor from './EntryEditor.svelte';
  import EntryList from './EntryList.svelte';
  import GroupDialog from './GroupDialog.svelte';

  const panel = usePanel();
  let creating = $state<'contact' | 'group'>();
  let editing = $state.raw<Contact>();
  let group = $state.raw<Contact>();
  let edits = $state(0);

  /** Always reloads the list, because a save that got no answer may still have run. */
  function close(): void {
    creating = editing = group = undefined;
    edits += 1;
  }
</script>

<Searchable label={s.directory.search}>
  {#snippet beside()}
    <Button icon={UserPlus} disabled={!panel.ready} onclick={() => (creating = 'contact')}>
      {s.directory.newContact}
    </Button>
    <Button icon={Users} disabled={!panel.ready} onclick={() => (creating = 'group')}>
      {s.directory.newGroup}
    </Button>
  {/snippet}
  {#snippet children(searchString)}
    <EntryList
      label={s.directory.views.entries}
      empty={t.contacts.none}
      search={{ searchString, serverScope: 'LOCAL', entryScope: 'ANY' }}
      {edits}
    >
      {#snippet row(contact)}
        <ContactRow
          name={contact.name}
          group={contact.group}
          detail={contact.group ? t.contacts.group : undefined}
          onclick={() => (contact.group ? (group = contact) : (editing = contact))}
        >
          <ChevronRight />
        </ContactRow>
      {/snippet}
    </EntryList>
  {/snippet}
</Searchable>

{#if creating}
  <EntryEditor group={creating === 'group'} onclose={close} />
{:else if editing}
  <EntryDialog contact={editing} onclose={close} />
{:else if group}
  <GroupDialog {group} onedit={() => (editing = group)} onclose={close} />
{/if}
