<script lang="ts">
  import { untrack } from 'svelte';
  import { toContact } from '../../../room/contacts.ts';
  import type { Entry } from '../../../videoos/shapes/entry.ts';
  import { isFavourite } from '../../contacts/favourite.ts';
  import { useCommand } from '../../link/useCommand.ts';
  import { usePanel } from '../../link/panel.svelte.ts';
  import { quoted } from '../../text/format.ts';
  import { s } from '../../text/staff.ts';
  import { t } from '../../text/text.svelte.ts';
  import Switch from '../../ui/Switch.svelte';
  import TextField from '../../ui/TextField.svelte';
  import FormDialog from '../parts/FormDialog.svelte';
  import { explainInput } from '../parts/wording.ts';
  import Addresses from './Addresses.svelte';
  import DeleteEntry from './DeleteEntry.svelte';
  import { TEXT_FIELDS, formToDraft, toForm } from './entryForm.ts';
  import { saveEntry } from './requests.ts';

  /** Edits `entry`, or without one makes a new contact or group. */
  const { entry, group, onclose }: { entry?: Entry; group: boolean; onclose(): void } = $props();
  const panel = usePanel();
  const command = useCommand(saveEntry, {
    onDone(_, draft) {
      panel.tell(s.directory.saved(quoted(draft.displayName)));
      onclose();
    },
  });

  const form = $state(
    untrack(() => ({
      ...toForm(entry),
      // Some devices omit `favorite` from an entry. An edit must not clear it.
      favorite:
        entry?.favorite ?? (!!entry && isFavourite(toContact(entry), panel.room.favourites)),
    })),
  );

  const title = $derived.by(() => {
    if (entry) return group ? s.directory.editGroup : s.directory.editContact;
    return group ? s.directory.newGroup : s.directory.newContact;
  });
</script>

<FormDialog
  {title}
  action={t.common.save}
  disabled={!form.displayName.trim()}
  busy={command.busy}
  problem={explainInput(command.error, s.directory.unwritable)}
  onsubmit={() => command.run(formToDraft(form, group ? 'GROUP' : 'SINGLE', entry), entry?.id)}
  {onclose}
>
  <div class="name row wrap">
    <TextField
      label={s.directory.fields.displayName}
      labelled
      focused
      bind:value={form.displayName}
    />
    <Switch
      label={t.contacts.favourite}
      checked={form.favorite}
      onchange={(on) => (form.favorite = on)}
    />
  </div>
  {#if !group}
    <Addresses bind:devices={form.devices} />
    {#each TEXT_FIELDS as field (field)}
      <TextField label={s.directory.fields[field]} labelled bind:value={form[field]} />
    {/each}
  {/if}
  {#snippet aside()}
    {#if entry && !group}<DeleteEntry contact={toContact(entry)} {onclose} />{/if}
  {/snippet}
</FormDialog>

<style>
  .name {
    align-items: flex-end;
    column-gap: var(--gap);
  }
</style>
