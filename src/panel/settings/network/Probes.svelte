<script lang="ts">
  import Radar from '~icons/lucide/radar';
  import Route from '~icons/lucide/route';
  import { useCommand } from '../../link/useCommand.ts';
  import { usePanel } from '../../link/panel.svelte.ts';
  import { s } from '../../text/staff.ts';
  import Button from '../../ui/Button.svelte';
  import Notice from '../../ui/Notice.svelte';
  import TextField from '../../ui/TextField.svelte';
  import StatusLabel from '../../ui/StatusLabel.svelte';
  import FormDialog from '../parts/FormDialog.svelte';
  import Group from '../parts/Group.svelte';
  import Row from '../parts/Row.svelte';
  import { stayOnScreen } from '../parts/stayOnScreen.svelte.ts';
  import { explainInput } from '../parts/wording.ts';
  import { probe, type Probe } from './requests.ts';

  const panel = usePanel();
  const command = useCommand(probe, { onDone: () => (asking = undefined) });
  stayOnScreen(panel, () => command.busy);

  let asking = $state<Probe>();
  let host = $state('');
  const problem = $derived(explainInput(command.error, s.network.badHost));

  function ask(kind: Probe): void {
    // The last result stays on screen, but the last error does not belong to the new form.
    if (command.error) command.clear();
    asking = kind;
  }
</script>

{#snippet answer(name: string, answers: boolean | undefined, text = s.network.answers)}
  {#if answers !== undefined}
    <Row {name}>
      <StatusLabel severity={answers ? 'good' : 'bad'} text={answers ? text : s.network.silent} />
    </Row>
  {/if}
{/snippet}

{#snippet running()}
  {#if command.running}<Notice text={s.network.running(command.running[1])} />{/if}
{/snippet}

<Group title={s.network.title} hint={s.network.hint}>
  <div class="row wrap">
    <Button icon={Radar} disabled={!panel.ready} onclick={() => ask('ping')}>
      {s.network.ping}
    </Button>
    <Button icon={Route} disabled={!panel.ready} onclick={() => ask('trace')}>
      {s.network.trace}
    </Button>
  </div>
  {#if !asking}
    {@render running()}
    {#if problem}<Notice danger text={problem} />{/if}
  {/if}
  {#if command.result}
    {@const { destination, pinged, traced } = command.result}
    <div class="result row wrap" role="status">
      <h3 class="one-line grow">{destination}</h3>
      {#if traced}
        {@const text = traced.success ? s.network.reached : s.network.notReached}
        <StatusLabel severity={traced.success ? 'good' : 'bad'} {text} />
      {/if}
    </div>
    {#if pinged}
      {@const ms = pinged.responseTime}
      {@const text = ms === undefined ? undefined : s.network.answersIn(ms)}
      {@render answer(s.network.ping, pinged.icmpReachable ?? false, text)}
      {@render answer('SIP', pinged.sipReachable)}
      {@render answer('H.323', pinged.h323Reachable)}
    {/if}
    {#each traced?.hops ?? [] as { hopNumber, address, dnsName, responseTimes = [] }, at (at)}
      <Row name={s.network.hop(hopNumber ?? at + 1, address || '*')} hint={dnsName}>
        <span class="dim">
          {responseTimes.length > 0
            ? s.network.milliseconds(responseTimes.join(' · '))
            : s.network.silent}
        </span>
      </Row>
    {/each}
  {/if}
</Group>

{#if asking}
  <FormDialog
    title={s.network[asking]}
    action={s.network.start}
    disabled={!host.trim()}
    busy={command.busy}
    {problem}
    onsubmit={() => asking && command.run(asking, host.trim())}
    onclose={() => (asking = undefined)}
  >
    <TextField label={s.network.host} labelled focused maxlength={253} bind:value={host} />
    {@render running()}
  </FormDialog>
{/if}

<style>
  .result {
    margin-top: 0.5rem;
  }
</style>
