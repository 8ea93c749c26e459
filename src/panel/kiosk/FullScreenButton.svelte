<script lang="ts">
  import Maximize from '~icons/lucide/maximize';
  import { t } from '../text/text.svelte.ts';
  import Button from '../ui/Button.svelte';
  import { matches } from '../ui/media.svelte.ts';

  // A kiosk or an installed app fills the screen already, and a phone has no room for the button.
  const windowed = matches('(display-mode: browser) and (min-width: 601px)');
</script>

{#if document.fullscreenEnabled && windowed.current}
  <Button
    icon={Maximize}
    tone="quiet"
    aria-label={t.common.fullScreen}
    onclick={() => document.documentElement.requestFullscreen().catch(() => {})}
  />
{/if}
