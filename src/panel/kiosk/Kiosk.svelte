<script lang="ts" module>
  // The build that this page is. It outlives a render error, and a change of key.
  let build: string | undefined;
</script>

<script lang="ts">
  import { useActorRef } from '@xstate/svelte';
  import { untrack } from 'svelte';
  import { MediaQuery } from 'svelte/reactivity';
  import { usePanel } from '../shell/panel.svelte.ts';
  import { speech } from '../text/text.svelte.ts';
  import { kioskMachine } from './kioskMachine.ts';
  import LeftAlone from './LeftAlone.svelte';

  const panel = usePanel();
  const prefersLight = new MediaQuery('prefers-color-scheme: light');
  const theme = $derived(panel.room.options.theme);
  const language = $derived(panel.room.options.language);
  const showsSeconds = $derived(panel.inCall || panel.screen === 'settings');

  const kiosk = useActorRef(kioskMachine, { input: { now: () => panel.readClock() } });
  kiosk.on('tick', () => (panel.tick += 1));
  $effect(() => {
    const event = { type: 'paced', showsSeconds } as const;
    untrack(() => kiosk.send(event));
  });

  $effect(() => {
    const light = theme === 'auto' ? prefersLight.current : theme === 'light';
    document.documentElement.dataset.theme = light ? 'light' : 'dark';
  });

  let languageLost = $state(false);
  $effect(() => void speech.use(language).catch(() => (languageLost = true)));

  build ??= untrack(() => panel.room.build);
  const outdated = $derived(languageLost || panel.room.build !== build);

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

<LeftAlone {outdated} />
