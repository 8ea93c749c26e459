import { useActorRef, useSelector } from '@xstate/svelte';
import { getContext, setContext, untrack } from 'svelte';
import { fromStore } from 'svelte/store';
import { emptyDraft } from '../dial/draft.ts';
import type { Work } from '../link/commandMachine.ts';
import type { Panel, Screen } from '../shell/panel.svelte.ts';
import { quoted } from '../text/format.ts';
import { explain, t } from '../text/text.svelte.ts';
import { callMachine } from './callMachine.ts';
import { causeOf } from './cause.ts';

/** The one way to place a call, from whichever screen. */
export interface Dialer {
  /** `name` is whom it calls, in words. `id` tells two of one name apart. */
  dial(name: string, work: Work, id?: string): void;
  /** Tells it of a tap on hang up, answer or decline. */
  handled(hungUp: boolean): void;
  dismiss(): void;
  readonly busy: boolean;
  /** The `id` of the last dial. */
  readonly lastId: string | undefined;
  /** Whether a tap has just changed the screen. */
  readonly shielded: boolean;
  /** Why the call from the Dial screen failed. */
  readonly failure: string | undefined;
}

const KEY = Symbol('dialer');

export function provideDialer(panel: Panel): Dialer {
  const machine = useActorRef(callMachine, { input: { call: panel.call } });
  const busy = fromStore(useSelector(machine, (now) => now.hasTag('busy')));
  const shielded = fromStore(useSelector(machine, (now) => now.hasTag('shielded')));
  const parties = $derived(panel.room.calls?.parties ?? null);
  let lastId = $state<string>();
  let failure = $state<string>();
  let origin: Screen = 'home';

  $effect(() => {
    const event = { type: 'observed', parties } as const;
    untrack(() => machine.send(event));
  });

  // It names the last person's address.
  $effect(() => {
    void panel.visit;
    failure = undefined;
  });

  machine.on('placed', () => panel.screen === origin && (panel.screen = 'home'));
  machine.on('connected', () => origin === 'dial' && (panel.draft = emptyDraft()));
  machine.on('failed', () => {
    const { name, error, cause } = machine.getSnapshot().context;
    const text = `${t.call.failed(quoted(name))} ${explain(error) ?? t.call.causes[causeOf(cause)]}`;
    if (origin !== 'dial' || !['home', 'dial'].includes(panel.screen)) return panel.complain(text);
    panel.screen = 'dial';
    failure = text;
  });

  return setContext<Dialer>(KEY, {
    dial(name, work, id) {
      if (!panel.ready) return;
      machine.send({ type: 'dial', name, work });
      if (machine.getSnapshot().context.work !== work) return;
      origin = panel.screen;
      lastId = id;
      failure = panel.toast = undefined;
    },
    handled: (hungUp) => machine.send({ type: 'handled', hungUp }),
    dismiss: () => (failure = undefined),
    get busy() {
      return busy.current;
    },
    get lastId() {
      return lastId;
    },
    get shielded() {
      return shielded.current;
    },
    get failure() {
      return failure;
    },
  });
}

export const useDialer = (): Dialer => getContext(KEY);
