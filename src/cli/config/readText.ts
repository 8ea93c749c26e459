import { decodeText, misreadLine } from '../../contacts/decodeText.ts';
import { readBytes } from '../readBytes.ts';
import { UsageError } from '../usageError.ts';

const MAX_BYTES = 5_000_000;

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
