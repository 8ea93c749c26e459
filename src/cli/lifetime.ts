/**
 * Resolves when the process is told to end. The handlers stay, because npm passes Ctrl-C on a
 * second time, and that must not cut a camera's stop short.
 */
export function stopRequested(...more: NodeJS.Signals[]): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', ...more]) process.on(signal, () => resolve());
  });
}
