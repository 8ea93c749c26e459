import { useSelector } from '@xstate/svelte';
import { fromStore } from 'svelte/store';
import { createActor, type Actor } from 'xstate';
import { reasonOf } from '../link/failure.ts';
import { usePanel, type Panel } from '../link/panel.svelte.ts';
import { c } from '../text/controls.ts';
import { quoted } from '../text/format.ts';
import { controlsMachine, isSameTarget, type Outcome } from './controlsMachine.ts';
import type { Tap } from './requests.ts';
import { describeFailure } from './wording.ts';

export interface Controls {
  tap(tap: Tap): void;
  /** The tap that this control or display is busy with. */
  running(target: Pick<Tap, 'kind' | 'id'>): Tap | undefined;
}

// The machine outlives the Room screen, since a presenter does not wait there for a warm-up.
const machines = new WeakMap<Panel, Actor<typeof controlsMachine>>();

function announce(panel: Panel, { tap, result, error }: Outcome): void {
  const name = quoted(tap.name);
  if (tap.kind === 'display') {
    // The usual reasons speak of the video system.
    if (!result)
      panel.complain(c.displays[reasonOf(error) === 'refused' ? 'refused' : 'silent'](name));
  } else if (!result) panel.complain(c.controls.unknown(name));
  else if (result.failed.length > 0) panel.complain(describeFailure(tap.name, result.failed));
  else panel.tell(c.controls[result.skipped.length > 0 ? 'skipped' : 'done'](name));
}

function start(panel: Panel): Actor<typeof controlsMachine> {
  const actor = createActor(controlsMachine, { input: { call: panel.call } });
  actor.on('ended', (outcome) => announce(panel, outcome));
  actor.on('full', () => panel.complain(c.controls.full));
  machines.set(panel, actor);
  return actor.start();
}

export function useControls(): Controls {
  const panel = usePanel();
  const actor = machines.get(panel) ?? start(panel);
  const running = fromStore(useSelector(actor, ({ context }) => context.running));
  return {
    tap: (tap) => actor.send({ type: 'tapped', tap }),
    running: (target) => running.current.find((one) => isSameTarget(one, target)),
  };
}
