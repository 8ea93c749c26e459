<script lang="ts">
  import { useActorRef, useSelector } from '@xstate/svelte';
  import { touch } from '../../room/routes.ts';
  import { useCommand } from '../link/requests.ts';
  import Lazy from '../shell/Lazy.svelte';
  import { preloadEssentials } from '../shell/loading.svelte.ts';
  import { usePanel } from '../shell/panel.svelte.ts';
  import { idleMachine } from './idleMachine.ts';
  import { reload } from './reload.ts';

  /** Returns Home and shows the idle screen. A page that is `outdated` reloads then. */
  const { outdated }: { outdated: boolean } = $props();

  const panel = usePanel();
  const command = useCommand(panel.call);
  const idle = useActorRef(idleMachine);
  const covered = useSelector(idle, (now) => now.hasTag('covered'));
  const left = useSelector(idle, ({ value }) => ['left', 'asleep'].includes(value.screen));

  idle.on('left', () => panel.startOver());
  idle.on('inUse', () => {
    if (panel.health === 'live') preloadEssentials();
    if (panel.room.options.reset) command.run((call) => call(touch));
  });

  $effect(() => {
    // The idle screen would hide that the room is offline.
    const meeting = panel.busy || panel.guest || !panel.ready;
    idle.send({ type: 'changed', meeting, working: panel.jobs > 0 });
  });
  $effect(() => void ($left && outdated && reload()));

  const touched = (): void => idle.send({ type: 'touched' });
  const lifted = (): void => void ($covered && idle.send({ type: 'lifted' }));
</script>

<svelte:document
  onpointerdown={touched}
  onkeydowncapture={touched}
  onpointerupcapture={lifted}
  onkeyupcapture={lifted}
/>

{#if $covered}<Lazy load={() => import('./IdleScreen.svelte')} props={{}} />{/if}
