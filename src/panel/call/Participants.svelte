<script lang="ts">
  import Mic from '@lucide/svelte/icons/mic';
  import MicOff from '@lucide/svelte/icons/mic-off';
  import type { Party } from '../../room/calls.ts';
  import { dropConnection } from '../../videoos/areas/conferences.ts';
  import { useCommand } from '../link/requests.ts';
  import { usePanel } from '../shell/panel.svelte.ts';
  import { t } from '../text/text.svelte.ts';
  import Button from '../ui/Button.svelte';
  import { useDialer } from './dialer.svelte.ts';

  const panel = usePanel();
  const dialer = useDialer();
  const command = useCommand(panel.call);

  function stateOf({ phase, held, muted }: Party): string | undefined {
    if (phase === 'calling') return t.status.calling;
    if (held) return t.call.held;
    return muted ? t.call.theirMicOff : undefined;
  }

  function drop({ conferenceId, id, phase }: Party): void {
    dialer.handled(phase === 'calling');
    command.run((call) => call(dropConnection, conferenceId, id), {
      name: id,
      onError: (error) => panel.complain(t.call.dropFailed, error),
    });
  }
</script>

<ul class="scroll grow" aria-label={t.call.participants}>
  {#each panel.parties as party (`${party.conferenceId} ${party.id}`)}
    {@const name = party.name || t.call.unknownCaller}
    <li class="row">
      {#if party.muted}<MicOff />{:else}<Mic />{/if}
      <span class="grow">
        <span class="one-line">{name}</span>
        <span class="caption one-line">{stateOf(party)}</span>
      </span>
      <Button
        aria-label={t.call.dropNamed(name)}
        busy={command.running === party.id}
        disabled={!panel.ready}
        onclick={() => drop(party)}
      >
        {t.call.drop}
      </Button>
    </li>
  {/each}
</ul>

<style>
  ul {
    flex-basis: 0;
    min-height: 5.5rem;
    contain: size;
  }

  @media (orientation: portrait) {
    ul {
      flex: none;
      contain: none;
    }
  }

  li {
    gap: 0.75rem;
    padding: 0.25rem 0;
    border-top: 1px solid var(--line);
  }
</style>
