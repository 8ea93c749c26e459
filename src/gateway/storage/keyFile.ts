import { join } from 'node:path';
import type { Disk } from './disk.ts';
import { keysFormat, type KeysData } from './formats.ts';
import { failure, StoredFile } from './storedFile.ts';

const MARKER = /^revoked-([\w-]+)$/;

const idsIn = (names: string[]): string[] =>
  names.flatMap((name) => MARKER.exec(name)?.slice(1) ?? []);

/**
 * `keys.json`, without the keys that are revoked but still in it. A full disk refuses a save, but
 * still takes an empty file. So an empty `revoked-ID` marks such a key until the next save.
 */
export class KeyFile {
  private readonly file: StoredFile<KeysData>;
  private readonly revoked = new Set<string>();
  private filtered?: { from: KeysData; revoked: number; data: KeysData };

  /** Throws if the file is damaged or newer. */
  constructor(
    private readonly folder: string,
    private readonly disk: Disk,
  ) {
    // Markers first: one is removed only after the save that makes it needless.
    try {
      this.exclude(idsIn(disk.listSync(folder)));
    } catch (error) {
      throw failure('read', folder, error);
    }
    this.file = new StoredFile(join(folder, 'keys.json'), keysFormat, disk).loadSync();
  }

  /** The same object for as long as nothing changes. */
  get value(): KeysData {
    const from = this.file.value;
    if (this.filtered?.from !== from || this.filtered.revoked !== this.revoked.size) {
      this.filtered = { from, revoked: this.revoked.size, data: this.withoutRevoked(from) };
    }
    return this.filtered.data;
  }

  /** Whether `keys.json` still holds a revoked key. */
  get needsSave(): boolean {
    return this.value.keys.length < this.file.value.keys.length;
  }

  async load(): Promise<void> {
    await this.readMarkers();
    await this.file.load();
  }

  async update(change: (data: KeysData) => KeysData): Promise<void> {
    const marked = await this.readMarkers();
    await this.file.update((data) => change(this.withoutRevoked(data)));
    // A marker that stays does no harm.
    for (const id of marked) await this.disk.remove(this.markerOf(id)).catch(() => {});
  }

  /**
   * Ends these keys in this process at once, whatever the disk does. Rejects if the disk took
   * neither the markers nor the save, so that no other process and no later start will know.
   */
  async revoke(ids: string[]): Promise<void> {
    this.exclude(ids);
    const marked = await Promise.all(ids.map((id) => this.disk.write(this.markerOf(id), ''))).then(
      () => true,
      () => false,
    );
    await this.update((data) => data).catch((error: unknown) => {
      if (!marked) throw error;
    });
  }

  private markerOf(id: string): string {
    return join(this.folder, `revoked-${id}`);
  }

  private async readMarkers(): Promise<string[]> {
    const names = await this.disk.list(this.folder).catch((error: unknown) => {
      throw failure('read', this.folder, error);
    });
    const ids = idsIn(names);
    this.exclude(ids);
    return ids;
  }

  private exclude(ids: string[]): void {
    for (const id of ids) this.revoked.add(id);
  }

  private withoutRevoked({ keys }: KeysData): KeysData {
    return { keys: keys.filter(({ id }) => !this.revoked.has(id)) };
  }
}
