<script lang="ts">
  import Clock from '@lucide/svelte/icons/clock';
  import PhoneIncoming from '@lucide/svelte/icons/phone-incoming';
  import PhoneMissed from '@lucide/svelte/icons/phone-missed';
  import PhoneOutgoing from '@lucide/svelte/icons/phone-outgoing';
  import { listRecent } from '../../videoos/areas/conferences.ts';
  import type { LoggedCall } from '../../videoos/shapes/conference.ts';
  import { useDialer } from '../call/dialer.svelte.ts';
  import { dialAddresses } from '../dial/request.ts';
  import { useWatch } from '../link/requests.ts';
  import { usePanel } from '../shell/panel.svelte.ts';
  import { explain, t } from '../text/text.svelte.ts';
  import Empty from '../ui/Empty.svelte';
  import LongList from '../ui/LongList.svelte';
  import ContactRow from './ContactRow.svelte';

  const LIMIT = 50;
  const ICONS = { outgoing: PhoneOutgoing, incoming: PhoneIncoming, missed: PhoneMissed };

  const panel = usePanel();
  const dialer = useDialer();
  const log = useWatch(panel.call, (call, signal) =>
    call(listRecent, { limit: LIMIT }, { signal }),
  );

  const kindOf = ({ outgoingCall, connected }: LoggedCall): keyof typeof ICONS =>
    outgoingCall ? 'outgoing' : connected ? 'incoming' : 'missed';
</script>

{#if log.value?.length}
  <LongList items={log.value} label={t.contacts.recent}>
    {#snippet row(logged)}
      {@const { address = '', startTime } = logged}
      {@const name = logged.name?.trim() || address || t.call.unknownCaller}
      {@const Icon = ICONS[kindOf(logged)]}
      {@const facts = [
        t.contacts[kindOf(logged)],
        startTime && panel.time(startTime, 'moment'),
        name !== address && address,
      ]}
      <ContactRow
        {name}
        detail={facts.filter(Boolean).join(' · ')}
        disabled={!panel.ready || !address}
        onclick={() => dialer.dial(name, dialAddresses([address], 'AUTO'))}
      >
        <Icon />
      </ContactRow>
    {/snippet}
  </LongList>
{:else if log.value}
  <Empty icon={Clock} title={t.contacts.noRecent} />
{:else if log.error}
  <Empty icon={Clock} title={t.contacts.recentUnavailable} hint={explain(log.error)} />
{:else}
  <Empty busy title={t.common.loading} />
{/if}
