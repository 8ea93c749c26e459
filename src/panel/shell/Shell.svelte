<script lang="ts" module>
  // The build that this page loaded. It is kept across a render error and a change of key.
  let build: string | undefined;
</script>

<script lang="ts">
  import { untrack } from 'svelte';
  import WifiOff from '~icons/lucide/wifi-off';
  import type { Call } from '../../videoos/operation.ts';
  import type { Place } from '../link/place.ts';
  import type { Dialer } from '../call/dialer.svelte.ts';
  import Appearance from '../kiosk/Appearance.svelte';
  import { t } from '../text/text.svelte.ts';
  import Empty from '../ui/Empty.svelte';
  import Dock from './Dock.svelte';
  import Lazy from '../ui/Lazy.svelte';
  import { afterPaint } from '../ui/loading.svelte.ts';
  import Navigation from './Navigation.svelte';
  import { Panel, providePanel, type Link } from '../link/panel.svelte.ts';

  const link: Link & { place: Place; call: Call } = $props();
  const panel = providePanel(untrack(() => new Panel(link.place, link.call, link)));
  panel.started = false;
  let dialer = $state.raw<Dialer>();

  build ??= untrack(() => panel.room.build);
  $effect(() => void (panel.room.build !== build && (panel.outdated = true)));

  // The first frame draws only the dock and the navigation, so that they work sooner.
  async function loadWorkspace(): Promise<typeof import('./Workspace.svelte')> {
    await afterPaint();
    return import('./Workspace.svelte');
  }
</script>

<div class="shell">
  {#if !panel.guest}<Navigation />{/if}
  <Lazy load={loadWorkspace} props={{ ondialer: (started: Dialer) => (dialer = started) }} />
  <!-- Without the workspace there is no header to say so. -->
  {#if !dialer && panel.health === 'down'}
    <main class="stack">
      <Empty icon={WifiOff} title={t.status.offline} hint={t.link.gateway} />
    </main>
  {/if}
  <div id="overlays"></div>
  <Dock {dialer} />
</div>
<Appearance />

<style>
  .shell {
    display: grid;
    grid-template:
      'nav header' auto
      'nav main' minmax(0, 1fr)
      'nav dock' auto / auto minmax(0, 1fr);
    height: 100%;
    padding: env(safe-area-inset-top) env(safe-area-inset-right) env(safe-area-inset-bottom)
      env(safe-area-inset-left);
  }

  main {
    grid-area: main;
  }

  /* Dialogs go here, so that none covers the dock. */
  #overlays {
    position: relative;
    z-index: 3;
    grid-area: header / 1 / main / -1;
    pointer-events: none;
  }

  @media (orientation: portrait) {
    .shell {
      grid-template: 'header' auto 'main' minmax(0, 1fr) 'dock' auto 'nav' auto / minmax(0, 1fr);
    }
  }
</style>
