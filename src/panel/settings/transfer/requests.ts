import { exportXml, importXml } from '../../../videoos/areas/directory.ts';
import { downloadLogs } from '../../../videoos/areas/system.ts';
import { InsufficientStorageError, UploadTooLargeError } from '../../../videoos/errors.ts';
import { reasonOf } from '../../link/failure.ts';
import type { RequestDeps } from '../../link/requestDeps.ts';
import { s } from '../../text/staff.ts';
import { formatSize } from '../parts/wording.ts';
import { saveFile } from './saveFile.ts';

/** A file to save under `name`, or one to upload. The import of contacts has its own machine. */
export type Transfer =
  { kind: 'logs' | 'exportCsv' | 'exportXml'; name: string } | { kind: 'importXml'; file: Blob };

export interface TransferProgress {
  text: string;
  /** From 0 to 1, where the total is known. */
  fraction?: number;
}

/** What to tell the user at the end. */
export interface TransferResult {
  text: string;
  danger?: boolean;
}

interface Context extends RequestDeps {
  report(progress: TransferProgress): void;
}

export function runTransfer(context: Context, transfer: Transfer): Promise<TransferResult> {
  if (transfer.kind === 'importXml') return uploadXml(context, transfer.file);
  if (transfer.kind === 'exportCsv') return exportCsv(context, transfer.name);
  return download(context, transfer.kind === 'logs' ? downloadLogs : exportXml, transfer.name);
}

/** Saves a file only once all of it has arrived. */
async function download(
  { call, signal, report }: Context,
  op: typeof downloadLogs | typeof exportXml,
  name: string,
): Promise<TransferResult> {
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
  saveFile(parts, name, 'application/octet-stream');
  return { text: s.transfer.saved(name) };
}

async function exportCsv({ call, signal, report }: Context, name: string): Promise<TransferResult> {
  const { exportContacts } = await import('../../../contacts/index.ts');
  const { csv, count, leftOut } = await exportContacts(call, {
    signal,
    onProgress: ({ done, total }) =>
      report({ text: s.transfer.count(done, total), fraction: done / total }),
  });
  saveFile([csv], name, 'text/csv');
  const sentences = [s.transfer.saved(name), s.transfer.exported(count)];
  if (leftOut.length > 0) sentences.push(s.transfer.leftOut(leftOut.length));
  return { text: sentences.join(' ') };
}

async function uploadXml({ call }: Context, file: Blob): Promise<TransferResult> {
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
}
