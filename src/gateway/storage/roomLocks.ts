import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { rm } from 'node:fs/promises';
import { createConnection, createServer, type Server } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { makeFolder } from './disk.ts';
import { StorageError } from './storedFile.ts';

/** On Linux and Windows, a socket's name can live in the kernel alone. Elsewhere it is a file. */
const KERNEL_PREFIX: Partial<Record<NodeJS.Platform, string>> = {
  linux: '\0',
  win32: '\\\\.\\pipe\\',
};

/** Deletes a socket file that a killed process left behind. */
async function removeIfDead(path: string): Promise<void> {
  const socket = createConnection(path);
  await once(socket, 'connect').catch(() => rm(path, { force: true }));
  socket.destroy();
}

/**
 * Keeps a second gateway from serving a room id out of the same data folder. Each lock is a named
 * local socket, which ends with its process. A lock file would outlive a kill and delay the restart.
 */
export class RoomLocks {
  private readonly held = new Map<string, Promise<Server>>();

  constructor(
    private readonly folder: string,
    private readonly platform = process.platform,
  ) {}

  /** Throws if another gateway serves one of these rooms. */
  async take(ids: string[]): Promise<void> {
    // A folder that cannot be made is reported by the first save.
    const folder = await makeFolder(this.folder).catch(() => this.folder);
    for (const id of ids) {
      const lock = this.held.get(id) ?? this.lock(folder, id);
      this.held.set(id, lock);
      await lock;
    }
  }

  /** Releases every lock but those of these rooms. */
  async keepOnly(ids: string[]): Promise<void> {
    for (const [id, lock] of [...this.held].filter(([one]) => !ids.includes(one))) {
      this.held.delete(id);
      await lock.then(
        (server) => server.close(),
        () => {},
      );
    }
  }

  private async lock(folder: string, id: string): Promise<Server> {
    const hash = createHash('sha256').update(`${folder}\n${id}`).digest('hex');
    const name = `roomdeck-${hash.slice(0, 24)}`;
    const prefix = KERNEL_PREFIX[this.platform];
    const address = prefix ? prefix + name : join(tmpdir(), name);
    if (!prefix) await removeIfDead(address);
    const server = createServer((socket) => socket.destroy()).unref();
    await once(server.listen(address), 'listening').catch(({ code }: NodeJS.ErrnoException) => {
      // A sandbox may forbid local sockets. Then the room runs without a lock.
      if (code !== 'EADDRINUSE') return;
      throw new StorageError(
        `Another gateway already serves the room "${id}" from ${this.folder}, so stop it or give this one its own --data-dir.`,
      );
    });
    return server;
  }
}
