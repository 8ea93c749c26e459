<script lang="ts">
  import Square from '~icons/lucide/square';
  import Volume2 from '~icons/lucide/volume-2';
  import { TONE_MS } from '../../../room/protocol.ts';
  import { useCommand } from '../../link/useCommand.ts';
  import { usePanel } from '../../link/panel.svelte.ts';
  import { s } from '../../text/staff.ts';
  import Button from '../../ui/Button.svelte';
  import Group from '../parts/Group.svelte';
  import Meters from './Meters.svelte';
  import { playTone, startFence, stopTone } from './requests.ts';

  const SPEAKERS = ['SPEAKER_LEFT', 'SPEAKER_BOTH', 'SPEAKER_RIGHT'] as const;

  const panel = usePanel();
  const tone = useCommand(playTone, { failure: () => s.sound.toneFailed, keepMs: TONE_MS });
  const stop = useCommand(stopTone, { failure: () => s.sound.stopFailed, onSettled: tone.clear });
  const chosen = $derived(tone.running?.[0] ?? stop.running?.[0] ?? tone.result);
  const fence = useCommand(startFence, {
    failure: () => s.sound.fenceFailed,
    onDone: () => panel.tell(s.sound.fenceStarted),
  });
</script>

<Group title={s.sound.tone} hint={s.sound.toneHint}>
  <div class="speakers">
    {#each SPEAKERS as speaker (speaker)}
      {@const playing = speaker === tone.result && !stop.busy}
      <Button
        icon={playing ? Square : Volume2}
        aria-pressed={playing}
        busy={speaker === chosen && !playing}
        disabled={!panel.ready || (chosen ?? speaker) !== speaker}
        onclick={() => (speaker === chosen ? playing && stop.run(speaker) : tone.run(speaker))}
      >
        {s.sound.speakers[speaker]}
      </Button>
    {/each}
  </div>
</Group>

<Meters />

<Group title={s.sound.fence} hint={s.sound.fenceHint}>
  <div>
    <Button busy={fence.busy} disabled={!panel.ready} onclick={() => fence.run()}>
      {s.sound.fenceStart}
    </Button>
  </div>
</Group>

<style>
  .speakers {
    display: grid;
    grid-template-columns: repeat(3, minmax(max-content, 1fr));
    gap: 0.5rem;
  }

  @media (max-width: 600px) {
    .speakers {
      grid-template-columns: 1fr;
    }
  }
</style>
