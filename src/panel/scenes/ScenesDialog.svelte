<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { deleteScene, saveScene } from '../../room/routes.ts';
  import { MAX_SCENES, type Scene } from '../../room/scenes.ts';
  import { slotsOf } from '../camera/slots.ts';
  import { useCommand } from '../link/requests.ts';
  import { usePanel } from '../shell/panel.svelte.ts';
  import { explain, t } from '../text/text.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Choice from '../ui/Choice.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import NameForm from '../ui/NameForm.svelte';
  import Notice from '../ui/Notice.svelte';

  const { onclose }: { onclose(): void } = $props();
  const panel = usePanel();
  const command = useCommand(panel.call);
  const scenes = $derived(panel.room.scenes);
  const presets = $derived(
    slotsOf(panel.room)
      .filter((slot) => slot.stored)
      .map(({ index, number, name }) => [index, name ?? t.presets.name(number)] as const),
  );

  let adding = $state(panel.room.scenes.length === 0);
  let preset = $state(panel.room.activePreset);

  const isReset = (scene: Scene): boolean => panel.room.options.reset?.sceneId === scene.id;

  function summaryOf(scene: Scene): string {
    const facts = [
      presets.find(([index]) => index === scene.preset)?.[1],
      scene.volume !== null && `${t.dock.volume} ${scene.volume}`,
      scene.muted !== null && (scene.muted ? t.microphone.action : t.microphone.off),
      scene.videoHidden !== null && (scene.videoHidden ? t.video.action : t.video.off),
      isReset(scene) && t.scenes.usedByReset,
    ];
    return facts.filter(Boolean).join(' · ');
  }

  function save(name: string): void {
    command.run((call) => call(saveScene, { name, preset }), { onDone: onclose });
  }
</script>

<Dialog title={adding ? t.scenes.add : t.scenes.title} wide={adding} {onclose}>
  {#if adding}
    <NameForm busy={command.busy} problem={explain(command.error)} onsave={save}>
      <p class="dim">{t.scenes.keeps}</p>
      {#if presets.length > 0}
        <Choice
          label={t.scenes.camera}
          options={[[null, t.scenes.noPreset] as const, ...presets]}
          value={preset}
          onchange={(index: number | null) => (preset = index)}
        />
      {/if}
    </NameForm>
  {:else}
    <ul>
      {#each scenes as scene (scene.id)}
        <li class="row">
          <span class="grow">
            <span class="one-line">{scene.name}</span>
            <span class="caption two-lines">{summaryOf(scene)}</span>
          </span>
          <Button
            icon={Trash}
            aria-label={t.scenes.remove(scene.name)}
            disabled={isReset(scene)}
            onclick={() => command.run((call) => call(deleteScene, scene.id))}
          />
        </li>
      {/each}
    </ul>
    {#if command.error}<Notice danger text={explain(command.error) ?? ''} />{/if}
    {#if scenes.length < MAX_SCENES}
      <Button icon={Plus} large tone="accent" onclick={() => (adding = true)}>
        {t.scenes.add}
      </Button>
    {:else}
      <Notice text={t.scenes.full} />
    {/if}
  {/if}
</Dialog>

<style>
  li {
    gap: 1rem;
    min-height: 4.5rem;
    border-top: 1px solid var(--line);
  }
</style>
