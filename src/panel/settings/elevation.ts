import { createActor, type Actor } from 'xstate';
import type { Panel } from '../link/panel.svelte.ts';
import { elevationMachine } from './elevationMachine.ts';

// One per panel, because the idle time keeps running after Settings has left the screen.
const actors = new WeakMap<Panel, Actor<typeof elevationMachine>>();

/** Notes that someone is working in Settings. */
export function noteActivity(panel: Panel): void {
  if (!panel.room.access.elevated) return;
  const input = { call: panel.call, working: () => panel.jobs > 0 };
  const actor = actors.get(panel) ?? createActor(elevationMachine, { input }).start();
  actors.set(panel, actor);
  actor.send({ type: 'touched' });
}
