<script lang="ts">
  import Clock from '~icons/lucide/clock';
  import PhoneIncoming from '~icons/lucide/phone-incoming';
  import PhoneMissed from '~icons/lucide/phone-missed';
  import PhoneOutgoing from '~icons/lucide/phone-outgoing';
  import type { LoggedCall } from '../../videoos/shapes/conference.ts';
  import { useDialer } from '../call/dialer.svelte.ts';
  import { useWatch } from '../link/useWatch.ts';
  import { usePanel } from '../link/panel.svelte.ts';
  import { explain, t } from '../text/text.svelte.ts';
  import Empty from '../ui/Empty.svelte';
  import LongList from '../ui/LongList.svelte';
  import ContactRow from './ContactRow.svelte';
  import { toRedial } from './redial.ts';
  import { readRecentCalls } from './requests.ts';

  const ICONS = { outgoing: PhoneOutgoing, incoming: PhoneIncoming, missed: PhoneMissed };

  const panel = usePanel();
  const dialer = useDialer();
  const log = useWatch(readRecentCalls, []);

  const kindOf = ({ outgoingCall, connected }: LoggedCall): keyof typeof ICONS =>
    outgoingCall ? 'outgoing' : connected ? 'incoming' : 'missed';
</script>

{#if log.value?.length}
  <LongList items={log.value} label={t.contacts.recent}>
    {#snippet row(logged)}
      {@const { address = '', startTime } = logged}
      {@const attempt = toRedial(logged)}
      {@const { name } = attempt}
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
        onclick={() => dialer.dial(attempt)}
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
