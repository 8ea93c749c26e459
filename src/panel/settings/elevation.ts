import { createActor, type Actor } from 'xstate';
import type { Panel } from '../shell/panel.svelte.ts';
import { elevationMachine } from './elevationMachine.ts';

// One for each panel, since the count goes on after Settings has left the screen.
const counts = new WeakMap<Panel, Actor<typeof elevationMachine>>();

/** Notes that someone is working in Settings. */
export function attend(panel: Panel): void {
  if (!panel.room.access.elevated) return;
  const input = { call: panel.call, working: () => panel.jobs > 0 };
  const count = counts.get(panel) ?? createActor(elevationMachine, { input }).start();
  counts.set(panel, count);
  count.send({ type: 'touched' });
}
