<script lang="ts" module>
  // The build that this page is. It outlives a render error, and a change of key.
  let build: string | undefined;
</script>

<script lang="ts">
  import { useActorRef, useSelector } from '@xstate/svelte';
  import { untrack } from 'svelte';
  import { MediaQuery } from 'svelte/reactivity';
  import { touch } from '../../room/routes.ts';
  import { useCommand } from '../link/requests.ts';
  import Lazy from '../shell/Lazy.svelte';
  import { preloadEssentials } from '../shell/loading.svelte.ts';
  import { usePanel } from '../shell/panel.svelte.ts';
  import { speech } from '../text/text.svelte.ts';
  import { idleMachine } from './idleMachine.ts';
  import { kioskMachine } from './kioskMachine.ts';
  import { reload } from './reload.ts';

  const panel = usePanel();
  const command = useCommand(panel.call);
  const prefersLight = new MediaQuery('prefers-color-scheme: light');
  const theme = $derived(panel.room.options.theme);
  const language = $derived(panel.room.options.language);

  useActorRef(kioskMachine).on('tick', () => (panel.tick += 1));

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

  $effect(() => {
    const light = theme === 'auto' ? prefersLight.current : theme === 'light';
    document.documentElement.dataset.theme = light ? 'light' : 'dark';
  });

  let outdated = $state(false);
  $effect(() => void speech.use(language).catch(() => (outdated = true)));

  build ??= untrack(() => panel.room.build);
  const stale = $derived(outdated || panel.room.build !== build);
  $effect(() => void ($left && stale && reload()));

  function onkeydown(event: KeyboardEvent): void {
    // A held Enter clicks again and again, which would mute and unmute by turns.
    if (event.repeat && event.key === 'Enter') event.preventDefault();
    idle.send({ type: 'touched' });
  }

  function guardMenu(event: Event): void {
    // Fields keep their menu, for pasting.
    if (!(event.target instanceof HTMLInputElement) || event.target.type === 'range') {
      event.preventDefault();
    }
  }
</script>

<svelte:document
  onpointerdown={() => idle.send({ type: 'touched' })}
  onkeydowncapture={onkeydown}
  onpointerupcapture={() => idle.send({ type: 'lifted' })}
  onkeyupcapture={() => idle.send({ type: 'lifted' })}
  oncontextmenu={guardMenu}
/>

{#if $covered}<Lazy load={() => import('./IdleScreen.svelte')} props={{}} />{/if}
