<script lang="ts">
  import BookUser from '~icons/lucide/book-user';
  import Grip from '~icons/lucide/grip';
  import House from '~icons/lucide/house';
  import Lightbulb from '~icons/lucide/lightbulb';
  import Settings from '~icons/lucide/settings';
  import Webcam from '~icons/lucide/webcam';
  import { t } from '../text/text.svelte.ts';
  import { usePanel } from '../link/panel.svelte.ts';

  const ICONS = {
    home: House,
    camera: Webcam,
    dial: Grip,
    contacts: BookUser,
    room: Lightbulb,
    settings: Settings,
  };

  const panel = usePanel();
  const screens = $derived.by(() => {
    const { controls, displays } = panel.room;
    const hidden = [
      ...(panel.takenOverBy ? ['dial', 'contacts'] : []),
      ...(controls.length + displays.length > 0 ? [] : ['room']),
    ];
    return (Object.keys(ICONS) as (keyof typeof ICONS)[]).filter((one) => !hidden.includes(one));
  });

  // Join by ID has no button here, and is open whenever Dial is.
  $effect(() => {
    if (!screens.includes(panel.screen === 'join' ? 'dial' : panel.screen)) panel.screen = 'home';
  });
</script>

<nav aria-label={t.screens.label}>
  {#each screens as screen (screen)}
    {@const Icon = ICONS[screen]}
    <button
      aria-current={(panel.screen === 'join' ? 'home' : panel.screen) === screen && 'page'}
      onclick={() => (panel.screen = screen)}
    >
      <Icon />
      {t.screens[screen]}
    </button>
  {/each}
</nav>

<style>
  nav {
    --icon: calc(1.75 * var(--unit));
    display: flex;
    flex-direction: column;
    grid-area: nav;
    gap: var(--space);
    padding: var(--gap) var(--space);
    border-right: 1px solid var(--line);
    background: var(--surface);
    font-size: min(var(--label), 1.25 * var(--unit));
    overflow-y: auto;
  }

  button {
    display: flex;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    gap: calc(var(--space) / 2);
    /* Fits "Contacts" in every language, so that the dock stays put when that button goes. */
    min-width: calc(5em + 2 * var(--space));
    min-height: var(--target);
    height: calc(5.5 * var(--unit));
    padding: 0 var(--space);
    border-radius: var(--round);
    color: var(--dim);
    font-weight: 600;
  }

  button:last-child {
    margin-top: auto;
  }

  button[aria-current='page'] {
    background: var(--accent-wash);
    color: var(--accent);
  }

  @media (max-height: 520px) {
    nav {
      --icon: 24px;
      padding: 4px;
      font-size: 14px;
    }

    button {
      min-width: calc(5em + 4px);
      height: 72px;
      padding: 0 2px;
    }
  }

  @media (orientation: portrait) {
    nav {
      flex-direction: row;
      padding: var(--space) var(--pad);
      border-top: 1px solid var(--line);
      border-right: 0;
    }

    button {
      flex: 1 1 0;
      min-width: fit-content;
      height: calc(5 * var(--unit));
      padding: 0;
    }
  }

  @media (max-width: 600px) {
    nav {
      --icon: 24px;
      gap: 0;
      padding: 4px;
      font-size: 14px;
    }

    button {
      flex: 1 0 auto;
      min-width: var(--target);
      height: 56px;
    }
  }
</style>
