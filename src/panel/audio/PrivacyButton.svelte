<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import CircleQuestionMark from '@lucide/svelte/icons/circle-question-mark';
  import LoaderCircle from '@lucide/svelte/icons/loader-circle';
  import { useActorRef, useSelector } from '@xstate/svelte';
  import { untrack } from 'svelte';
  import { usePanel } from '../shell/panel.svelte.ts';
  import type { Catalogue } from '../text/catalogue.ts';
  import { t } from '../text/text.svelte.ts';
  import { muteMachine, shownOf, type Write } from './muteMachine.ts';

  /** The dock's button for the microphone or the video. */
  interface Props {
    words: Catalogue['video'];
    icons: { on: LucideIcon; off: LucideIcon };
    /** What the device last said. */
    on: boolean | null | undefined;
    /** Why it cannot be changed. */
    locked?: string;
    write: Write;
  }

  const { words, icons, on, locked, write }: Props = $props();
  const panel = usePanel();
  const id = $props.id();

  const observed = $derived(panel.health === 'live' ? (on ?? null) : null);
  const machine = useActorRef(muteMachine, { input: untrack(() => ({ write, observed })) });
  const shown = useSelector(machine, shownOf);
  const pending = $derived($shown === 'turningOn' || $shown === 'turningOff');
  const Icon = $derived($shown === 'on' || $shown === 'off' ? icons[$shown] : CircleQuestionMark);

  $effect.pre(() => {
    const event = { type: 'observed', on: observed } as const;
    untrack(() => machine.send(event));
  });
  machine.on('failed', ({ wanted, error }) =>
    panel.complain(wanted ? words.onFailed : words.offFailed, error),
  );
</script>

<div class="row" data-state={$shown} class:disabled={!panel.ready}>
  <button
    aria-label={words.action}
    aria-pressed={$shown === 'on'}
    aria-busy={pending}
    aria-describedby={id}
    disabled={!panel.ready}
    onclick={() => (locked ? panel.complain(locked) : machine.send({ type: 'tap' }))}
  ></button>
  {#if pending}<LoaderCircle class="spin" />{:else}<Icon />{/if}
  <p {id} aria-live="polite">
    {words[$shown]}
    {#if locked}<small>{t.microphone.lockedShort}</small><span class="unseen">{locked}</span>{/if}
  </p>
</div>

<style>
  div {
    --icon: 1.75rem;
    position: relative;
    justify-content: center;
    height: var(--main-target);
    padding: 0 0.75rem;
    border-radius: var(--round);
    font-weight: 600;
    line-height: 1.1;
    isolation: isolate;
    pointer-events: none;
  }

  /* The button lies under its state, which is no part of its name. */
  button {
    position: absolute;
    inset: 0;
    z-index: -1;
    width: 100%;
    height: 100%;
    border-radius: inherit;
    background: var(--raised);
    outline-color: var(--text);
    outline-offset: 0.125rem;
    pointer-events: auto;
  }

  button:is(:active, :global([data-pressed])):enabled {
    background-image: linear-gradient(var(--pressed-wash), var(--pressed-wash));
  }

  small {
    display: block;
    font-size: var(--caption);
    font-weight: 450;
  }

  [data-state='on'] {
    color: var(--on-colour);
  }

  [data-state='on'] button {
    background: var(--red);
  }

  [data-state='unknown'] button {
    border: 0.125rem dashed var(--edge);
    background: none;
  }

  .disabled {
    color: var(--dim);
  }

  @media (max-width: 600px) {
    div {
      --icon: 1.5rem;
      flex-direction: column;
      gap: 0.125rem;
      padding: 0 0.25rem;
      font-size: var(--caption);
      text-align: center;
    }
  }
</style>
