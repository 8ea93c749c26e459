<script lang="ts">
  import Mic from '~icons/lucide/mic';
  import MicOff from '~icons/lucide/mic-off';
  import type { Party } from '../../room/calls.ts';
  import { useCommand } from '../link/useCommand.ts';
  import { usePanel } from '../link/panel.svelte.ts';
  import { t } from '../text/text.svelte.ts';
  import Button from '../ui/Button.svelte';
  import { useDialer } from './dialer.svelte.ts';
  import { dropParty } from './inCallRequests.ts';

  const panel = usePanel();
  const dialer = useDialer();
  const dropping = useCommand(dropParty, { failure: () => t.call.dropFailed });

  function stateOf({ phase, held, muted }: Party): string | undefined {
    if (phase === 'calling') return t.status.calling;
    if (held) return t.call.held;
    return muted ? t.call.theirMicOff : undefined;
  }

  function drop(party: Party): void {
    dialer.send({ type: 'dropped', party });
    dropping.run(party);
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
        busy={dropping.running?.[0].id === party.id}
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
    min-height: calc(5.5 * var(--unit));
    contain: size;
  }

  @media (orientation: portrait), (max-height: 520px) {
    ul {
      flex: none;
      contain: none;
    }
  }

  li {
    gap: calc(0.75 * var(--unit));
    padding: 4px 0;
    border-top: 1px solid var(--line);
  }
</style>
