<script lang="ts">
  import { usePanel } from '../link/panel.svelte.ts';
  import { speech } from '../text/text.svelte.ts';
  import { matches } from '../ui/media.svelte.ts';

  // Applies the room's theme and language.
  const panel = usePanel();
  const prefersLight = matches('(prefers-color-scheme: light)');
  const theme = $derived(panel.room.options.theme);
  const language = $derived(panel.room.options.language);

  $effect(() => {
    const light = theme === 'auto' ? prefersLight.current : theme === 'light';
    document.documentElement.dataset.theme = light ? 'light' : 'dark';
  });
  $effect(() => void speech.use(language).catch(() => (panel.outdated = true)));
</script>
