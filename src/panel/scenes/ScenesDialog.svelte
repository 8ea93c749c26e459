<script lang="ts">
  import Plus from '~icons/lucide/plus';
  import Trash from '~icons/lucide/trash-2';
  import { MAX_SCENES, type Scene } from '../../room/scenes.ts';
  import { slotsOf } from '../camera/slots.ts';
  import { useCommand } from '../link/useCommand.ts';
  import { usePanel } from '../link/panel.svelte.ts';
  import { workingLink } from '../link/workingLink.ts';
  import { ssh } from '../text/ssh.ts';
  import { explain, t } from '../text/text.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Choice from '../ui/Choice.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import NameForm from '../ui/NameForm.svelte';
  import Notice from '../ui/Notice.svelte';
  import Switch from '../ui/Switch.svelte';
  import { addScene, removeScene } from './requests.ts';

  const { onclose }: { onclose(): void } = $props();
  const panel = usePanel();
  const saving = useCommand(addScene, { onDone: () => onclose() });
  const removal = useCommand(removeScene);
  const scenes = $derived(panel.room.scenes);
  const presets = $derived(
    slotsOf(panel.room)
      .filter((slot) => slot.stored)
      .map(({ index, number, name }) => [index, name ?? t.presets.name(number)] as const),
  );

  let adding = $state(panel.room.scenes.length === 0);
  let preset = $state(panel.room.activePreset);
  let withCamera = $state(true);

  const isReset = (scene: Scene): boolean => panel.room.options.reset?.sceneId === scene.id;

  function summaryOf(scene: Scene): string {
    const camera = panel.room.cameras?.find(({ index }) => index === scene.camera);
    const facts = [
      scene.camera && (camera?.name || t.camera.numbered(scene.camera)),
      scene.framing && ssh.scenes.framing(ssh.framing.modes[scene.framing]),
      presets.find(([index]) => index === scene.preset)?.[1],
      scene.volume !== null && `${t.dock.volume} ${scene.volume}`,
      scene.muted !== null && (scene.muted ? t.microphone.action : t.microphone.off),
      scene.videoHidden !== null && (scene.videoHidden ? t.video.action : t.video.off),
      isReset(scene) && t.scenes.usedByReset,
    ];
    return facts.filter(Boolean).join(' · ');
  }
</script>

<Dialog title={adding ? t.scenes.add : t.scenes.title} wide={adding} {onclose}>
  {#if adding}
    <NameForm
      busy={saving.busy}
      problem={explain(saving.error)}
      onsave={(name) => saving.run(name, preset, withCamera)}
    >
      <p class="dim">{t.scenes.keeps}</p>
      {#if presets.length > 0}
        <Choice
          label={t.scenes.camera}
          options={[[null, t.scenes.noPreset] as const, ...presets]}
          value={preset}
          onchange={(index: number | null) => (preset = index)}
        />
      {/if}
      {#if workingLink(panel)}
        <Switch label={ssh.scenes.keep} checked={withCamera} onchange={(on) => (withCamera = on)} />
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
            onclick={() => removal.run(scene.id)}
          />
        </li>
      {/each}
    </ul>
    {#if removal.error}<Notice danger text={explain(removal.error) ?? ''} />{/if}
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
    gap: var(--unit);
    min-height: calc(4.5 * var(--unit));
    border-top: 1px solid var(--line);
  }
</style>
