<script lang="ts">
  import ArrowLeft from '~icons/lucide/arrow-left';
  import Pencil from '~icons/lucide/pencil';
  import Plus from '~icons/lucide/plus';
  import X from '~icons/lucide/x';
  import type { Contact } from '../../../room/state.ts';
  import ContactRow from '../../contacts/ContactRow.svelte';
  import { useCommand } from '../../link/useCommand.ts';
  import { usePanel } from '../../link/panel.svelte.ts';
  import { s } from '../../text/staff.ts';
  import { explain, t } from '../../text/text.svelte.ts';
  import Avatar from '../../ui/Avatar.svelte';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Notice from '../../ui/Notice.svelte';
  import Searchable from '../../ui/Searchable.svelte';
  import DeleteEntry from './DeleteEntry.svelte';
  import EntryList from './EntryList.svelte';
  import { changeMembers } from './requests.ts';

  const { group, onedit, onclose }: { group: Contact; onedit(): void; onclose(): void } = $props();
  const panel = usePanel();
  let adding = $state(false);
  let edits = $state(0);
  const command = useCommand(changeMembers, {
    onDone: () => (adding = false),
    onSettled: () => (edits += 1),
  });
</script>

<Dialog title={group.name} wide fitted {onclose}>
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
              <ContactRow
                name={contact.name}
                onclick={() => command.run(group.id, 'add', contact.id)}
              >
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
              onclick={() => command.run(group.id, 'remove', member.id)}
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
    height: 32rem;
  }

  .member {
    gap: 1rem;
  }
</style>
