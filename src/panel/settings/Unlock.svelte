<script lang="ts">
  import LockKeyhole from '~icons/lucide/lock-keyhole';
  import { useCommand } from '../link/useCommand.ts';
  import { usePanel } from '../link/panel.svelte.ts';
  import { s } from '../text/staff.ts';
  import { explain } from '../text/text.svelte.ts';
  import PinForm from '../ui/PinForm.svelte';
  import { unlock } from './requests.ts';

  const panel = usePanel();
  const command = useCommand(unlock);
</script>

<div class="card">
  <div class="about stack">
    <LockKeyhole />
    <h2>{s.access.title}</h2>
    {#if panel.room.access.pinSet}
      <p class="dim">{s.access.hint}</p>
    {:else}
      <p class="dim">{s.access.noPin}</p>
      <code>roomdeck pair --admin</code>
    {/if}
  </div>
  {#if panel.room.access.pinSet}
    <PinForm
      label={s.access.pin}
      action={s.access.unlock}
      busy={command.busy}
      problem={explain(command.error)}
      onsubmit={command.run}
    />
  {/if}
</div>

<style>
  .card {
    display: grid;
    flex: none;
    grid-template-columns: repeat(auto-fit, minmax(min(18rem, 100%), 1fr));
    align-items: center;
    gap: var(--pad);
    width: min(46rem, 100%);
    margin: auto;
  }

  .about {
    --icon: 2.5rem;
    --stroke: 1.5;
    overflow-wrap: anywhere;
  }

  h2 {
    font-size: var(--title);
  }

  code {
    align-self: flex-start;
    padding: 0.5rem 1rem;
    border-radius: var(--round);
    background: var(--raised);
    font-family: ui-monospace, monospace;
  }

  /* On a phone the keypad needs the room. */
  @media (max-width: 600px) {
    .about > :global(svg) {
      display: none;
    }
  }
</style>
