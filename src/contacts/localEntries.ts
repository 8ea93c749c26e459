import { getLocal } from '../videoos/areas/directory.ts';
import { NotFoundError } from '../videoos/errors.ts';
import type { Call } from '../videoos/operation.ts';
import { searchDirectory } from '../videoos/search.ts';
import type { Entry, EntryRow } from '../videoos/shapes/entry.ts';

export interface Progress {
  /** `reading` the device's entries comes first. Only an import goes on to `writing`. */
  phase: 'reading' | 'writing';
  done: number;
  total: number;
}

export interface TransferOptions {
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

/** The local entries that are `wanted`. Lists carry no addresses, so each costs a request. */
export async function readLocalEntries(
  call: Call,
  wanted: (row: EntryRow) => boolean,
  { signal, onProgress }: TransferOptions,
): Promise<Entry[]> {
  const rows = new Map<string, EntryRow>();
  const everything = { serverScope: 'LOCAL', entryScope: 'ANY' } as const;
  for await (const row of searchDirectory(call, everything, { signal })) {
    if (wanted(row)) rows.set(row.id, row);
  }

  const entries: Entry[] = [];
  for (const [place, id] of [...rows.keys()].entries()) {
    try {
      entries.push(await call(getLocal, id, { signal }));
    } catch (error) {
      // Someone deleted it after the list was made.
      if (!(error instanceof NotFoundError)) throw error;
    }
    onProgress?.({ phase: 'reading', done: place + 1, total: rows.size });
  }
  return entries;
}
