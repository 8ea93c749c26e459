import { readFileSync, statSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { lock } from 'proper-lockfile';
import * as v from 'valibot';
import { replaceFile } from './replaceFile.ts';

/** Raise it, with a migration, whenever an older Roomdeck would misread or drop what is stored. */
const FORMAT_VERSION = 1;

/** A stored file cannot be read or written. The message names it, and says what to do. */
export class StorageError extends Error {
  override name = 'StorageError';
}

const CAUSES: Record<string, string> = {
  ENOSPC: 'the disk is full, so free some space',
  EDQUOT: 'the disk quota is used up, so free some space',
  EROFS: 'the disk is read-only, so choose another --data-dir',
  EACCES: 'permission is denied, so check who owns the folder',
  EPERM: 'permission is denied, so check who owns the folder',
  ENOTDIR: 'a part of its path is not a folder, so choose another --data-dir',
  EEXIST: 'a part of its path is not a folder, so choose another --data-dir',
  ELOCKED: 'another Roomdeck is holding it, so try again',
};

function failure(action: string, path: string, cause: unknown): StorageError {
  const { code = '', message } = cause as NodeJS.ErrnoException;
  return new StorageError(`Cannot ${action} ${path}: ${CAUSES[code] ?? message}.`, { cause });
}

const LOCKING = { realpath: false, stale: 5000, onCompromised: (): void => {} };
// Outlasts the lock of a process that was killed while it held one.
const LOCK_WAIT_MS = 8000;
const LOCK_RETRY_MS = 25;

/** Waits only while another process holds the lock. The library's own retries repeat every error. */
async function lockFile(path: string): Promise<() => Promise<void>> {
  for (const until = performance.now() + LOCK_WAIT_MS; ; await sleep(LOCK_RETRY_MS)) {
    try {
      return await lock(path, LOCKING);
    } catch (error) {
      const held = (error as NodeJS.ErrnoException).code === 'ELOCKED';
      if (!held || performance.now() > until) throw error;
    }
  }
}

/** One JSON file that gateway and commands may change at the same time, without losing either. */
export class StoredFile<Data extends object> {
  private data: Data;
  private stamp = '';
  private saving: Promise<unknown> = Promise.resolve();

  /** Throws if the file is damaged or newer. One that is missing reads as empty. */
  constructor(
    readonly path: string,
    private readonly schema: v.GenericSchema<unknown, Data>,
  ) {
    this.data = v.parse(schema, {});
    this.load();
  }

  /** The data as last read or written. */
  get value(): Data {
    return this.data;
  }

  /** The data, read again if the file has changed. Throws if it is now unusable. */
  load(): Data {
    let text: string;
    let stamp: string;
    try {
      const stats = statSync(this.path, { throwIfNoEntry: false });
      stamp = stats ? `${stats.ino} ${stats.mtimeMs} ${stats.size}` : '';
      if (stamp === this.stamp) return this.data;
      text = stats ? readFileSync(this.path, 'utf8') : `{"version":${FORMAT_VERSION}}`;
    } catch (error) {
      throw failure('read', this.path, error);
    }
    this.data = this.parse(text);
    this.stamp = stamp;
    return this.data;
  }

  /** As `load`, but a file that has become unusable leaves the data as it was. */
  refresh(): Data {
    try {
      return this.load();
    } catch {
      return this.data;
    }
  }

  /** Saves what `change` makes of the newest data. If either fails, nothing changes. */
  update(change: (data: Data) => Data): Promise<void> {
    const saved = this.saving.then(() => this.save(change));
    this.saving = saved.catch(() => {});
    return saved;
  }

  private async save(change: (data: Data) => Data): Promise<void> {
    const refuse = (error: unknown): never => {
      throw failure('save', this.path, error);
    };
    await mkdir(dirname(this.path), { recursive: true, mode: 0o700 }).catch(refuse);
    const unlock = await lockFile(this.path).catch(refuse);
    try {
      const text = JSON.stringify({ version: FORMAT_VERSION, ...change(this.load()) }, null, 2);
      // Nothing is written that the next start would refuse.
      this.parse(text);
      await replaceFile(this.path, `${text}\n`, 0o600).catch(refuse);
      this.stamp = 'outdated';
      this.load();
    } finally {
      await unlock().catch(() => {});
    }
  }

  private parse(text: string): Data {
    const damaged = (cause: string): StorageError =>
      new StorageError(`${this.path} is damaged (${cause}), so restore it or move it away.`);
    let json: { version?: unknown } | null;
    try {
      // An editor may have added a byte-order mark.
      json = JSON.parse(text.replace(/^\uFEFF/, ''));
    } catch {
      throw damaged('it is not JSON');
    }
    if (typeof json?.version === 'number' && json.version > FORMAT_VERSION) {
      throw new StorageError(
        `${this.path} has format ${json.version}, from a newer Roomdeck, so upgrade this one.`,
      );
    }
    if (json?.version !== FORMAT_VERSION) throw damaged('it has no format version');
    const parsed = v.safeParse(this.schema, json);
    if (!parsed.success) throw damaged(`${v.getDotPath(parsed.issues[0])} is wrong`);
    return parsed.output;
  }
}
