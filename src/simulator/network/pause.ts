import { setTimeout as sleep } from 'node:timers/promises';

/** Ends early on `signal`, and never keeps the process alive. */
export async function pause(ms: number, signal?: AbortSignal): Promise<void> {
  await sleep(ms, undefined, { signal, ref: false }).catch(() => undefined);
}
