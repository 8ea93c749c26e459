import { runControl, switchDisplay } from '../../room/api/controlRoutes.ts';
import type { FailedStep } from '../../room/controls.ts';
import type { Call } from '../../videoos/operation.ts';

/** A tap on a control, or on a display's On or Off. */
export type Tap = { id: string; name: string } & (
  { kind: 'control' } | { kind: 'display'; on: boolean }
);

/** Resolves to the steps that failed. */
export async function sendTap(call: Call, tap: Tap): Promise<FailedStep[]> {
  if (tap.kind === 'control') return (await call(runControl, tap.id)).failed;
  await call(switchDisplay, tap.id, { on: tap.on });
  return [];
}
