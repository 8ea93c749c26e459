<script lang="ts">
  import { untrack } from 'svelte';
  import { provideDialer } from '../../../src/panel/call/dialer.svelte.ts';
  import { Panel, providePanel } from '../../../src/panel/link/panel.svelte.ts';

  // What the shell gives each feature, without the shell.
  const link = $props();
  const panel = providePanel(untrack(() => new Panel(link.place, link.call, link)));
  provideDialer(panel);
</script>

<link.feature {...link.given} />
{#if panel.toast}<p role="alert">{panel.toast.text}</p>{/if}
