<script lang="ts">
  import CircleCheck from '~icons/lucide/circle-check';
  import Unplug from '~icons/lucide/unplug';
  import type { Part } from '../../../room/state.ts';
  import { reasonOf } from '../../link/failure.ts';
  import { useWatch, type Watched } from '../../link/useWatch.ts';
  import { usePanel } from '../../link/panel.svelte.ts';
  import { s } from '../../text/staff.ts';
  import { t } from '../../text/text.svelte.ts';
  import Empty from '../../ui/Empty.svelte';
  import Notice from '../../ui/Notice.svelte';
  import StatusLabel from '../../ui/StatusLabel.svelte';
  import Awaited from '../parts/Awaited.svelte';
  import Group from '../parts/Group.svelte';
  import Row from '../parts/Row.svelte';
  import {
    SEVERITY,
    ofCameras,
    ofDirectory,
    ofMicrophones,
    ofRegistrars,
    ofSsh,
    ofStatus,
    outcomeOf,
    type Finding,
  } from './findings.ts';
  import * as requests from './requests.ts';

  const everyMs = 10_000;

  const panel = usePanel();
  const system = useWatch(requests.readSystem, [], { everyMs });
  const status = useWatch(requests.readStatus, [], { everyMs });
  const sip = useWatch(requests.readSipServers, [], { everyMs });
  const h323 = useWatch(requests.readGatekeepers, [], { everyMs });
  const company = useWatch(requests.readGlobalDirectory, [], { everyMs });
  const local = useWatch(requests.readLocalDirectory, [], { everyMs });
  const microphones = useWatch(requests.readMicrophones, [], { everyMs });

  /** A check without an answer gives one row that says so. The other checks still show. */
  function check<Value>(
    name: string,
    { value, error }: Watched<Value>,
    toFindings: (name: string, value: Value) => Finding[],
  ): Finding[] {
    if (value !== undefined) return toFindings(name, value);
    if (!error) return [{ name, outcome: 'checking' }];
    return [{ name, outcome: reasonOf(error) === 'unsupported' ? 'unsupported' : 'unknown' }];
  }

  function unread(name: string, part: Part): Finding[] {
    const fault = panel.room.faults[part];
    return [{ name, outcome: fault === 'unsupported' ? fault : fault ? 'unknown' : 'checking' }];
  }

  const groups = $derived.by(() => {
    const { parts } = s.health;
    const { calendar, cameras } = panel.room;
    const paused = panel.takenOverBy !== null;
    const servers = [
      check(parts.sipserver, sip, (name, all) => ofRegistrars(name, all, paused)),
      check(parts.gatekeeper, h323, (name, all) => ofRegistrars(name, all, paused)),
      check(parts.globaldirectory, company, ofDirectory),
      check(s.health.localDirectory, local, ofDirectory),
      calendar
        ? [{ name: parts.calendar, outcome: outcomeOf(calendar.status) }]
        : unread(parts.calendar, 'calendar'),
    ];
    const equipment = [
      check(parts.audio, microphones, (_, all) => ofMicrophones(all)),
      cameras ? ofCameras(cameras) : unread(parts.camera, 'cameras'),
      ofSsh(panel.room.ssh),
    ];
    return [
      { title: s.health.servers, findings: servers.flat() },
      { title: s.health.equipment, findings: equipment.flat() },
      {
        title: s.health.status,
        findings: check(s.health.status, status, (_, rows) => ofStatus(rows, paused)),
      },
    ];
  });

  const all: Finding[] = $derived(groups.flatMap(({ findings }) => findings));
  const failing = $derived(
    new Set(all.filter(({ outcome }) => SEVERITY[outcome] === 'bad').map(({ name }) => name)),
  );
</script>

{#if !panel.ready}
  <Empty icon={Unplug} title={s.common.unavailable} hint={t.faults.offline} />
{:else}
  {#if failing.size > 0}
    <Notice danger text={s.health.attention([...failing].join(', '))} />
  {:else if all.some(({ outcome }) => outcome === 'checking')}
    <Notice text={s.health.verdicts.checking} />
  {:else if all.some(({ outcome }) => SEVERITY[outcome] === 'unknown')}
    <Notice text={s.health.incomplete} />
  {:else}
    <Notice icon={CircleCheck} text={s.health.allWell} />
  {/if}

  <Group title={s.health.system}>
    <Awaited watched={system}>
      {#snippet children({ model, softwareVersion, serialNumber, rebootNeeded })}
        <Row name={s.health.model}>{model ?? s.health.verdicts.unknown}</Row>
        <Row name={s.health.firmware}>{softwareVersion ?? s.health.verdicts.unknown}</Row>
        {#if serialNumber}<Row name={s.health.serial}>{serialNumber}</Row>{/if}
        {#if rebootNeeded}<Notice text={s.health.restartNeeded} />{/if}
      {/snippet}
    </Awaited>
  </Group>

  {#each groups as { title, findings } (title)}
    <Group {title}>
      {#each findings as { name, detail, outcome }, at (at)}
        <Row {name} hint={detail}>
          <StatusLabel severity={SEVERITY[outcome]} text={s.health.verdicts[outcome]} />
        </Row>
      {/each}
    </Group>
  {/each}
{/if}
