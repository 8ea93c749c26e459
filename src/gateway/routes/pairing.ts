import { redeemCode } from '../../room/api/staffRoutes.ts';
import { checked } from '../../videoos/request.ts';
import { FailedAttempts } from '../access/failedAttempts.ts';
import { TokenBucket } from '../access/limits.ts';
import { readInput } from '../http/body.ts';
import type { App, RouteDeps } from '../http/context.ts';
import { json } from '../http/replies.ts';
import { Problem } from '../problem.ts';

// From all addresses together: at most 120 guesses in a code's 10 minutes, at a million codes.
const BURST = 60;
const PER_SECOND = 0.1;

/** The one route under `/api` that needs no key. */
export function mountPairing(app: App, { keys, log }: RouteDeps): void {
  const failedAttempts = new FailedAttempts();
  const everyone = new TokenBucket(BURST, PER_SECOND);

  app.post(`/api${redeemCode.path}`, async (c) => {
    const { code } = checked(redeemCode.body, await readInput(c, redeemCode), 'body');
    const address = c.env.incoming.socket.remoteAddress ?? '';
    failedAttempts.begin(address);
    everyone.take();
    const paired = await keys.redeem(code.replace(/[\s-]/g, ''));
    if (!paired)
      throw new Problem('wrongCode', 'The pairing code is wrong, used or over 10 minutes old.');
    failedAttempts.succeeded(address);
    log.info({ key: paired.key.name, address }, 'Paired a panel by its pairing code');
    return json({ key: paired.secret, room: paired.key.room });
  });
}
