<script lang="ts">
  import type { RoomSummary } from '../../room/api/staffRoutes.ts';
  import { apiOf, type Place } from '../link/place.ts';
  import { gatewayCall } from '../link/gatewayCall.ts';
  import { c } from '../text/controls.ts';
  import ReportCard from './ReportCard.svelte';

  // More come into view as these are cleared, or when the search narrows the rooms.
  const MAX_SHOWN = 100;

  /** The overview's list of open problem reports, the newest first. */
  interface Props {
    rooms: RoomSummary[];
    place: Place;
    /** An admin key. */
    key: string;
    oncleared(): void;
  }

  const { rooms, place, key, oncleared }: Props = $props();
  const reports = $derived(
    rooms
      .flatMap((room) => room.problems.map((report) => ({ room, report })))
      .sort((a, b) => b.report.at - a.report.at),
  );
</script>

{#if reports.length > 0}
  <section class="stack">
    <h2 class="eyebrow">{c.reports.title(reports.length)}</h2>
    <div>
      {#each reports.slice(0, MAX_SHOWN) as { room, report } (`${room.id} ${report.id}`)}
        {@const call = gatewayCall(apiOf({ ...place, room: room.id }), key)}
        <ReportCard {report} roomName={room.name || room.id} {call} {oncleared} />
      {/each}
    </div>
  </section>
{/if}

<style>
  section {
    flex: none;
  }

  div {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(24rem, 100%), 1fr));
    gap: var(--gap);
  }
</style>
