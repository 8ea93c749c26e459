<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import Hourglass from '@lucide/svelte/icons/hourglass';
  import Lock from '@lucide/svelte/icons/lock';
  import LockOpen from '@lucide/svelte/icons/lock-open';
  import MicOff from '@lucide/svelte/icons/mic-off';
  import Pause from '@lucide/svelte/icons/pause';
  import Signal from '@lucide/svelte/icons/signal';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import VideoOff from '@lucide/svelte/icons/video-off';
  import type { Party } from '../../room/calls.ts';
  import { usePanel } from '../shell/panel.svelte.ts';
  import { t } from '../text/text.svelte.ts';

  const { connected }: { connected: Party[] } = $props();
  const panel = usePanel();

  type Fact = [holds: unknown, icon: LucideIcon, text: string, notable: boolean];

  const facts = $derived.by(() => {
    const { calls, farVideo, quality } = panel.room;
    const only = panel.parties.length === 1 ? connected[0] : undefined;
    const all: Fact[] = [
      [calls?.lobby, Hourglass, t.call.lobby, true],
      [calls?.held || only?.held, Pause, t.call.held, true],
      [
        quality,
        quality === 'good' ? Signal : TriangleAlert,
        t.quality[quality ?? 'good'],
        quality !== 'good',
      ],
      [
        connected.length > 0 && connected.every((party) => party.encrypted),
        Lock,
        t.call.encrypted,
        false,
      ],
      [connected.some((party) => party.encrypted === false), LockOpen, t.call.unencrypted, true],
      [only?.muted, MicOff, t.call.theirMicOff, true],
      [farVideo?.hidden, VideoOff, t.call.farVideoHidden, true],
    ];
    return all.filter(([holds]) => holds);
  });
</script>

<ul class="row wrap" aria-live="polite">
  {#each facts as [, Icon, text, notable] (text)}
    <li class="row" class:notable><Icon />{text}</li>
  {/each}
</ul>

<style>
  li {
    --icon: 1.25rem;
    padding: 0.25rem 0.75rem;
    border-radius: 2rem;
    box-shadow: inset 0 0 0 1px var(--pressed);
    color: var(--dim);
  }

  .notable {
    background: var(--accent-wash);
    box-shadow: inset 0 0 0 1px var(--accent);
    color: var(--text);
  }
</style>
