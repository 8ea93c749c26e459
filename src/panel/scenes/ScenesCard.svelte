<script lang="ts">
  import Pencil from '~icons/lucide/pencil';
  import Plus from '~icons/lucide/plus';
  import type { SceneSetting } from '../../room/scenes.ts';
  import { useCommand } from '../link/useCommand.ts';
  import Lazy from '../ui/Lazy.svelte';
  import { usePanel } from '../link/panel.svelte.ts';
  import { quoted } from '../text/format.ts';
  import { t } from '../text/text.svelte.ts';
  import Button from '../ui/Button.svelte';
  import { playScene } from './requests.ts';

  const panel = usePanel();
  const id = $props.id();
  const scenes = $derived(panel.room.scenes);
  let editing = $state(false);

  const listOf = (settings: SceneSetting[]): string =>
    settings.map((setting) => t.scenes.steps[setting]).join(', ');

  // One command for all scenes, so that two cannot mix.
  const playing = useCommand(playScene, {
    failure: ({ name }) => t.scenes.failed(quoted(name)),
    unknown: ({ name }) => t.scenes.unknown(quoted(name)),
    onDone({ failed, skipped }, { name }) {
      if (failed.length > 0) panel.complain(t.scenes.partly(quoted(name), listOf(failed)));
      else if (skipped.length > 0) panel.tell(t.scenes.skipped(quoted(name), listOf(skipped)));
      else panel.tell(t.scenes.done(quoted(name)));
    },
  });
</script>

<section class="card stack" aria-labelledby={id}>
  <h2 {id} class="eyebrow">{t.scenes.title}</h2>
  <div class="scenes row">
    <div class="strip row wrap grow">
      {#each scenes as scene (scene.id)}
        <Button
          busy={playing.running?.[0].id === scene.id}
          disabled={!panel.ready}
          onclick={() => playing.run(scene)}
        >
          <span class="one-line">{scene.name}</span>
        </Button>
      {:else}
        <p class="dim">{t.scenes.none}</p>
      {/each}
    </div>
    <Button
      icon={scenes.length > 0 ? Pencil : Plus}
      tone={scenes.length > 0 ? 'quiet' : 'plain'}
      aria-label={scenes.length > 0 ? t.scenes.edit : t.scenes.add}
      onclick={() => (editing = true)}
    />
  </div>
</section>

{#if editing}
  <Lazy load={() => import('./ScenesDialog.svelte')} props={{ onclose: () => (editing = false) }} />
{/if}

<style>
  section {
    flex: none;
  }

  .scenes {
    align-items: flex-start;
  }

  .wrap > :global(button) {
    flex: 1 1 auto;
  }

  @media (max-height: 520px) {
    .wrap {
      --label: 16px;
      flex-wrap: nowrap;
    }

    .wrap > :global(button) {
      flex-shrink: 0;
    }

    p {
      font-size: var(--small-label);
    }
  }
</style>
