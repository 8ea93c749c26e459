import { runControl, switchDisplay } from '../../room/api/controlRoutes.ts';
import type { ControlResult } from '../../room/controls.ts';
import type { Call } from '../../videoos/operation.ts';

/** A tap on a control, or on a display's On or Off. */
export type Tap = { id: string; name: string } & (
  { kind: 'control' } | { kind: 'display'; on: boolean }
);

export async function sendTap(call: Call, tap: Tap): Promise<ControlResult> {
  if (tap.kind === 'control') return call(runControl, tap.id);
  await call(switchDisplay, tap.id, { on: tap.on });
  return { failed: [], skipped: [] };
}
