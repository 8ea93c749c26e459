<script lang="ts">
  import Check from '~icons/lucide/check';
  import { useActor } from '@xstate/svelte';
  import { onDestroy, untrack } from 'svelte';
  import { usePanel } from '../../link/panel.svelte.ts';
  import { s } from '../../text/staff.ts';
  import { t } from '../../text/text.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Empty from '../../ui/Empty.svelte';
  import Notice from '../../ui/Notice.svelte';
  import Bar from '../parts/Bar.svelte';
  import { stayOnScreen } from '../parts/stayOnScreen.svelte.ts';
  import { explainInput } from '../parts/wording.ts';
  import { whyUnreadable } from './causes.ts';
  import Columns from './Columns.svelte';
  import { importMachine } from './importMachine.ts';
  import ImportPreview from './ImportPreview.svelte';
  import Rejections from './Rejections.svelte';

  const { file, onclose }: { file: File; onclose(): void } = $props();
  const panel = usePanel();
  const { snapshot, send, actorRef } = useActor(importMachine, {
    input: {
      call: panel.call,
      file: untrack(() => file),
      services: panel.room.options.joinServices,
    },
  });
  const { layout, preview, progress, result, error, runs } = $derived($snapshot.context);
  const working = $derived($snapshot.hasTag('working'));
  stayOnScreen(panel, () => working);

  // The dialog also goes when the gateway restarts, since that locks Settings.
  onDestroy(() => actorRef.getSnapshot().hasTag('working') && panel.complain(s.csv.stopped));

  const doing = $derived.by(() => {
    if ($snapshot.matches({ importing: 'stopping' })) return s.csv.stopping;
    if ($snapshot.matches('waiting') || !panel.ready) return s.csv.waiting;
    return progress?.phase === 'writing' ? s.csv.adding : s.csv.comparing;
  });
</script>

<Dialog title={s.transfer.importCsv} wide fitted {onclose}>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (a keyboard must be able to scroll it) -->
  <section class="stack scroll" tabindex="0" aria-label={file.name}>
    {#if result}
      {@const { added, existing } = result}
      <Notice
        icon={Check}
        text={runs > 1 ? s.csv.doneAfterBreak(added + existing) : s.csv.done(added, existing)}
      />
      <Rejections
        problems={[...(preview?.problems ?? []), ...result.problems].sort(
          (a, b) => a.line - b.line,
        )}
      />
    {:else if working}
      {@const text = progress && s.transfer.count(progress.done, progress.total)}
      <p role="status">{doing}</p>
      <Bar label={doing} fraction={progress && progress.done / (progress.total || 1)} {text} />
      {#if text}<p class="dim">{text}</p>{/if}
    {:else if $snapshot.matches('stopped')}
      <Notice danger text="{s.csv.stopped} {explainInput(error, t.reasons.badInput) ?? ''}" />
    {:else if preview || error}
      <div class="check">
        <div class="stack">
          {#if preview}
            <ImportPreview {preview} />
          {:else}
            <Notice danger text={whyUnreadable(error)} />
          {/if}
        </div>
        {#if layout}
          <Columns
            {layout}
            onfield={(position, field) => send({ type: 'chooseField', position, field })}
            onsheet={(sheet) => send({ type: 'chooseSheet', sheet })}
          />
        {/if}
      </div>
    {:else}
      <Empty busy title={s.csv.reading} />
    {/if}
  </section>
  <div class="row wrap">
    <p class="caption one-line grow">{file.name}</p>
    {#if working}
      <Button onclick={() => send({ type: 'stop' })}>{s.common.stop}</Button>
    {:else if result || !preview?.rows.length}
      <Button onclick={onclose}>{t.common.done}</Button>
    {:else}
      <Button onclick={onclose}>{t.common.cancel}</Button>
      <Button
        tone="accent"
        disabled={!panel.ready || !$snapshot.can({ type: 'start' })}
        onclick={() => send({ type: 'start' })}
      >
        {runs > 0 ? s.csv.again : s.csv.start}
      </Button>
    {/if}
  </div>
</Dialog>

<style>
  section {
    gap: 0.75rem;
    overflow-wrap: anywhere;
  }

  /* Side by side where there is room, so that a correction shows its effect and moves no control. */
  .check {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 20rem), 1fr));
    gap: var(--gap) calc(1.5 * var(--unit));
    align-items: start;
  }
</style>
