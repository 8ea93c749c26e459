import type { Key } from '../storage/formats.ts';
import type { KeyFile } from '../storage/keyFile.ts';
import { waitBriefly } from '../storage/waitBriefly.ts';
import type { Keys } from './keys.ts';

// One round reads a change and the next reports it, and a revoked key must end within 1 s.
export const KEY_CHECK_MS = 250;
const SAVE_RETRY_MS = 2000;

/**
 * Follows what other processes do to the keys, and saves revocations that the disk has refused.
 * Reports each key that ends, for any reason. Returns the function that stops it.
 */
export function watchKeys(
  keys: Keys,
  file: KeyFile,
  onEnded: (ended: Key[]) => void,
): () => Promise<void> {
  let before = keys.list();
  const checks = setInterval(() => {
    void keys.load();
    const now = keys.list();
    const live = new Set(now.map(({ id }) => id));
    const ended = before.filter(({ id }) => !live.has(id));
    before = now;
    if (ended.length > 0) onEnded(ended);
  }, KEY_CHECK_MS);

  let saving: Promise<unknown> | undefined;
  const retries = setInterval(() => {
    if (!file.needsSave) return;
    saving ??= file
      .update((data) => data)
      .catch(() => {})
      .finally(() => (saving = undefined));
  }, SAVE_RETRY_MS);

  return async () => {
    clearInterval(checks);
    clearInterval(retries);
    if (saving) await waitBriefly(saving);
  };
}
