import { renderUnicodeCompact } from 'uqr';
import type { Pairing } from '../room/api/staffRoutes.ts';

export function printPairing({ url, code }: Pairing): void {
  const [page] = url.split('#');
  console.log(`
Open this link on the tablet, or scan it. It holds the key, so keep it private.

  ${url}

${renderUnicodeCompact(url, { border: 2 })}

Or open ${page} and enter the code ${code} within 10 minutes. This pairing code works once.
`);
}
