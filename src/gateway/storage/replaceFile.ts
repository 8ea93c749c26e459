import { randomBytes } from 'node:crypto';
import { chown, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';

/** What `sudo roomdeck pair` writes must stay readable for the service's own account. */
async function giveToOwnerOf(folder: string, path: string): Promise<void> {
  if (process.getuid?.() !== 0) return;
  const { uid, gid } = await stat(folder);
  // Some file systems have no owners.
  await chown(path, uid, gid).catch(() => {});
}

/**
 * Replaces a file atomically. write-file-atomic is not used, because it does not notice a partial
 * write when the disk fills up.
 */
export async function replaceFile(path: string, text: string, mode?: number): Promise<void> {
  const target = await realpath(path).catch(() => path);
  const draft = `${target}.${randomBytes(4).toString('hex')}.tmp`;
  try {
    await writeFile(draft, text, { mode, flag: 'wx', flush: true });
    await giveToOwnerOf(dirname(target), draft);
    await rename(draft, target);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => {});
    throw error;
  }
}
