<script lang="ts">
  import Phone from '~icons/lucide/phone';
  import { untrack } from 'svelte';
  import { withoutSecrets } from '../../joining/secrets.ts';
  import type { Contact } from '../../room/state.ts';
  import { isGone } from '../../videoos/errors.ts';
  import { useDialer } from '../call/dialer.svelte.ts';
  import { useCommand } from '../link/useCommand.ts';
  import { useWatch } from '../link/useWatch.ts';
  import { usePanel } from '../link/panel.svelte.ts';
  import { explain, t } from '../text/text.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Empty from '../ui/Empty.svelte';
  import Notice from '../ui/Notice.svelte';
  import Switch from '../ui/Switch.svelte';
  import { isFavourite } from './favourite.ts';
  import { dialTargetsOf, type DialTarget } from './dialTargets.ts';
  import { markFavourite, readContact } from './requests.ts';

  interface Props {
    contact: Contact;
    /** The device no longer has this contact, so the list that showed it is out of date. */
    ongone(): void;
    onclose(): void;
  }

  const { contact, ongone, onclose }: Props = $props();

  const panel = usePanel();
  const dialer = useDialer();
  const { name } = untrack(() => contact);
  const entry = useWatch(readContact, [untrack(() => contact)]);
  const marking = useCommand(markFavourite, { onDone: (_, __, wanted) => (marked = wanted) });
  let marked = $state<boolean>();
  const gone = $derived(isGone(entry.error) || isGone(marking.error));
  $effect(() => void (gone && untrack(ongone)));

  function ring({ address, dialType, tones }: DialTarget): void {
    dialer.dial({ name, to: { kind: 'addresses', addresses: [address], dialType }, tones });
    onclose();
  }
</script>

<Dialog title={name} {onclose}>
  {#if gone}
    <Notice danger text={t.reasons.gone} />
  {:else if entry.value}
    <ul>
      {#each dialTargetsOf(entry.value) as target (target)}
        {@const shown = withoutSecrets(target.address, panel.room.options.joinServices)}
        <li class="row">
          <span class="grow">
            <span class="caption one-line">
              {[target.device, t.contacts.kinds[target.kind]].filter(Boolean).join(' · ')}
            </span>
            <span class="two-lines">{shown}</span>
          </span>
          <Button
            icon={Phone}
            tone="go"
            aria-label="{t.dial.call} {shown}"
            disabled={!panel.ready}
            onclick={() => ring(target)}
          >
            {t.dial.call}
          </Button>
        </li>
      {:else}
        <li class="row dim">{t.contacts.noAddress}</li>
      {/each}
    </ul>
  {:else if entry.error}
    <Notice danger text="{t.contacts.unavailable}. {explain(entry.error)}" />
  {:else}
    <Empty busy title={t.common.loading} />
  {/if}
  <Switch
    label={t.contacts.favourite}
    checked={marked ?? isFavourite(contact, panel.room.favourites)}
    disabled={!panel.ready || gone}
    onchange={(wanted) => marking.run(contact, wanted)}
  />
  {#if marking.error && !gone}<Notice
      danger
      text="{t.contacts.favouriteFailed} {explain(marking.error)}"
    />{/if}
</Dialog>

<style>
  li {
    gap: 1rem;
    min-height: 4.5rem;
    border-bottom: 1px solid var(--line);
  }
</style>
