<script lang="ts">
  import type { AudioMeter } from '../../../videoos/areas/audio.ts';
  import { useWatch } from '../../link/useWatch.ts';
  import { s } from '../../text/staff.ts';
  import Awaited from '../parts/Awaited.svelte';
  import Bar from '../parts/Bar.svelte';
  import Group from '../parts/Group.svelte';
  import Row from '../parts/Row.svelte';
  import { lookUp } from '../parts/wording.ts';
  import { readMeters } from './requests.ts';

  // Fast enough to follow speech, and light on the device.
  const EVERY_MS = 300;
  const SILENT_DB = -20;
  const RANGE_DB = 40;

  const meters = useWatch(readMeters, [], { everyMs: EVERY_MS });

  function loudest({ levelLeft, levelRight, levelCenter, levelBack }: AudioMeter): number {
    const levels = [levelLeft, levelRight, levelCenter, levelBack];
    return Math.round(Math.max(...levels.map((level) => level ?? SILENT_DB)));
  }
</script>

<Group title={s.sound.meters} hint={s.sound.metersHint}>
  <Awaited watched={meters}>
    {#snippet children(all)}
      {#each all as meter, at (at)}
        {@const name = lookUp(s.sound.ports, meter.portName) ?? meter.portName}
        {@const level = loudest(meter)}
        {@const text = s.sound.decibels(level)}
        <Row {name} hint={meter.portDirection === 'OUT' ? s.sound.output : s.sound.input}>
          <div class="level">
            <Bar role="meter" label={name} fraction={(level - SILENT_DB) / RANGE_DB} {text} />
            <span class="dim" aria-hidden="true">{text}</span>
          </div>
        </Row>
      {:else}
        <p class="dim">{s.sound.noMeters}</p>
      {/each}
    {/snippet}
  </Awaited>
</Group>

<style>
  .level {
    display: grid;
    flex: 4 1 9rem;
    grid-template-columns: 1fr 4.5rem;
    align-items: center;
    text-align: right;
  }
</style>
