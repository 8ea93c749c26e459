<script lang="ts">
  import type { Component } from 'svelte';
  import Hourglass from '~icons/lucide/hourglass';
  import Lock from '~icons/lucide/lock';
  import LockOpen from '~icons/lucide/lock-open';
  import MicOff from '~icons/lucide/mic-off';
  import Pause from '~icons/lucide/pause';
  import Signal from '~icons/lucide/signal';
  import TriangleAlert from '~icons/lucide/triangle-alert';
  import VideoOff from '~icons/lucide/video-off';
  import type { Party } from '../../room/calls.ts';
  import { usePanel } from '../link/panel.svelte.ts';
  import { t } from '../text/text.svelte.ts';

  const { connected }: { connected: Party[] } = $props();
  const panel = usePanel();

  type Fact = [holds: unknown, icon: Component, text: string, notable: boolean];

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
    --icon: calc(1.25 * var(--unit));
    padding: 4px calc(0.75 * var(--unit));
    border-radius: calc(2 * var(--unit));
    box-shadow: inset 0 0 0 1px var(--pressed);
    color: var(--dim);
    font-size: var(--label);
  }

  .notable {
    background: var(--accent-wash);
    box-shadow: inset 0 0 0 1px var(--accent);
    color: var(--text);
  }

  @media (max-height: 520px) {
    li {
      font-size: var(--small-label);
    }
  }
</style>
