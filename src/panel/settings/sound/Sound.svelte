<script lang="ts">
  import Square from '@lucide/svelte/icons/square';
  import Volume2 from '@lucide/svelte/icons/volume-2';
  import { useActor } from '@xstate/svelte';
  import { actOnFence } from '../../../videoos/areas/audio.ts';
  import { useCommand } from '../../link/requests.ts';
  import { usePanel } from '../../shell/panel.svelte.ts';
  import { s } from '../../text/staff.ts';
  import Button from '../../ui/Button.svelte';
  import Group from '../parts/Group.svelte';
  import Meters from './Meters.svelte';
  import { toneMachine } from './toneMachine.ts';

  const SPEAKERS = ['SPEAKER_LEFT', 'SPEAKER_BOTH', 'SPEAKER_RIGHT'] as const;

  const panel = usePanel();
  const fence = useCommand(panel.call);
  const { snapshot, send, actorRef } = useActor(toneMachine, { input: { call: panel.call } });
  actorRef.on('failed', ({ what, error }) => panel.complain(s.sound[what], error));
  const chosen = $derived($snapshot.context.speaker);

  function startFence(): void {
    fence.run((call) => call(actOnFence, { action: 'start' }), {
      onDone: () => panel.tell(s.sound.fenceStarted),
      onError: (error) => panel.complain(s.sound.fenceFailed, error),
    });
  }
</script>

<Group title={s.sound.tone} hint={s.sound.toneHint}>
  <div class="speakers">
    {#each SPEAKERS as speaker (speaker)}
      {@const playing = speaker === chosen && $snapshot.matches('playing')}
      <Button
        icon={playing ? Square : Volume2}
        aria-pressed={playing}
        busy={speaker === chosen && !playing}
        disabled={!panel.ready || (chosen ?? speaker) !== speaker}
        onclick={() => send(playing ? { type: 'stop' } : { type: 'play', speaker })}
      >
        {s.sound.speakers[speaker]}
      </Button>
    {/each}
  </div>
</Group>

<Meters />

<Group title={s.sound.fence} hint={s.sound.fenceHint}>
  <div>
    <Button busy={fence.busy} disabled={!panel.ready} onclick={startFence}>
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
