import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { decodeText, misreadLine } from '../../room/decodeText.ts';
import { UsageError } from '../usageError.ts';

const MAX_BYTES = 5_000_000;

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

/** Reads a small text file, however it was saved. Errors call it `label`. */
export async function readText(path: string, label = path): Promise<string> {
  const refusal = (cause: string): Error => new UsageError(`Cannot read ${label}: ${cause}`);
  const bytes = await readBytes(path, MAX_BYTES, label);
  if (bytes.length > MAX_BYTES) throw refusal('it is over 5 MB. Check the path.');
  const decoded = decodeText(bytes);
  if (!decoded) throw refusal('it is not plain text. Save it as UTF-8.');
  const line = misreadLine(decoded);
  if (line) throw refusal(`line ${line} is in an unknown encoding. Save the file as UTF-8.`);
  return decoded.text;
}
