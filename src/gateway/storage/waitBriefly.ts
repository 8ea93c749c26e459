const MAX_WAIT_MS = 500;

/** Waits for work on the disk, but not for a stalled disk. Resolves to whether the work ended. */
export function waitBriefly(work: Promise<unknown>): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, MAX_WAIT_MS, false);
    const end = (): void => {
      clearTimeout(timer);
      resolve(true);
    };
    work.then(end, end);
  });
}
