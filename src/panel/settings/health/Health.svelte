<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import Unplug from '@lucide/svelte/icons/unplug';
  import type { Part } from '../../../room/state.ts';
  import { listMicrophones } from '../../../videoos/areas/audio.ts';
  import { getGlobalServer, getLocalServer } from '../../../videoos/areas/directory.ts';
  import {
    get,
    listGatekeepers,
    listSipServers,
    listStatus,
  } from '../../../videoos/areas/system.ts';
  import type { Work } from '../../link/commandMachine.ts';
  import { reasonOf } from '../../link/failure.ts';
  import { useWatch, type Watched } from '../../link/requests.ts';
  import { usePanel } from '../../shell/panel.svelte.ts';
  import { s } from '../../text/staff.ts';
  import { t } from '../../text/text.svelte.ts';
  import Empty from '../../ui/Empty.svelte';
  import Notice from '../../ui/Notice.svelte';
  import Awaited from '../parts/Awaited.svelte';
  import Group from '../parts/Group.svelte';
  import Row from '../parts/Row.svelte';
  import Verdict from '../parts/Verdict.svelte';
  import {
    MOODS,
    ofCameras,
    ofDirectory,
    ofMicrophones,
    ofRegistrars,
    ofStatus,
    outcomeOf,
    type Finding,
  } from './findings.ts';

  const EVERY_MS = 10_000;

  const panel = usePanel();
  const watch = <Value,>(read: Work<Value>): Watched<Value> => useWatch(panel.call, read, EVERY_MS);
  const system = watch((call, signal) => call(get, { signal }));
  const status = watch((call, signal) => call(listStatus, { signal }));
  const sip = watch((call, signal) => call(listSipServers, { signal }));
  const h323 = watch((call, signal) => call(listGatekeepers, { signal }));
  const company = watch((call, signal) => call(getGlobalServer, { signal }));
  const local = watch((call, signal) => call(getLocalServer, { signal }));
  const microphones = watch((call, signal) => call(listMicrophones, { signal }));

  /** A check that gives no answer is one row, and takes no other with it. */
  function check<Value>(
    name: string,
    { value, error }: Watched<Value>,
    judge: (name: string, value: Value) => Finding[],
  ): Finding[] {
    if (value !== undefined) return judge(name, value);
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
  const troubled = $derived(
    new Set(all.filter(({ outcome }) => MOODS[outcome] === 'bad').map(({ name }) => name)),
  );
</script>

{#if !panel.ready}
  <Empty icon={Unplug} title={s.common.unavailable} hint={t.faults.offline} />
{:else}
  {#if troubled.size > 0}
    <Notice danger text={s.health.attention([...troubled].join(', '))} />
  {:else if all.some(({ outcome }) => outcome === 'checking')}
    <Notice text={s.health.verdicts.checking} />
  {:else if all.some(({ outcome }) => MOODS[outcome] === 'unknown')}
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
          <Verdict mood={MOODS[outcome]} text={s.health.verdicts[outcome]} />
        </Row>
      {/each}
    </Group>
  {/each}
{/if}
