<script lang="ts">
  import { useActorRef } from '@xstate/svelte';
  import { untrack } from 'svelte';
  import { usePanel } from '../link/panel.svelte.ts';
  import IdleWatcher from './IdleWatcher.svelte';
  import { kioskMachine } from './kioskMachine.ts';

  const panel = usePanel();
  const showsSeconds = $derived(panel.inCall || panel.screen === 'settings');

  const kiosk = useActorRef(kioskMachine, { input: { now: () => panel.readClock() } });
  kiosk.on('tick', () => (panel.tick += 1));
  $effect(() => {
    const event = { type: 'paced', showsSeconds } as const;
    untrack(() => kiosk.send(event));
  });

  function guardEnter(event: KeyboardEvent): void {
    // A held Enter clicks again and again, which would mute and unmute by turns.
    if (event.repeat && event.key === 'Enter') event.preventDefault();
  }

  function guardMenu(event: Event): void {
    // Fields keep their menu, for pasting.
    if (!(event.target instanceof HTMLInputElement) || event.target.type === 'range') {
      event.preventDefault();
    }
  }
</script>

<svelte:document onkeydowncapture={guardEnter} oncontextmenu={guardMenu} />

<IdleWatcher />
