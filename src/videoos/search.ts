import { createQuery, deleteQuery, getQueryPage, type Search } from './areas/directory.ts';
import { TimeoutError } from './errors.ts';
import type { Call } from './operation.ts';
import type { EntryPage, EntryRow } from './shapes/entry.ts';

export interface SearchOptions {
  signal?: AbortSignal;
  /** Rows per request. Default 100. */
  pageSize?: number;
  /** How long a page may stay "not ready". Default 15 s. */
  readyTimeoutMs?: number;
}

export interface SearchPage {
  rows: EntryRow[];
  more: boolean;
}

const NOT_READY_PAUSE_MS = 150;

/** The pages of a directory search. Its query is deleted however the loop ends. */
export async function* searchPages(
  call: Call,
  search: Search,
  { signal, pageSize = 100, readyTimeoutMs = 15_000 }: SearchOptions = {},
): AsyncGenerator<SearchPage, void> {
  if (signal?.aborted) throw signal.reason;
  // Not given the signal: an abandoned reply would hold the only copy of the query's id.
  const { id } = await call(createQuery, search);

  let deleted: Promise<unknown> | undefined;
  // A failed clean-up must not replace the search's own result or error.
  const cleanUp = (): Promise<unknown> => (deleted ??= call(deleteQuery, id).catch(() => {}));
  // A paused iterator that is never resumed would not reach its `finally`.
  signal?.addEventListener('abort', cleanUp);

  async function read(start: number): Promise<EntryPage> {
    for (let waited = 0; waited <= readyTimeoutMs; waited += NOT_READY_PAUSE_MS) {
      const page = await call(getQueryPage, id, { start, limit: pageSize }, { signal });
      if (page) return page;
      await new Promise((resume) => setTimeout(resume, NOT_READY_PAUSE_MS));
    }
    throw new TimeoutError(`The directory had no results ready in ${readyTimeoutMs} ms`);
  }

  try {
    for (let start = 1, more = true; more;) {
      const { entries: rows = [], next } = await read(start);
      // The link knows best where to go on, since unreadable rows are left out of the count.
      const linked = Number(next?.href.match(/[?&]start=(\d+)/)?.[1]);
      const following = linked > start ? linked : start + rows.length;
      more = Boolean(next?.href) && following > start;
      start = following;
      if (!more) await cleanUp();
      yield { rows, more };
    }
  } finally {
    signal?.removeEventListener('abort', cleanUp);
    await cleanUp();
  }
}

/** Every entry that a directory search finds. Rows carry no addresses: read those by id. */
export async function* searchDirectory(
  call: Call,
  search: Search,
  options?: SearchOptions,
): AsyncGenerator<EntryRow, void> {
  for await (const page of searchPages(call, search, options)) {
    for (const row of page.rows) {
      if (options?.signal?.aborted) throw options.signal.reason;
      yield row;
    }
  }
}
