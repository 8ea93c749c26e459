/** A browser remembers a file that failed to load, so after that only a reload helps. */
export const loading = $state({ broken: false });

/** Resolves once the frame that is being built is on the screen. */
export function afterPaint(): Promise<void> {
  return new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
}
