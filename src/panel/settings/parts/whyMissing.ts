import { reasonOf } from '../../link/failure.ts';
import type { Watched } from '../../link/useWatch.ts';
import type { Panel } from '../../link/panel.svelte.ts';
import { t } from '../../text/text.svelte.ts';

/** Why a reading has no value. Undefined when it has one. */
export function whyMissing(panel: Panel, { value, error }: Watched<unknown>): string | undefined {
  if (value !== undefined) return undefined;
  if (!panel.ready) return t.faults.offline;
  if (!error) return t.common.loading;
  const reason = reasonOf(error);
  return t.faults[reason === 'unsupported' || reason === 'refused' ? reason : 'failed'];
}
