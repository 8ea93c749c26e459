<script lang="ts">
  import Maximize from '@lucide/svelte/icons/maximize';
  import { MediaQuery } from 'svelte/reactivity';
  import { t } from '../text/text.svelte.ts';
  import Button from '../ui/Button.svelte';

  // A kiosk or an installed app fills the screen already, and a phone has no room for the button.
  const windowed = new MediaQuery('(display-mode: browser) and (min-width: 601px)');
</script>

{#if document.fullscreenEnabled && windowed.current}
  <Button
    icon={Maximize}
    tone="quiet"
    aria-label={t.common.fullScreen}
    onclick={() => document.documentElement.requestFullscreen().catch(() => {})}
  />
{/if}
