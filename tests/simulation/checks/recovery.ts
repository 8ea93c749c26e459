import { connectionIdOf } from '../modelDevice.ts';
import type { Check, Evidence } from './check.ts';

/** The gateway never throws, and after the faults the panels show the truth. */
export function panelsRecover({ world, conditions, fail }: Evidence): Check {
  const { device, panels, traffic } = world;
  traffic.on('logged', (line) => {
    if (line.includes('A request failed')) fail(`The gateway threw: ${line}`);
  });

  function missing() {
    const open = panels.filter(Boolean);
    if (conditions.isLockedOut) {
      const unaware = open.find(({ room }) => room?.device !== 'passwordRejected');
      return unaware && `a panel shows the link as ${unaware.room?.device}`;
    }
    const { muted, hidden, volume, parties } = device;
    const onOrOff = [muted, hidden].map((on) => (on ? 'on' : 'off'));
    const truth = [onOrOff, volume, parties.map(connectionIdOf)].join();
    for (const panel of open) {
      const { audio, calls } = panel.room ?? {};
      const ids = calls?.parties.map(({ id }) => id) ?? 'unknown';
      const shown = [panel.shown.muted, panel.shown.hidden, audio?.volume, ids].join();
      if (shown !== truth) return `a panel shows "${shown}" instead of "${truth}"`;
    }
    return undefined;
  }
  return { atRest: { withinMs: 10_000, missing } };
}
