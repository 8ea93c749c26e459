<script lang="ts">
  import Trash from '~icons/lucide/trash';
  import type { Contact } from '../../../room/state.ts';
  import { useCommand } from '../../link/useCommand.ts';
  import { usePanel } from '../../link/panel.svelte.ts';
  import { quoted } from '../../text/format.ts';
  import { s } from '../../text/staff.ts';
  import Button from '../../ui/Button.svelte';
  import Confirm from '../../ui/Confirm.svelte';
  import { deleteEntry } from './requests.ts';

  /** `onclose` closes the entry's own dialog, which would hide the outcome. */
  const { contact, onclose }: { contact: Contact; onclose(): void } = $props();
  const panel = usePanel();
  const command = useCommand(deleteEntry, {
    failure: () => s.directory.deleteFailed,
    onDone: (_, { name }) => panel.tell(s.directory.deleted(quoted(name))),
    onSettled: () => onclose(),
  });
  let asking = $state(false);
</script>

<Button icon={Trash} busy={command.busy} disabled={!panel.ready} onclick={() => (asking = true)}>
  {s.common.delete}
</Button>

{#if asking}
  <Confirm
    title={s.directory.deleteTitle(quoted(contact.name))}
    text={contact.group ? s.directory.deleteGroup : s.directory.deleteContact}
    action={s.common.delete}
    onconfirm={() => command.run(contact)}
    onclose={() => (asking = false)}
  />
{/if}
