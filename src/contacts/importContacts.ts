import { createLocal, setLocalFavorite } from '../videoos/areas/directory.ts';
import { DeviceError } from '../videoos/errors.ts';
import type { Call } from '../videoos/operation.ts';
import type { EntryRow } from '../videoos/shapes/entry.ts';
import { nameKey, nameOf, toDraft, type ContactRow } from './contact.ts';
import { readLocalEntries, type TransferOptions } from './localEntries.ts';
import { withRateLimitRetry } from './rateLimitRetry.ts';
import { planImport } from './plan.ts';
import type { RowRejection } from './rejections.ts';

export interface ImportResult {
  added: number;
  /** Already on the device. Those that the file marks as favourites are favourites now. */
  existing: number;
  problems: RowRejection[];
}

export interface ImportOptions extends TransferOptions {
  /** A name as lists give it, where that differs from the entry: a gateway removes passcodes. */
  listedAs?: (name: string) => string;
}

/** The statuses that concern one contact. Any other failure would also hit the next contact. */
const REFUSALS = [200, 400, 409, 415];

/**
 * Adds the contacts that the device lacks. It rejects when it is aborted or the device fails, and
 * can then be run again: each run starts from what the device holds, so it finds a write whose
 * reply was lost instead of repeating it.
 */
export async function importContacts(
  anyCall: Call,
  rows: ContactRow[],
  options: ImportOptions = {},
): Promise<ImportResult> {
  const call = withRateLimitRetry(anyCall, options.signal);
  const { listedAs = (name) => name } = options;
  const names = new Set(rows.map(({ contact }) => nameKey(listedAs(contact.name))));
  const isNamesake = (row: EntryRow): boolean =>
    row.type !== 'GROUP' && names.has(nameKey(nameOf(row)));
  const steps = planImport(rows, await readLocalEntries(call, isNamesake, options));

  const result: ImportResult = { added: 0, existing: 0, problems: [] };
  const progress = (done: number): void =>
    options.onProgress?.({ phase: 'writing', done, total: steps.length });

  progress(0);
  for (const [index, step] of steps.entries()) {
    const { line, contact, action } = step;
    try {
      // Writes get no signal: an aborted write could still run, unseen by the next import.
      if (action === 'add') await call(createLocal, toDraft(contact));
      if (action === 'favour') await call(setLocalFavorite, step.id, { favorite: true });
      if (action === 'differs') result.problems.push({ line, code: action, name: contact.name });
      else result[action === 'add' ? 'added' : 'existing'] += 1;
    } catch (error) {
      if (!(error instanceof DeviceError && REFUSALS.includes(error.status))) throw error;
      const reason = error.reason ?? `HTTP ${error.status}`;
      result.problems.push({ line, code: 'refused', name: contact.name, reason });
    }
    progress(index + 1);
  }
  return result;
}
