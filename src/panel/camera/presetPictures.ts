import { getPresetPicture } from '../../room/api/routes.ts';
import { reasonOf } from '../link/failure.ts';
import type { RequestDeps } from '../link/requestDeps.ts';
import { toBlob } from '../link/toBlob.ts';

// A preset that is replaced by remote control may keep its token.
const KEEP_MS = 10 * 60_000;

const held = new Map<number, { token: string; at: number; blob: Promise<Blob | null> }>();
let queue: Promise<unknown> = Promise.resolve();

/**
 * A preset's picture, or null where the device gives none. They are fetched one at a time: ten at
 * once would take all of the browser's connections, and a camera's stop would have to wait.
 */
export function presetPicture(
  { call }: RequestDeps,
  index: number,
  token: string,
): Promise<Blob | null> {
  const known = held.get(index);
  if (known?.token === token && Date.now() - known.at < KEEP_MS) return known.blob;
  const blob = queue
    .then(async () => toBlob(await call(getPresetPicture, index)))
    .catch((error: unknown) => {
      if (reasonOf(error) !== 'silent') return null;
      held.delete(index);
      throw error;
    });
  queue = blob.catch(() => {});
  held.set(index, { token, at: Date.now(), blob });
  return blob;
}
