<script lang="ts">
  import Volume1 from '~icons/lucide/volume-1';
  import Volume2 from '~icons/lucide/volume-2';
  import { useActorRef, useSelector } from '@xstate/svelte';
  import { untrack } from 'svelte';
  import { usePanel } from '../link/panel.svelte.ts';
  import { t } from '../text/text.svelte.ts';
  import Button from '../ui/Button.svelte';
  import { volumeMachine, volumeOf } from './volumeMachine.ts';

  // Devices may round a step of 1 away.
  const STEP = 5;
  const KEY_STEPS: Record<string, number> = {
    ArrowUp: STEP,
    ArrowRight: STEP,
    ArrowDown: -STEP,
    ArrowLeft: -STEP,
  };

  const panel = usePanel();
  const observed = $derived(panel.room.audio?.volume ?? null);
  const limit = $derived(panel.room.options.volumeLimit);

  const machine = useActorRef(volumeMachine, {
    input: { call: panel.call, observed: untrack(() => observed) },
  });
  const volume = useSelector(machine, volumeOf);
  machine.on('failed', ({ error }) => panel.complain(t.dock.volumeFailed, error));

  // One lost poll must not drop the thumb to zero, or take the slider from under a finger.
  let lastKnown: number | null = null;
  const position = $derived.by(() => {
    lastKnown = $volume ?? lastKnown;
    return lastKnown;
  });
  const disabled = $derived(!panel.ready || position === null);

  $effect(() => machine.send({ type: 'observed', volume: observed }));
  $effect(() => void (panel.ready || machine.send({ type: 'offline' })));

  function set(asked: number): number {
    const allowed = Math.max(0, Math.min(limit, asked));
    if (asked > limit && limit < 100) panel.tell(t.dock.volumeLimit(limit));
    machine.send({ type: 'set', volume: allowed });
    return allowed;
  }

  function step(by: number): void {
    set((position ?? 0) + by);
  }

  function onkeydown(event: KeyboardEvent): void {
    const by = KEY_STEPS[event.key];
    if (!by) return;
    event.preventDefault();
    step(by);
  }

  const letGo = (): void => machine.send({ type: 'held', held: false });
</script>

<svelte:window onblur={letGo} />

<div class="row">
  <Button
    icon={Volume1}
    large
    aria-label={t.dock.volumeDown}
    {disabled}
    onclick={() => step(-STEP)}
  />
  <input
    type="range"
    min="0"
    max="100"
    value={position ?? 0}
    aria-label={t.dock.volume}
    {disabled}
    style:--filled={(position ?? 0) / 100}
    oninput={({ currentTarget: slider }) => (slider.valueAsNumber = set(slider.valueAsNumber))}
    onpointerdown={() => machine.send({ type: 'held', held: true })}
    onpointerup={letGo}
    onpointercancel={letGo}
    {onkeydown}
  />
  <span aria-hidden="true">{$volume ?? '–'}</span>
  <Button icon={Volume2} large aria-label={t.dock.volumeUp} {disabled} onclick={() => step(STEP)} />
</div>

<style>
  input {
    --thumb: calc(2 * var(--unit));
    --track-height: calc(var(--thumb) / 4);
    --at: calc(var(--thumb) / 2 + (100% - var(--thumb)) * var(--filled));
    --track: linear-gradient(to right, var(--accent) var(--at), var(--pressed) var(--at));
    flex: 1;
    height: var(--main-target);
    margin-left: var(--space);
    border-radius: var(--round);
    -webkit-appearance: none;
    appearance: none;
    touch-action: none;
    cursor: pointer;
  }

  input::-webkit-slider-runnable-track {
    height: var(--track-height);
    border-radius: 4px;
    background: var(--track);
  }

  input::-moz-range-track {
    height: var(--track-height);
    border-radius: 4px;
    background: var(--track);
  }

  input::-webkit-slider-thumb {
    width: var(--thumb);
    height: var(--thumb);
    margin-top: calc((var(--track-height) - var(--thumb)) / 2);
    border: 4px solid var(--surface);
    border-radius: 50%;
    background: var(--accent);
    box-shadow: 0 0 0 0.125rem var(--accent);
    -webkit-appearance: none;
  }

  input::-moz-range-thumb {
    width: var(--thumb);
    height: var(--thumb);
    border: 0;
    border-radius: 50%;
    background: var(--accent);
  }

  span {
    flex: none;
    width: 2em;
    font-weight: 600;
    text-align: center;
  }

  @media (max-width: 600px) {
    div {
      --main-target: var(--target);
    }
  }
</style>
