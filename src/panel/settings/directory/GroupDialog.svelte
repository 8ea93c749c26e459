<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import type { Contact } from '../../../room/state.ts';
  import { actOnLocalMembers } from '../../../videoos/areas/directory.ts';
  import ContactRow from '../../contacts/ContactRow.svelte';
  import { useCommand } from '../../link/requests.ts';
  import { usePanel } from '../../shell/panel.svelte.ts';
  import { s } from '../../text/staff.ts';
  import { explain, t } from '../../text/text.svelte.ts';
  import Avatar from '../../ui/Avatar.svelte';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Notice from '../../ui/Notice.svelte';
  import Searchable from '../parts/Searchable.svelte';
  import DeleteEntry from './DeleteEntry.svelte';
  import EntryList from './EntryList.svelte';

  const { group, onedit, onclose }: { group: Contact; onedit(): void; onclose(): void } = $props();
  const panel = usePanel();
  const command = useCommand(panel.call);
  let adding = $state(false);
  let edits = $state(0);

  function change(action: 'add' | 'remove', { id }: Contact): void {
    command.run((call) => call(actOnLocalMembers, group.id, { action, entryId: id }), {
      onDone: () => ([adding, edits] = [false, edits + 1]),
      onError: () => (edits += 1),
    });
  }
</script>

<Dialog title={group.name} wide {onclose}>
  <div class="members stack">
    {#if command.error}
      <Notice danger text="{s.directory.membersFailed} {explain(command.error)}" />
    {/if}
    {#if adding}
      <Searchable label={s.directory.search}>
        {#snippet beside()}
          <Button icon={ArrowLeft} onclick={() => (adding = false)}>{t.common.back}</Button>
        {/snippet}
        {#snippet children(searchString)}
          <EntryList
            label={s.directory.addMember}
            empty={t.contacts.none}
            search={{ searchString, serverScope: 'LOCAL', entryScope: 'SINGLE' }}
          >
            {#snippet row(contact)}
              <ContactRow name={contact.name} onclick={() => change('add', contact)}>
                <Plus />
              </ContactRow>
            {/snippet}
          </EntryList>
        {/snippet}
      </Searchable>
    {:else}
      <EntryList
        label={s.directory.members}
        empty={s.directory.noMembers}
        search={{
          groupID: group.id,
          groupScope: 'ONE_LEVEL',
          serverScope: 'ALL',
          entryScope: 'ANY',
        }}
        {edits}
      >
        {#snippet row(member)}
          <div class="member row">
            <Avatar name={member.name} group={member.group} />
            <span class="one-line grow">{member.name}</span>
            <Button
              icon={X}
              aria-label={s.directory.removeMember(member.name)}
              disabled={!panel.ready}
              onclick={() => change('remove', member)}
            />
          </div>
        {/snippet}
      </EntryList>
      <div class="row wrap">
        <DeleteEntry contact={group} {onclose} />
        <Button icon={Pencil} onclick={onedit}>{t.common.edit}</Button>
        <span class="grow"></span>
        <Button icon={Plus} tone="accent" disabled={!panel.ready} onclick={() => (adding = true)}>
          {s.directory.addMember}
        </Button>
      </div>
    {/if}
  </div>
</Dialog>

<style>
  .members {
    height: min(32rem, 100vh - 1rem - 2 * var(--pad) - var(--target) - var(--gap));
  }

  .member {
    gap: 1rem;
  }
</style>
