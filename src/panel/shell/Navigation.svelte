<script lang="ts">
  import BookUser from '@lucide/svelte/icons/book-user';
  import Grip from '@lucide/svelte/icons/grip';
  import House from '@lucide/svelte/icons/house';
  import Settings from '@lucide/svelte/icons/settings';
  import Webcam from '@lucide/svelte/icons/webcam';
  import { t } from '../text/text.svelte.ts';
  import { usePanel, type Screen } from './panel.svelte.ts';

  const ICONS = { home: House, camera: Webcam, dial: Grip, contacts: BookUser, settings: Settings };

  const panel = usePanel();
  const screens: Screen[] = $derived(
    panel.takenOverBy
      ? ['home', 'camera', 'settings']
      : ['home', 'camera', 'dial', 'contacts', 'settings'],
  );

  $effect(() => {
    if (!screens.includes(panel.screen)) panel.screen = 'home';
  });
</script>

<nav aria-label={t.screens.label}>
  {#each screens as screen (screen)}
    {@const Icon = ICONS[screen]}
    <button
      aria-current={panel.screen === screen && 'page'}
      onclick={() => (panel.screen = screen)}
    >
      <Icon />
      {t.screens[screen]}
    </button>
  {/each}
</nav>

<style>
  nav {
    --icon: 1.75rem;
    display: flex;
    flex-direction: column;
    grid-area: nav;
    gap: 0.5rem;
    padding: var(--gap) 0.5rem;
    border-right: 1px solid var(--line);
    background: var(--surface);
    overflow-y: auto;
  }

  button {
    display: flex;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    gap: 0.25rem;
    min-width: 6rem;
    min-height: 3rem;
    height: 5.5rem;
    padding: 0 0.5rem;
    border-radius: var(--round);
    color: var(--dim);
    font-weight: 600;
  }

  button:last-child {
    margin-top: auto;
  }

  button:is(:active, :global([data-pressed])) {
    background: var(--raised);
  }

  button[aria-current='page'] {
    background: var(--accent-wash);
    color: var(--accent);
  }

  @media (orientation: portrait) {
    nav {
      flex-direction: row;
      padding: 0.5rem var(--pad);
      border-top: 1px solid var(--line);
      border-right: 0;
    }

    button {
      flex: 1;
      min-width: 0;
      height: 5rem;
    }
  }

  @media (max-width: 600px) {
    nav {
      --icon: 1.5rem;
      gap: 0;
      padding: 0.25rem 0.5rem;
    }

    button {
      flex: auto;
      height: 3.5rem;
      padding: 0;
      font-size: var(--caption);
    }
  }
</style>
