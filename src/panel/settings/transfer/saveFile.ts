import type { Panel } from '../../link/panel.svelte.ts';

// Safari reads the address only after its "Download?" question is answered.
const KEEP_MS = 60_000;

/** Such as `boardroom-logs-2030-01-31.tar`, by the room's date. */
export function fileName(panel: Panel, what: string, ending: string): string {
  const day = new Date(panel.minute + panel.tzOffset * 60_000).toISOString().slice(0, 10);
  return `${panel.room.id}-${what}-${day}.${ending}`;
}

export function saveFile(parts: BlobPart[], name: string, type: string): void {
  const href = URL.createObjectURL(new Blob(parts, { type }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MS);
}
