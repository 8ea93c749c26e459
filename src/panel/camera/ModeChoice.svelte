<script lang="ts" generics="Mode extends string">
  import LoaderCircle from '~icons/lucide/loader-circle';
  import type { CommandHandle } from '../link/useCommand.ts';
  import Choice from '../ui/Choice.svelte';

  /** One of the device's settings. The mark moves only once the device has confirmed. */
  interface Props {
    texts: { title: string; hint: string; modes: Record<Mode, string> };
    modes: readonly Mode[];
    value: Mode | null | undefined;
    command: CommandHandle<[Mode], unknown>;
  }

  const { texts, modes, value, command }: Props = $props();
</script>

<section class="stack" aria-busy={command.busy}>
  <h3 class="row">
    {texts.title}
    {#if command.busy}<LoaderCircle />{/if}
  </h3>
  <Choice
    label={texts.title}
    options={modes.map((mode) => [mode, texts.modes[mode]] as const)}
    {value}
    onchange={(mode) => mode && command.run(mode)}
  />
  <p class="caption">{texts.hint}</p>
</section>

<style>
  section {
    --icon: 1em;
    --choice-pad: var(--space);
    flex: none;
    gap: calc(var(--space) / 2);
  }
</style>
