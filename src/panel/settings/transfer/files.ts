// The transfers that Settings offers, bar the CSV import, which has a machine of its own.
import { importXml, type exportXml } from '../../../videoos/areas/directory.ts';
import type { downloadLogs } from '../../../videoos/areas/system.ts';
import { InsufficientStorageError, UploadTooLargeError } from '../../../videoos/errors.ts';
import { reasonOf } from '../../link/failure.ts';
import type { Panel } from '../../shell/panel.svelte.ts';
import { s } from '../../text/staff.ts';
import { formatSize } from '../parts/wording.ts';
import type { Transfer } from './transferMachine.ts';

// Safari reads the address only after its "Download?" question is answered.
const KEEP_MS = 60_000;

/** Such as `boardroom-logs-2030-01-31.tar`, by the room's date. */
export function fileName(panel: Panel, what: string, ending: string): string {
  const day = new Date(panel.minute + panel.tzOffset * 60_000).toISOString().slice(0, 10);
  return `${panel.room.id}-${what}-${day}.${ending}`;
}

function save(parts: BlobPart[], name: string, type: string): void {
  const href = URL.createObjectURL(new Blob(parts, { type }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MS);
}

/** Saves a file only once all of it has arrived. */
export function download(op: typeof downloadLogs | typeof exportXml, name: string): Transfer {
  return async (call, signal, report) => {
    const { stream, size } = await call(op, { signal });
    const reader = stream.getReader();
    const parts: BlobPart[] = [];
    let bytes = 0;
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      parts.push(next.value as Uint8Array<ArrayBuffer>);
      bytes += next.value.length;
      const fraction = size ? bytes / size : undefined;
      report({ text: s.transfer.received(formatSize(bytes)), fraction });
    }
    if (bytes === 0) return { text: s.transfer.noFile, danger: true };
    save(parts, name, 'application/octet-stream');
    return { text: s.transfer.saved(name) };
  };
}

export function exportCsv(name: string): Transfer {
  return async (call, signal, report) => {
    const { exportContacts } = await import('../../../room/csv/index.ts');
    const { csv, count, leftOut } = await exportContacts(call, {
      signal,
      onProgress: ({ done, total }) =>
        report({ text: s.transfer.count(done, total), fraction: done / total }),
    });
    save([csv], name, 'text/csv');
    const sentences = [s.transfer.saved(name), s.transfer.exported(count)];
    if (leftOut.length > 0) sentences.push(s.transfer.leftOut(leftOut.length));
    return { text: sentences.join(' ') };
  };
}

export function uploadXml(file: File): Transfer {
  return async (call) => {
    try {
      await call(importXml, file);
      return { text: s.transfer.xmlDone };
    } catch (error) {
      const danger = true;
      if (error instanceof UploadTooLargeError) return { text: s.transfer.xmlTooLarge, danger };
      if (error instanceof InsufficientStorageError) return { text: s.directory.full, danger };
      // It may have run, and nothing says that a device merges a second copy.
      if (reasonOf(error) === 'silent') return { text: s.transfer.xmlUnknown, danger };
      throw error;
    }
  };
}
