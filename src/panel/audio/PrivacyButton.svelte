<script lang="ts">
  import CircleQuestionMark from '~icons/lucide/circle-question-mark';
  import LoaderCircle from '~icons/lucide/loader-circle';
  import { useActorRef, useSelector } from '@xstate/svelte';
  import { untrack, type Component } from 'svelte';
  import { usePanel } from '../link/panel.svelte.ts';
  import type { Catalogue } from '../text/catalogue.ts';
  import { t } from '../text/text.svelte.ts';
  import { muteMachine, shownOf, type Write } from './muteMachine.ts';
  import type { PrivacyRequest } from './requests.ts';

  /** The dock's button for the microphone or the video. */
  interface Props {
    words: Catalogue['video'];
    icons: { on: Component; off: Component };
    /** What the device last said. */
    on: boolean | null | undefined;
    /** Why it cannot be changed. */
    locked?: string;
    request: PrivacyRequest;
  }

  const { words, icons, on, locked, request }: Props = $props();
  const panel = usePanel();
  const id = $props.id();

  const observed = $derived(panel.health === 'live' ? (on ?? null) : null);
  const write: Write = (wanted, options) => request(panel.call, wanted, options);
  const input = untrack(() => ({ write, observed, replies: panel.replies }));
  const machine = useActorRef(muteMachine, { input });
  const shown = useSelector(machine, shownOf);
  const pending = $derived($shown === 'turningOn' || $shown === 'turningOff');
  const Icon = $derived($shown === 'on' || $shown === 'off' ? icons[$shown] : CircleQuestionMark);

  $effect.pre(() => {
    const event = { type: 'observed', observed, replies: panel.replies } as const;
    untrack(() => machine.send(event));
  });
  machine.on('outdated', () => panel.refresh());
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
  {#if pending}<LoaderCircle />{:else}<Icon />{/if}
  <p {id} class:locked aria-live="polite">
    {words[$shown]}
    {#if locked}<small>{t.microphone.lockedShort}</small><span class="unseen">{locked}</span>{/if}
  </p>
</div>

<style>
  div {
    --icon: calc(var(--main-target) / 4 + 12px);
    position: relative;
    justify-content: center;
    gap: calc(var(--unit) / 2);
    height: var(--main-target);
    padding: 0 var(--space);
    border-radius: var(--round);
    font-weight: 600;
    line-height: 1.1;
    isolation: isolate;
    pointer-events: none;
  }

  /* The button lies behind the state text, which must stay out of its accessible name. */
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

  .locked {
    font-size: min(1em, 18px);
  }

  small {
    display: block;
    font-size: max(14px, 0.8em);
    font-weight: 450;
  }

  [data-state='on'] {
    color: var(--on-colour);
  }

  [data-state='on'] button {
    background: var(--red);
  }

  [data-state='unknown'] button {
    border: 2px dashed var(--edge);
    background: none;
  }

  .disabled {
    color: var(--dim);
  }

  @media (max-width: 600px) {
    div {
      --icon: calc(1.5 * var(--unit));
      flex-direction: column;
      gap: 2px;
      padding: 0 4px;
      font-size: var(--small-label);
      text-align: center;
    }
  }
</style>
