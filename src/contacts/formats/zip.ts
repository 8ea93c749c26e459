import { Unzip, UnzipInflate } from 'fflate';
import { ContactsFileError, MAX_BYTES } from '../rejections.ts';

// Deflate packs 1,000 to 1 at best, so one step cannot unpack to much more than the limit.
const STEP_BYTES = 8192;
const END_BYTES = 66_000;

/** The files of a ZIP archive by path, each in the chunks that it was unpacked in. */
export type Archive = Map<string, Uint8Array[]>;

export function textOf(archive: Archive, path: string): string {
  const decoder = new TextDecoder();
  return (archive.get(path) ?? []).map((chunk) => decoder.decode(chunk, { stream: true })).join('');
}

/** Unpacks an archive. It counts what it unpacks: the stated sizes may be false. */
export function unzip(bytes: Uint8Array): Archive {
  const files: Archive = new Map();
  let size = 0;
  // A file that was cut off lacks the record that ends an archive.
  let damaged = !new TextDecoder('latin1')
    .decode(bytes.subarray(-END_BYTES))
    .includes('PK\x05\x06');
  const archive = new Unzip((file) => {
    const chunks: Uint8Array[] = [];
    files.set(file.name.replaceAll('\\', '/'), chunks);
    file.ondata = (error, chunk) => {
      damaged ||= error !== null;
      if (error) return;
      chunks.push(chunk);
      size += chunk.length;
    };
    file.start();
  });
  archive.register(UnzipInflate);
  try {
    for (let at = 0; at < bytes.length && size <= MAX_BYTES && !damaged; at += STEP_BYTES) {
      archive.push(bytes.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= bytes.length);
    }
  } catch {
    damaged = true;
  }
  if (size > MAX_BYTES) throw new ContactsFileError({ code: 'tooLargeUnpacked' });
  if (damaged) throw new ContactsFileError({ code: 'damaged' });
  return files;
}
