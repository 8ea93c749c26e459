import { createQuery, deleteQuery, getQueryPage, type Search } from './areas/directory.ts';
import { NotFoundError, TimeoutError } from './errors.ts';
import type { Call } from './operation.ts';
import { nextStart } from './paging.ts';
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
  let { id } = await call(createQuery, search);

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

  /** A gateway deletes a query that nobody has read for a while, so it is opened once more. */
  async function readOrReopen(start: number): Promise<EntryPage> {
    try {
      return await read(start);
    } catch (error) {
      if (!(error instanceof NotFoundError) || start === 1 || deleted) throw error;
      ({ id } = await call(createQuery, search));
      // An abort during that request has deleted only the old query.
      deleted = undefined;
      return read(start);
    }
  }

  try {
    for (let start: number | undefined = 1; start !== undefined;) {
      const page: EntryPage = await readOrReopen(start);
      start = nextStart(page, start);
      if (start === undefined) await cleanUp();
      yield { rows: page.entries ?? [], more: start !== undefined };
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
