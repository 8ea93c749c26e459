<script lang="ts">
  import { untrack } from 'svelte';
  import { PAIRING_CODE_LENGTH } from '../../room/protocol.ts';
  import { gatewayCall } from '../link/gatewayCall.ts';
  import { useCommand } from '../link/useCommand.ts';
  import { explain, t } from '../text/text.svelte.ts';
  import PinForm from '../ui/PinForm.svelte';
  import type { Keyring } from './keyring.svelte.ts';
  import { linkTo, type Place } from '../link/place.ts';
  import { pair } from './requests.ts';

  const { place, keyring }: { place: Place; keyring: Keyring } = $props();

  const command = useCommand(pair, {
    call: untrack(() => gatewayCall(`${place.root}api`, null)),
    onDone({ key, room }) {
      if (room === null || room === place.room) keyring.keep(key);
      else location.replace(linkTo(place, room, key));
    },
  });
</script>

<main class="whole-page">
  <div class="card">
    <div class="stack">
      <h1>{t.pairing.title}</h1>
      {#if keyring.key}<p>{t.pairing.ended}</p>{/if}
      <p class="dim">{t.pairing.hint}</p>
      <code>roomdeck pair{place.room === null ? ' --admin' : ''}</code>
    </div>
    <PinForm
      label={t.pairing.code}
      action={t.pairing.pair}
      length={PAIRING_CODE_LENGTH}
      busy={command.busy}
      problem={explain(command.error)}
      onsubmit={command.run}
    />
  </div>
</main>

<style>
  .card {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(18 * var(--unit), 100%), 1fr));
    align-items: center;
    gap: calc(2 * var(--unit));
    width: calc(48 * var(--unit));
    margin: auto;
    padding: calc(var(--pad) * 1.5);
  }

  h1 {
    font-size: var(--headline);
    line-height: 1.15;
    overflow-wrap: anywhere;
  }

  code {
    align-self: flex-start;
    padding: var(--space) var(--unit);
    border-radius: var(--round);
    background: var(--raised);
    font-family: ui-monospace, monospace;
  }
</style>
