import ky from 'ky';

/** Reloads once the gateway serves the page. Any sooner would leave the browser's error page up. */
export function reload(): void {
  ky(location.href, { timeout: false, retry: { limit: Infinity, backoffLimit: 2000 } }).then(
    () => location.reload(),
    console.error,
  );
}
