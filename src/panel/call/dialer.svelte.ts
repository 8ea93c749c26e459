import { useActor } from '@xstate/svelte';
import { getContext, setContext, untrack } from 'svelte';
import { fromStore } from 'svelte/store';
import type { SnapshotFrom } from 'xstate';
import { emptyDraft } from '../link/draft.ts';
import type { Panel, Screen } from '../link/panel.svelte.ts';
import { quoted } from '../text/format.ts';
import { explain, t } from '../text/text.svelte.ts';
import { callMachine, type Attempt, type CallEvent } from './callMachine.ts';
import { causeOfCode } from './cause.ts';
import type { Destination } from './requests.ts';

/** The panel's one call machine, and what its outcomes do to the screen. */
export class Dialer {
  /** Why the call from a screen with a form failed. That screen shows it. */
  failure = $state<string>();
  /** What followed the number of the call with this party, and is still to be sent. */
  tones = $state.raw<{ partyId: string; sequence: string }>();
  readonly send: (event: CallEvent) => void;
  private readonly context: () => Dialer['snapshot']['context'];
  private readonly store: { readonly current: SnapshotFrom<typeof callMachine> };
  /** Where the last call was dialled. */
  private origin = $state<Screen>('home');

  readonly snapshot = $derived.by(() => this.store.current);
  readonly busy = $derived(this.snapshot.hasTag('busy'));
  /** Whether the last dial got no answer, and may still become a call. */
  readonly unsure = $derived(this.snapshot.hasTag('unsure'));
  /** Whether a tap has just changed the screen. */
  readonly shielded = $derived(this.snapshot.hasTag('shielded'));
  /** Where the last dial went. */
  readonly last: Destination | undefined = $derived(this.snapshot.context.attempt?.to);
  readonly meetingId = $derived(this.last?.kind === 'meeting' ? this.last.id : undefined);

  constructor(private readonly panel: Panel) {
    const { snapshot, send, actorRef } = useActor(callMachine, { input: { call: panel.call } });
    this.store = fromStore(snapshot);
    this.send = send;
    this.context = () => actorRef.getSnapshot().context;
    const parties = $derived(panel.room.calls?.parties ?? null);

    $effect(() => {
      const event = { type: 'observed', parties } as const;
      untrack(() => send(event));
    });

    // Tones are often a PIN, so they must not reach a later call.
    $effect(() => {
      const connected = parties?.some(
        ({ id, phase }) => id === this.tones?.partyId && phase === 'connected',
      );
      if (connected === false) this.tones = undefined;
    });

    // A failure names an address, which the next person at the panel should not see.
    $effect(() => {
      void panel.visit;
      this.failure = undefined;
    });

    actorRef.on('placed', () => {
      this.failure = panel.toast = undefined;
      if (panel.screen === this.origin) panel.screen = 'home';
    });
    actorRef.on('connected', ({ party }) => {
      const sequence = this.context().attempt?.tones;
      if (party && sequence) this.tones = { partyId: party.id, sequence };
      if (this.fromForm) panel.draft = emptyDraft();
    });
    actorRef.on('unanswered', () => this.report(t.call.unanswered));
    actorRef.on('failed', () => {
      const { attempt, error, cause } = this.context();
      const why = explain(error) ?? t.call.causes[causeOfCode(cause)];
      const hint = attempt?.viaConnector ? t.call.connector : '';
      this.report(`${t.call.failed(quoted(attempt?.name ?? ''))} ${why} ${hint}`.trim());
    });
    actorRef.on('hangUpFailed', ({ error }) => panel.complain(t.call.hangUpFailed, error));
    actorRef.on('responding', () => {
      if (this.context().response?.answer && panel.jobs === 0) panel.screen = 'home';
    });
  }

  dial(attempt: Attempt): void {
    if (!this.panel.ready) return;
    this.send({ type: 'dial', attempt });
    if (this.context().attempt !== attempt) return;
    this.origin = this.panel.screen;
    this.failure = this.panel.toast = undefined;
  }

  failureOn(screen: Screen): string | undefined {
    return screen === this.origin ? this.failure : undefined;
  }

  private get fromForm(): boolean {
    return this.origin === 'dial' || this.origin === 'join';
  }

  /** Goes back to the form that the call came from, unless the user has moved on. */
  private report(text: string): void {
    const { panel, origin } = this;
    if (!this.fromForm || !['home', origin].includes(panel.screen)) return panel.complain(text);
    panel.screen = origin;
    this.failure = text;
  }
}

export const provideDialer = (panel: Panel): Dialer => setContext(Dialer, new Dialer(panel));
export const useDialer = (): Dialer => getContext(Dialer);
