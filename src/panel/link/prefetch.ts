let early: { url: string; authorization: string; reply: Promise<Response> } | undefined;

/** Sends a read before the client has loaded. */
export function prefetch(url: string, key: string): void {
  const authorization = `Bearer ${key}`;
  early = { url, authorization, reply: fetch(url, { headers: { authorization } }) };
  // Whoever takes the reply hears of its failure.
  early.reply.catch(() => {});
}

/** As `fetch`. Only the very first request may take the prefetched reply, so that it is never old. */
export function fetchOrPrefetched(
  request: Request,
  init: { signal: AbortSignal },
): Promise<Response> {
  const first = early;
  early = undefined;
  const same =
    first?.url === request.url && first.authorization === request.headers.get('authorization');
  if (!same) return fetch(request, init);
  return new Promise((resolve, reject) => {
    init.signal.addEventListener('abort', () => reject(init.signal.reason));
    first.reply.then(resolve, reject);
  });
}
