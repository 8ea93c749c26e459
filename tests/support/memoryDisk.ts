import { basename, dirname } from 'node:path';
import type { Disk } from '../../src/gateway/storage/disk.ts';

/** A disk for `new DataFolder(path, disk)` that needs no files and no real clock. */
export class MemoryDisk implements Disk {
  readonly files = new Map<string, string>();
  /** Writes fail with this. A full disk still takes an empty file. */
  failure: 'ENOSPC' | 'EROFS' | undefined;
  private stalled: Promise<void> | undefined;

  /** No call ends until the returned function is called. */
  stall() {
    let resume: () => void;
    this.stalled = new Promise((resolve) => (resume = resolve));
    return () => resume();
  }

  readSync(path: string) {
    const text = this.files.get(path);
    return { text, stamp: text ?? '' };
  }

  async read(path: string, knownStamp?: string) {
    await this.stalled;
    const content = this.readSync(path);
    return content.stamp === knownStamp ? undefined : content;
  }

  listSync(folder: string) {
    const inside = [...this.files.keys()].filter((path) => dirname(path) === folder);
    return inside.map((path) => basename(path));
  }

  async list(folder: string) {
    await this.stalled;
    return this.listSync(folder);
  }

  async write(path: string, text: string) {
    await this.stalled;
    const code = this.failure;
    if (code === 'EROFS' || (code && text)) throw Object.assign(new Error(code), { code });
    this.files.set(path, text);
  }

  async remove(path: string) {
    await this.stalled;
    this.files.delete(path);
  }

  async lock() {
    await this.stalled;
    return async () => {};
  }
}
