<script lang="ts">
  import { useActorRef, useSelector } from '@xstate/svelte';
  import { useCommand } from '../link/useCommand.ts';
  import Lazy from '../ui/Lazy.svelte';
  import { preloadEssentials } from './essentials.ts';
  import { usePanel } from '../link/panel.svelte.ts';
  import { idleMachine } from './idleMachine.ts';
  import { reload } from './reload.ts';
  import { reportTouch } from './requests.ts';

  // Returns Home and shows the idle screen when the panel is left alone.
  const panel = usePanel();
  const command = useCommand(reportTouch);
  const idle = useActorRef(idleMachine);
  const covered = useSelector(idle, (now) => now.hasTag('covered'));
  const left = useSelector(idle, ({ value }) => ['left', 'asleep'].includes(value.screen));

  const preload = (): void => void (panel.health === 'live' && preloadEssentials());
  idle.on('left', () => {
    panel.startOver();
    preload();
  });
  idle.on('inUse', () => {
    preload();
    if (panel.room.options.reset) command.run();
  });

  $effect(() => {
    // The idle screen would hide that the room is offline.
    const meeting = panel.busy || panel.guest || !panel.ready;
    idle.send({ type: 'changed', meeting, working: panel.jobs > 0 });
  });
  $effect(() => void ($left && panel.outdated && reload()));

  const touched = (): void => idle.send({ type: 'touched' });
  const lifted = (): void => void ($covered && idle.send({ type: 'lifted' }));
</script>

<svelte:document
  onpointerdown={touched}
  onkeydowncapture={touched}
  onpointerupcapture={lifted}
  onpointercancelcapture={lifted}
  onkeyupcapture={lifted}
/>

{#if $covered}<Lazy load={() => import('./IdleScreen.svelte')} props={{}} />{/if}
