import type { ProblemReport } from '../../room/reports.ts';
import { c } from '../text/controls.ts';
import { quoted } from '../text/format.ts';
import { s } from '../text/staff.ts';
import { t } from '../text/text.svelte.ts';

/** A stored report may name something that this version has no text for. */
const textOf = (texts: Record<string, string>, name: string): string => texts[name] ?? name;

const listOf = (texts: Record<string, string>, names: string[]): string =>
  [...new Set(names.map((name) => textOf(texts, name)))].join(', ');

/** The room at the time of a report, in a few words each. What was unknown is left out. */
export function healthFacts(health: ProblemReport['health']): string[] {
  const { device, faults, muted, volume } = health;
  const displays = health.displays.map(({ name, power, faults = [] }) => {
    const state = textOf(c.displays.powers, power ?? 'unknown');
    const trouble = faults.length > 0 ? ` (${listOf(c.displays.faults, faults)})` : '';
    return c.reports.display(quoted(name), state + trouble);
  });
  return [
    textOf(s.overview.links, device),
    health.inCall && t.status.inCall,
    health.noMicrophone && s.overview.noMicrophone,
    muted !== null && (muted ? c.reports.muted : c.reports.live),
    volume !== null && `${t.dock.volume} ${volume}`,
    health.videoHidden && c.reports.videoHidden,
    health.sharing && c.reports.sharing,
    faults.length > 0 && s.overview.failing(listOf(s.overview.parts, faults)),
    ...displays,
  ].filter((fact) => typeof fact === 'string');
}
