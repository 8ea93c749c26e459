<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash';
  import type { Contact } from '../../../room/state.ts';
  import { deleteLocal } from '../../../videoos/areas/directory.ts';
  import { useCommand } from '../../link/requests.ts';
  import { usePanel } from '../../shell/panel.svelte.ts';
  import { quoted } from '../../text/format.ts';
  import { s } from '../../text/staff.ts';
  import Button from '../../ui/Button.svelte';
  import Confirm from '../../ui/Confirm.svelte';

  /** `onclose` closes the entry's own dialog, which would hide the outcome. */
  const { contact, onclose }: { contact: Contact; onclose(): void } = $props();
  const panel = usePanel();
  const command = useCommand(panel.call);
  let asking = $state(false);

  function remove(): void {
    const { id, name } = contact;
    command.run((call) => call(deleteLocal, id), {
      onDone() {
        panel.tell(s.directory.deleted(quoted(name)));
        onclose();
      },
      onError(error) {
        panel.complain(s.directory.deleteFailed, error);
        onclose();
      },
    });
  }
</script>

<Button icon={Trash} busy={command.busy} disabled={!panel.ready} onclick={() => (asking = true)}>
  {s.common.delete}
</Button>

{#if asking}
  <Confirm
    title={s.directory.deleteTitle(quoted(contact.name))}
    text={contact.group ? s.directory.deleteGroup : s.directory.deleteContact}
    action={s.common.delete}
    onconfirm={remove}
    onclose={() => (asking = false)}
  />
{/if}
