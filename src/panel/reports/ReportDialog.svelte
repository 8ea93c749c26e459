<script lang="ts">
  import Pencil from '~icons/lucide/pencil';
  import { MAX_NOTE_LENGTH, REPORT_KINDS } from '../../room/reports.ts';
  import { reasonOf } from '../link/failure.ts';
  import { useCommand } from '../link/useCommand.ts';
  import { usePanel } from '../link/panel.svelte.ts';
  import { c } from '../text/controls.ts';
  import { explain, t } from '../text/text.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Keyboard from '../ui/Keyboard.svelte';
  import Notice from '../ui/Notice.svelte';
  import TextField from '../ui/TextField.svelte';
  import { KIND_ICONS } from './icons.ts';
  import { sendReport } from './requests.ts';

  const { onclose }: { onclose(): void } = $props();
  const panel = usePanel();
  let note = $state('');
  let typing = $state(false);

  const sending = useCommand(sendReport, {
    onDone() {
      panel.tell(c.problems.sent);
      onclose();
    },
  });

  function whyNotSent(error: unknown): string | undefined {
    const reason = reasonOf(error);
    if (reason === 'tooFast') return c.problems.tooMany;
    // The usual reason for silence speaks of the video system.
    return reason === 'silent' ? t.reasons.unknown : explain(error);
  }

  function endTyping(event: Event): void {
    event.preventDefault();
    typing = false;
  }
</script>

<Dialog title={t.common.reportProblem} wide={typing} {onclose}>
  {#if typing}
    <form class="stack" onsubmit={endTyping}>
      <div class="row">
        <TextField label={c.problems.note} focused maxlength={MAX_NOTE_LENGTH} bind:value={note} />
        <Button type="submit" tone="accent">{t.common.done}</Button>
      </div>
      <Keyboard />
    </form>
  {:else}
    <p class="dim">{c.problems.hint}</p>
    <div class="kinds">
      {#each REPORT_KINDS as kind (kind)}
        <Button
          icon={KIND_ICONS[kind]}
          busy={sending.running?.[0] === kind}
          onclick={() => sending.run(kind, note)}
        >
          {c.problems.kinds[kind]}
        </Button>
      {/each}
      <Button icon={Pencil} tone="quiet" onclick={() => (typing = true)}>
        <span class="two-lines">{note.trim() || c.problems.addNote}</span>
      </Button>
    </div>
    {#if sending.error}<Notice danger text="{c.problems.failed} {whyNotSent(sending.error)}" />{/if}
  {/if}
</Dialog>

<style>
  .kinds {
    --target: var(--main-target);
    display: grid;
    flex: none;
    grid-template-columns: 1fr 1fr;
    gap: var(--space);
  }
</style>
