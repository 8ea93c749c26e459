<script lang="ts">
  import { useActorRef, useSelector } from '@xstate/svelte';
  import Lazy from '../ui/Lazy.svelte';
  import { usePanel } from '../link/panel.svelte.ts';
  import { t } from '../text/text.svelte.ts';
  import PresetCard from './PresetCard.svelte';
  import { presetsMachine } from './presetsMachine.ts';
  import type { Slot } from './slots.ts';

  /** The preset cards, without a container. The parent sets their layout. */
  const { slots, editing = false }: { slots: Slot[]; editing?: boolean } = $props();

  const panel = usePanel();
  const presets = useActorRef(presetsMachine, { input: { call: panel.call } });
  const pressed = useSelector(presets, ({ context }) => context.press?.index);
  const sending = useSelector(presets, ({ context }) => context.order?.index);

  let menuIndex = $state<number>();
  const slotAt = (at: number | undefined): Slot | undefined =>
    slots.find(({ index }) => index === at);
  const menu = $derived(slotAt(menuIndex));

  presets.on('menu', ({ index }) => (menuIndex = index));
  presets.on('failed', ({ action, error }) => panel.complain(t.presets.failed[action], error));
  presets.on('done', ({ index, action }) => {
    const slot = slotAt(index);
    if (slot && action === 'store')
      panel.tell(t.presets.saved(t.presets.name(slot.number, slot.name)));
    const tracking = Object.values(panel.room.tracking).includes(true);
    if (action === 'activate' && tracking) panel.tell(t.camera.trackingOn);
  });
</script>

{#each slots as slot (slot.index)}
  <PresetCard
    preset={slot}
    {presets}
    {editing}
    pressed={$pressed === slot.index}
    busy={$sending === slot.index}
  />
{/each}

{#if menu}
  <Lazy
    load={() => import('./PresetMenu.svelte')}
    props={{ preset: menu, presets, onclose: () => (menuIndex = undefined) }}
  />
{/if}
