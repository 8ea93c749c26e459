<script lang="ts">
  import ChevronRight from '~icons/lucide/chevron-right';
  import Video from '~icons/lucide/video';
  import type { RoomSummary } from '../../room/api/staffRoutes.ts';
  import { c } from '../text/controls.ts';
  import { s } from '../text/staff.ts';
  import { t } from '../text/text.svelte.ts';
  import { lastSeen } from '../ui/lastSeen.ts';
  import StatusLabel from '../ui/StatusLabel.svelte';
  import { needsAttention } from './filters.ts';

  const { room, now, href }: { room: RoomSummary; now: number; href: string } = $props();
  const { device, panels } = $derived(room);
  const severity = $derived(
    device === 'online' ? 'good' : device === 'connecting' ? 'unknown' : 'bad',
  );
  const failing = $derived([...new Set(room.faults.map((part) => s.overview.parts[part]))]);
</script>

<a class="card stack" class:attention={needsAttention(room)} {href}>
  <div class="row">
    <h2 class="two-lines grow">{room.name || room.id}</h2>
    <ChevronRight />
  </div>
  <div class="state row wrap">
    <StatusLabel {severity} text={s.overview.links[device]} />
    {#if room.inCall}<span class="call row"><Video />{t.status.inCall}</span>{/if}
  </div>
  {#if room.noMicrophone}<StatusLabel severity="bad" text={s.overview.noMicrophone} />{/if}
  {#if failing.length > 0}<StatusLabel
      severity="bad"
      text={s.overview.failing(failing.join(', '))}
    />{/if}
  {#if room.problems.length > 0}<StatusLabel
      severity="bad"
      text={c.reports.title(room.problems.length)}
    />{/if}
  <div class="facts caption">
    {#if room.model}<p class="one-line">{room.model}</p>{/if}
    {#each panels as { id, name, lastSeenAt } (id)}
      <p><bdi>{name}</bdi> · {lastSeen(lastSeenAt, now)}</p>
    {:else}
      <p>{s.overview.noPanels}</p>
    {/each}
  </div>
</a>

<style>
  a {
    gap: 0.5rem;
    padding: 1rem 1.25rem;
    color: inherit;
    text-decoration: none;
    overflow-wrap: anywhere;
  }

  a:active {
    background: var(--raised);
  }

  .attention {
    box-shadow: inset 0 0 0 0.125rem var(--red);
  }

  h2 {
    font-size: 1.25rem;
  }

  .state {
    column-gap: 1rem;
  }

  .call {
    font-weight: 650;
  }

  .facts {
    margin-top: auto;
  }
</style>
