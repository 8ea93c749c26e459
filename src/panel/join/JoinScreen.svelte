<script lang="ts">
  import Video from '~icons/lucide/video';
  import { addressFor, dialTypeOf, takesPasscode, ZOOM } from '../../joining/services.ts';
  import { useDialer } from '../call/dialer.svelte.ts';
  import { usePanel } from '../link/panel.svelte.ts';
  import { d } from '../text/dialling.ts';
  import { t } from '../text/text.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Choice from '../ui/Choice.svelte';
  import Keypad from '../ui/Keypad.svelte';
  import TextField from '../ui/TextField.svelte';
  import { catchTyping } from '../ui/typing.ts';
  import { lastService, rememberService } from './lastService.ts';
  import { readMeetingId } from '../../joining/meetingId.ts';

  const panel = usePanel();
  const dialer = useDialer();
  const draft = $derived(panel.draft);

  let form: HTMLFormElement;
  let chosen = $state(lastService(panel.place));
  const services = $derived(panel.room.options.joinServices);
  const service = $derived(services.find(({ name }) => name === chosen) ?? services[0] ?? ZOOM);
  const { id, passcode, problem } = $derived(
    readMeetingId(service, draft.meetingId, draft.meetingPasscode),
  );
  const address = $derived(id && !problem ? addressFor(service, id, passcode) : '');
  const failure = $derived(dialer.failureOn('join'));

  function choose(name: string): void {
    chosen = name;
    rememberService(panel.place, name);
  }

  function submit(event: Event): void {
    event.preventDefault();
    if (!address) return;
    dialer.dial({
      name: addressFor(service, id),
      to: {
        kind: 'addresses',
        addresses: [address],
        dialType: dialTypeOf(address),
        // The device asks the service with it, where the address has no place for it.
        passcode: takesPasscode(service) ? '' : passcode,
      },
      viaConnector: true,
    });
  }
</script>

<svelte:document onkeydown={(event) => catchTyping(form, event)} />

<form
  bind:this={form}
  class="card grow"
  aria-label={t.call.joinById}
  onsubmit={submit}
  oninput={() => (dialer.failure = undefined)}
>
  <div class="stack">
    <h2>{t.call.joinById}</h2>
    <div class="strip">
      <Choice
        label={d.service}
        options={services.map(({ name }) => [name, name] as const)}
        value={service.name}
        onchange={choose}
      />
    </div>
    <div class="fields">
      <TextField
        label={d.meetingId}
        large
        focused
        inputmode="none"
        maxlength={60}
        bind:value={draft.meetingId}
      />
      <TextField
        label={d.passcode}
        large
        inputmode="none"
        maxlength={30}
        bind:value={draft.meetingPasscode}
      />
    </div>
    <div class="message grow scroll">
      {#if failure}
        <p class="failure" role="alert">{failure}</p>
      {:else}
        <p class:dim={!address} role="status">
          {problem ? d[problem] : address ? d.dials(address) : d.idHint}
        </p>
      {/if}
    </div>
    <Button
      type="submit"
      icon={Video}
      large
      tone="go"
      busy={dialer.busy}
      disabled={!panel.ready || dialer.unsure || !address}
    >
      {d.joinMeeting}
    </Button>
  </div>
  <Keypad digitsOnly />
</form>

<style>
  form {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 3fr) minmax(0, 2fr);
    gap: var(--pad);
    min-height: 0;
  }

  h2 {
    font-size: var(--headline);
  }

  /* Many services scroll sideways, so that the rest keeps its place. */
  .strip {
    flex: none;
  }

  .strip > :global(div) {
    flex: 1;
    flex-wrap: nowrap;
    min-width: max-content;
  }

  .fields {
    display: grid;
    gap: var(--gap);
  }

  .message {
    overflow-wrap: anywhere;
  }

  .failure {
    color: var(--red-text);
  }

  @media (max-height: 700px), (orientation: portrait) and (max-height: 1100px) {
    h2 {
      display: none;
    }

    .fields {
      grid-template-columns: 3fr 2fr;
    }
  }

  @media (max-height: 520px) {
    form {
      grid-template-columns: minmax(0, 5fr) minmax(0, 2fr);
    }
  }

  @media (max-height: 520px), (max-width: 600px) {
    form {
      gap: var(--gap);
      padding: 0;
      background: none;
    }
  }

  @media (orientation: portrait) {
    form {
      grid-template: minmax(0, 1fr) minmax(min-content, 45%) / minmax(0, 1fr);
    }
  }

  @media (max-width: 600px) {
    form {
      --main-target: 56px;
      grid-template-rows: minmax(0, 1fr) min-content;
    }

    .message {
      font-size: var(--caption);
    }
  }
</style>
