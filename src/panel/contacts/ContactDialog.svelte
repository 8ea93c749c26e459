<script lang="ts">
  import Phone from '@lucide/svelte/icons/phone';
  import { untrack } from 'svelte';
  import type { Contact } from '../../room/state.ts';
  import { getEntry, setFavorite } from '../../videoos/areas/directory.ts';
  import { useDialer } from '../call/dialer.svelte.ts';
  import { dialAddresses } from '../dial/request.ts';
  import { useCommand, useWatch } from '../link/requests.ts';
  import { usePanel } from '../shell/panel.svelte.ts';
  import { explain, t } from '../text/text.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Empty from '../ui/Empty.svelte';
  import Notice from '../ui/Notice.svelte';
  import Switch from '../ui/Switch.svelte';
  import { isFavourite } from './favourite.ts';
  import { waysOf, type Way } from './ways.ts';

  const { contact, onclose }: { contact: Contact; onclose(): void } = $props();

  const panel = usePanel();
  const dialer = useDialer();
  const { serverId, id, name } = untrack(() => contact);
  const entry = useWatch(panel.call, (call, signal) => call(getEntry, serverId, id, { signal }));
  const marking = useCommand(panel.call);
  let marked = $state<boolean>();

  function ring({ address, dialType }: Way): void {
    dialer.dial(name, dialAddresses([address], dialType));
    onclose();
  }

  function mark(favorite: boolean): void {
    marking.run((call) => call(setFavorite, serverId, id, { favorite }), {
      onDone: () => (marked = favorite),
    });
  }
</script>

<Dialog title={name} {onclose}>
  {#if entry.value}
    <ul>
      {#each waysOf(entry.value) as way (way)}
        <li class="row">
          <span class="grow">
            <span class="caption one-line">
              {[way.device, t.contacts.kinds[way.kind]].filter(Boolean).join(' · ')}
            </span>
            <span class="two-lines">{way.address}</span>
          </span>
          <Button
            icon={Phone}
            tone="go"
            aria-label="{t.dial.call} {way.address}"
            disabled={!panel.ready}
            onclick={() => ring(way)}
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
    disabled={!panel.ready}
    onchange={mark}
  />
  {#if marking.error}<Notice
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
