<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import { useActor } from '@xstate/svelte';
  import { untrack } from 'svelte';
  import type { Work } from '../../link/commandMachine.ts';
  import { usePanel } from '../../shell/panel.svelte.ts';
  import { formatDuration } from '../../text/format.ts';
  import { s } from '../../text/staff.ts';
  import { explain, t } from '../../text/text.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Notice from '../../ui/Notice.svelte';
  import Bar from '../parts/Bar.svelte';
  import { stayOnScreen } from '../parts/stayOnScreen.svelte.ts';
  import { RESTART_MS, restartMachine } from './restartMachine.ts';

  const { title, work, onclose }: { title: string; work: Work; onclose(): void } = $props();
  const panel = usePanel();
  const { snapshot, send } = useActor(restartMachine, {
    input: { call: panel.call, work: untrack(() => work) },
  });
  const working = $derived($snapshot.hasTag('working'));
  const text = $derived(s.restart.steps[$snapshot.value]);
  stayOnScreen(panel, () => working);

  const device = $derived(panel.room.device);
  // A device that refuses the login is back too, and the panel's notice says the rest.
  $effect(() =>
    send({ type: 'seen', online: device !== 'unreachable' && device !== 'connecting' }),
  );

  // Not by the room's clock, which a reset may change.
  const firstTick = panel.tick;
  const elapsed = $derived((panel.tick - firstTick) * 1000);
</script>

<Dialog {title} {onclose}>
  {#if working}
    <p role="status">{text}</p>
    <Bar label={s.restart.progress} fraction={Math.min(0.95, elapsed / RESTART_MS)} />
    <p class="dim">{formatDuration(elapsed)}</p>
  {:else if $snapshot.matches('back')}
    <Notice icon={Check} {text} />
  {:else}
    <Notice danger text="{text} {explain($snapshot.context.error) ?? ''}" />
  {/if}
  {#if panel.health === 'down'}
    <Notice danger text={t.link.gateway} />
  {:else if device === 'passwordRejected' || device === 'certificateChanged'}
    <Notice danger text={t.link[device]} />
  {/if}
  {#if !working}<Button onclick={onclose}>{t.common.done}</Button>{/if}
</Dialog>
