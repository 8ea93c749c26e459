import { untrack } from 'svelte';
import type { Panel } from '../../link/panel.svelte.ts';

/** Keeps the panel from returning Home while a long job runs. */
export function stayOnScreen(panel: Panel, working: () => boolean): void {
  const held = $derived(working());
  $effect(() => {
    if (!held) return;
    untrack(() => (panel.jobs += 1));
    return () => (panel.jobs -= 1);
  });
}
