import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { UsageError } from './usageError.ts';

const causes: Record<string, string> = {
  ENOENT: 'there is no such file. Check the path.',
  ENOTDIR: 'there is no such file. Check the path.',
  EISDIR: 'it is a folder. Give the path of a file.',
  EACCES: 'permission is denied. Let this user read it.',
};

/** Reads one byte past `limit` at most, so a file of any size is cheap to refuse. */
export async function readBytes(path: string, limit: number, label = path): Promise<Uint8Array> {
  try {
    return await buffer(createReadStream(path, { end: limit }));
  } catch (error) {
    const { code = 'unknown error' } = error as NodeJS.ErrnoException;
    throw new UsageError(`Cannot read ${label}: ${causes[code] ?? `${code}.`}`);
  }
}
