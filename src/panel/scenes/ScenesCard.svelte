<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import Plus from '@lucide/svelte/icons/plus';
  import { useActor } from '@xstate/svelte';
  import Lazy from '../shell/Lazy.svelte';
  import { usePanel } from '../shell/panel.svelte.ts';
  import { quoted } from '../text/format.ts';
  import { t } from '../text/text.svelte.ts';
  import Button from '../ui/Button.svelte';
  import { sceneMachine } from './sceneMachine.ts';

  const panel = usePanel();
  const id = $props.id();
  const scenes = $derived(panel.room.scenes);
  const { snapshot, send, actorRef } = useActor(sceneMachine, { input: { call: panel.call } });
  let editing = $state(false);

  actorRef.on('played', ({ name, failed, error }) => {
    const steps = failed.map((step) => t.scenes.steps[step]).join(', ');
    if (error) panel.complain(t.scenes.failed(quoted(name)), error);
    else if (steps) panel.complain(t.scenes.partly(quoted(name), steps));
    else panel.tell(t.scenes.done(quoted(name)));
  });
</script>

<section class="card stack" aria-labelledby={id}>
  <h2 {id} class="eyebrow">{t.scenes.title}</h2>
  <div class="scenes row">
    <div class="row wrap grow">
      {#each scenes as scene (scene.id)}
        <Button
          busy={$snapshot.context.scene?.id === scene.id}
          disabled={!panel.ready}
          onclick={() => send({ type: 'play', scene })}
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
</style>
