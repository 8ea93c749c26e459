<script lang="ts">
  import Check from '~icons/lucide/check';
  import { useActor } from '@xstate/svelte';
  import { untrack } from 'svelte';
  import { usePanel } from '../../link/panel.svelte.ts';
  import { formatDuration } from '../../text/format.ts';
  import { s } from '../../text/staff.ts';
  import { explain, t } from '../../text/text.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Notice from '../../ui/Notice.svelte';
  import Bar from '../parts/Bar.svelte';
  import { stayOnScreen } from '../parts/stayOnScreen.svelte.ts';
  import type { Restart } from './requests.ts';
  import { RESTART_MS, restartMachine } from './restartMachine.ts';

  const { restart, onclose }: { restart: Restart; onclose(): void } = $props();
  const panel = usePanel();
  const { snapshot, send } = useActor(restartMachine, {
    input: { call: panel.call, body: untrack(() => restart) },
  });
  const working = $derived($snapshot.hasTag('working'));
  const text = $derived(s.restart.steps[$snapshot.value]);
  stayOnScreen(panel, () => working);

  const device = $derived(panel.room.device);
  // A device that refuses the login has restarted too. A separate notice reports the refusal.
  $effect(() =>
    send({ type: 'seen', online: device !== 'unreachable' && device !== 'connecting' }),
  );

  // Counts ticks, because a reset may change the room's clock.
  const firstTick = panel.tick;
  const elapsed = $derived((panel.tick - firstTick) * 1000);
</script>

<Dialog title={restart.action === 'reboot' ? s.restart.reboot : s.restart.reset} {onclose}>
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
