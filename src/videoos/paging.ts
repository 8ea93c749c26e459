import { listFavorites } from './areas/directory.ts';
import type { Call } from './operation.ts';
import type { EntryPage, EntryRow } from './shapes/entry.ts';

/** Where the page after this one starts, if there is one. A page may be shorter than was asked. */
export function nextStart({ entries = [], next }: EntryPage, start: number): number | undefined {
  // Prefer the link's own `start`, since `entries` leaves out unreadable rows.
  const linked = Number(next?.href.match(/[?&]start=(\d+)/)?.[1]);
  const following = linked > start ? linked : start + entries.length;
  return next?.href && following > start ? following : undefined;
}

export interface FavoritesOptions {
  /** At most this many. Default 1,000. */
  limit?: number;
  signal?: AbortSignal;
}

/** The favourites in their order, from as many pages as the device makes of them. */
export async function readFavorites(
  call: Call,
  { limit = 1000, signal }: FavoritesOptions = {},
): Promise<EntryRow[]> {
  const rows: EntryRow[] = [];
  for (let start: number | undefined = 1; start !== undefined && start <= limit;) {
    const query = { start, limit: Math.min(100, limit - start + 1) };
    const page: EntryPage = await call(listFavorites, query, { signal });
    rows.push(...(page.entries ?? []));
    start = nextStart(page, start);
  }
  return rows.slice(0, limit);
}
