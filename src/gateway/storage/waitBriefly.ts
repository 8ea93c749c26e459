const MAX_WAIT_MS = 500;

/** Waits for work, but not for a stalled disk or device. Resolves to whether the work ended. */
export function waitBriefly(work: Promise<unknown>, ms = MAX_WAIT_MS): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, ms, false);
    const end = (): void => {
      clearTimeout(timer);
      resolve(true);
    };
    work.then(end, end);
  });
}
