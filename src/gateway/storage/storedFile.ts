import * as v from 'valibot';
import type { Disk, FileContent } from './disk.ts';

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

export function failure(action: string, path: string, cause: unknown): StorageError {
  const { code = '', message } = cause as NodeJS.ErrnoException;
  return new StorageError(`Cannot ${action} ${path}: ${CAUSES[code] ?? message}.`, { cause });
}

/**
 * One JSON file that gateway and commands may change at the same time, without losing either.
 * It is empty until it is loaded, and so is a file that is missing.
 */
export class StoredFile<Data extends object> {
  private data: Data;
  private stamp: string | undefined;
  private saving: Promise<unknown> = Promise.resolve();

  constructor(
    readonly path: string,
    private readonly schema: v.GenericSchema<unknown, Data>,
    private readonly disk: Disk,
  ) {
    this.data = v.parse(schema, {});
  }

  /** The data as last read or written. It never touches the disk. */
  get value(): Data {
    return this.data;
  }

  /** Reads the file if it has changed. A damaged or newer one rejects, and the data stays. */
  load(): Promise<void> {
    return this.read(this.stamp);
  }

  /** As `load`, but it blocks the process. Only for the time before a gateway serves. */
  loadSync(): this {
    let content: FileContent;
    try {
      content = this.disk.readSync(this.path);
    } catch (error) {
      throw failure('read', this.path, error);
    }
    this.take(content);
    return this;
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
    const unlock = await this.disk.lock(this.path).catch(refuse);
    try {
      await this.read();
      const text = JSON.stringify({ version: FORMAT_VERSION, ...change(this.data) }, null, 2);
      // Nothing is written that the next start would refuse.
      this.parse(text);
      await this.disk.write(this.path, `${text}\n`).catch(refuse);
      await this.read();
    } finally {
      await unlock().catch(() => {});
    }
  }

  private async read(knownStamp?: string): Promise<void> {
    const content = await this.disk.read(this.path, knownStamp).catch((error: unknown) => {
      throw failure('read', this.path, error);
    });
    if (content) this.take(content);
  }

  private take({ text = `{"version":${FORMAT_VERSION}}`, stamp }: FileContent): void {
    this.data = this.parse(text);
    this.stamp = stamp;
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
