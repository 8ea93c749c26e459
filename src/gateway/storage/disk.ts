import { readdirSync, readFileSync, rmdirSync, statSync, type Stats } from 'node:fs';
import * as fs from 'node:fs/promises';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { callbackify } from 'node:util';
import { lock } from 'proper-lockfile';
import { replaceFile } from './replaceFile.ts';

export interface FileContent {
  /** Undefined if there is no such file. */
  text: string | undefined;
  /** Changes when the file does. */
  stamp: string;
}

/** All that stored files ask of a disk. Errors carry Node's `code`, such as `ENOSPC`. */
export interface Disk {
  /** Blocks the process, so it is only for the time before a gateway serves. */
  readSync(path: string): FileContent;
  /** Reads end in the order of their calls. Gives undefined if the stamp is still `knownStamp`. */
  read(path: string, knownStamp?: string): Promise<FileContent | undefined>;
  /** The names in a folder. As `readSync`, it blocks. */
  listSync(folder: string): string[];
  list(folder: string): Promise<string[]>;
  /** Replaces a file in one step. */
  write(path: string, text: string): Promise<void>;
  remove(path: string): Promise<void>;
  /** Makes the file's folder, and keeps other writers off the file. Resolves to the release. */
  lock(path: string): Promise<() => Promise<void>>;
}

type Queue = <Result>(work: () => Promise<Result>) => Promise<Result>;

function oneAtATime(): Queue {
  let last: Promise<unknown> = Promise.resolve();
  return (work) => {
    const result = last.then(work);
    last = result.catch(() => {});
    return result;
  };
}

// Node has four threads for files, name lookups and compression. With these two queues a stalled
// disk holds two at most. Writes have their own, so that a slow flush does not delay the keys.
const quick = oneAtATime();
const writes = oneAtATime();

const MISSING: FileContent = { text: undefined, stamp: '' };
const stampOf = ({ ino, mtimeMs, size }: Stats): string => `${ino} ${mtimeMs} ${size}`;

function ifMissing<Result>(result: Result): (error: unknown) => Result {
  return (error) => {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
    return result;
  };
}

// Node ignores this signal, so a write past a file size limit just fails. The lock library would
// end the process instead, unless the signal has another listener.
process.on('SIGXFSZ', () => {});

const LOCK_STALE_MS = 5000;
// The library dates a fresh lock up to a second ahead.
const LOCK_AHEAD_MS = 2000;
// Outlasts the lock of a process that was killed while it held one.
const LOCK_WAIT_MS = 8000;
const LOCK_RETRY_MS = 25;

/** A lock from before the clock was set back counts as old. Otherwise it would never get stale. */
async function statLock(path: string): Promise<{ mtime: Date }> {
  const { mtime } = await fs.stat(path);
  return { mtime: mtime.getTime() > Date.now() + LOCK_AHEAD_MS ? new Date(0) : mtime };
}

const LOCKING = {
  realpath: false,
  stale: LOCK_STALE_MS,
  onCompromised: (): void => {},
  fs: {
    mkdir: callbackify((path: string) => quick(() => fs.mkdir(path))),
    rmdir: callbackify((path: string) => quick(() => fs.rmdir(path))),
    stat: callbackify((path: string) => quick(() => statLock(path))),
    utimes: callbackify((path: string, accessed: Date, changed: Date) =>
      quick(() => fs.utimes(path, accessed, changed)),
    ),
    // Only at the exit of the process.
    rmdirSync,
  },
};

/** Makes a folder for its owner alone, and resolves to its path without links. */
export function makeFolder(path: string): Promise<string> {
  return quick(async () => {
    await fs.mkdir(path, { recursive: true, mode: 0o700 });
    return fs.realpath(path);
  });
}

export const localDisk: Disk = {
  readSync(path) {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats ? { stamp: stampOf(stats), text: readFileSync(path, 'utf8') } : MISSING;
  },

  read: (path, knownStamp) =>
    quick(async () => {
      const stamp = await fs.stat(path).then(stampOf, ifMissing(MISSING.stamp));
      if (stamp === knownStamp) return undefined;
      return stamp ? { stamp, text: await fs.readFile(path, 'utf8') } : MISSING;
    }),

  listSync: (folder) => (statSync(folder, { throwIfNoEntry: false }) ? readdirSync(folder) : []),

  list: (folder) => quick(() => fs.readdir(folder).catch(ifMissing([]))),

  write: (path, text) => writes(() => replaceFile(path, text, 0o600)),

  remove: (path) => writes(() => fs.rm(path, { force: true })),

  /** Waits only while another process holds the lock. The library's retries repeat every error. */
  async lock(path) {
    await makeFolder(dirname(path));
    for (const until = performance.now() + LOCK_WAIT_MS; ; await sleep(LOCK_RETRY_MS)) {
      try {
        return await lock(path, LOCKING);
      } catch (error) {
        const held = (error as NodeJS.ErrnoException).code === 'ELOCKED';
        if (!held || performance.now() > until) throw error;
      }
    }
  },
};
