import ky from 'ky';

/** Reloads once the page can be had, or the browser's error page would be left on the wall. */
export function reload(): void {
  ky(location.href, { timeout: false, retry: { limit: Infinity, backoffLimit: 2000 } }).then(
    () => location.reload(),
    console.error,
  );
}
