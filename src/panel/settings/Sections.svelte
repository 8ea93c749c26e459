<script lang="ts">
  import AudioLines from '~icons/lucide/audio-lines';
  import BookUser from '~icons/lucide/book-user';
  import HeartPulse from '~icons/lucide/heart-pulse';
  import LockKeyhole from '~icons/lucide/lock-keyhole';
  import MonitorCog from '~icons/lucide/monitor-cog';
  import NetworkIcon from '~icons/lucide/network';
  import SlidersHorizontal from '~icons/lucide/sliders-horizontal';
  import Tablet from '~icons/lucide/tablet';
  import { onMount } from 'svelte';
  import { useCommand } from '../link/useCommand.ts';
  import { usePanel } from '../link/panel.svelte.ts';
  import { s } from '../text/staff.ts';
  import Device from './device/Device.svelte';
  import Directory from './directory/Directory.svelte';
  import { noteActivity } from './elevation.ts';
  import Health from './health/Health.svelte';
  import Network from './network/Network.svelte';
  import Panels from './panels/Panels.svelte';
  import { lock } from './requests.ts';
  import Options from './room/Options.svelte';
  import Sound from './sound/Sound.svelte';

  const SECTIONS = [
    { name: 'health', Icon: HeartPulse, Content: Health },
    { name: 'sound', Icon: AudioLines, Content: Sound },
    { name: 'network', Icon: NetworkIcon, Content: Network },
    { name: 'device', Icon: MonitorCog, Content: Device },
    { name: 'directory', Icon: BookUser, Content: Directory },
    { name: 'panels', Icon: Tablet, Content: Panels },
    { name: 'options', Icon: SlidersHorizontal, Content: Options },
  ] as const;

  const panel = usePanel();
  const locking = useCommand(lock, { failure: () => s.access.lockFailed });
  let open = $state.raw<(typeof SECTIONS)[number]>(SECTIONS[0]);

  const touched = (): void => noteActivity(panel);
  onMount(touched);
</script>

<svelte:document onpointerdowncapture={touched} onkeydowncapture={touched} />

<div class="settings grow">
  <nav aria-label={s.sections.label}>
    {#each SECTIONS as section (section)}
      <button class="row" aria-current={section === open} onclick={() => (open = section)}>
        <section.Icon />
        <span class="one-line">{s.sections[section.name]}</span>
      </button>
    {/each}
    {#if panel.room.access.level !== 'admin'}
      <button class="lock row" onclick={() => locking.run()}>
        <LockKeyhole />
        <span class="one-line">{s.access.lock}</span>
      </button>
    {/if}
  </nav>
  {#key open}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (a keyboard must be able to scroll it) -->
    <section class="stack scroll" tabindex="0" aria-label={s.sections[open.name]}>
      <open.Content />
    </section>
  {/key}
</div>

<style>
  .settings {
    display: grid;
    grid-template: minmax(0, 1fr) / 13rem minmax(0, 1fr);
    gap: var(--gap);
    min-height: 0;
  }

  nav {
    display: flex;
    flex-direction: column;
    gap: calc(var(--gap) / 2);
    overflow-y: auto;
  }

  button {
    flex: 0 1 3.5rem;
    gap: 0.75rem;
    min-height: var(--target);
    padding: 0 1rem;
    border-radius: var(--round);
    color: var(--dim);
    font-weight: 600;
  }

  button:active,
  [aria-current='true'] {
    background: var(--accent-wash);
    color: var(--accent);
  }

  .lock {
    margin-top: auto;
  }

  section {
    position: relative;
    border-radius: var(--round);
  }

  @media (orientation: portrait) {
    .settings {
      grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    }

    nav {
      display: grid;
      grid-template-columns: repeat(4, 1fr);
      grid-auto-rows: 3.5rem;
    }

    .lock {
      margin: 0;
    }
  }

  @media (max-width: 600px) and (orientation: portrait) {
    nav {
      gap: 0;
    }

    button {
      flex-direction: column;
      justify-content: center;
      gap: 0.125rem;
      padding: 0;
      font-size: var(--caption);
    }

    span {
      max-width: 100%;
    }
  }
</style>
