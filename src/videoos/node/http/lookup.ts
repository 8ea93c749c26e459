import type { LookupAddress } from 'node:dns';
import type { LookupFunction } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { createResolver, type Resolver } from './resolver.ts';

// A healthy name server answers within this time, so a changed address is used at once.
const FRESH_ANSWER_MS = 50;

/**
 * A `lookup` for sockets. It asks once per name at a time, and uses the name's last good address
 * when the answer is slow or fails.
 */
export function createLookup(resolve: Resolver): LookupFunction {
  const lastGood = new Map<string, LookupAddress[]>();
  const pending = new Map<string, Promise<LookupAddress[]>>();

  function ask(name: string): Promise<LookupAddress[]> {
    const known = lastGood.get(name);
    const fresh = resolve(name)
      .then((addresses) => {
        lastGood.set(name, addresses);
        return addresses;
      })
      .finally(() => pending.delete(name));
    const answer = known
      ? Promise.race([fresh.catch(() => known), sleep(FRESH_ANSWER_MS, known)])
      : fresh;
    pending.set(name, answer);
    return answer;
  }

  return (name, { all, family }, done) => {
    (pending.get(name) ?? ask(name)).then(
      (found) => {
        const addresses = found.filter((one) => !family || one.family === family);
        const [first] = addresses;
        if (!first)
          done(Object.assign(new Error(`${name} has no address`), { code: 'ENOTFOUND' }), '');
        else if (all) done(null, addresses);
        else done(null, first.address, first.family);
      },
      (error: NodeJS.ErrnoException) => done(error, ''),
    );
  };
}

/** Give this to every connection, so that one name whose lookup hangs delays no other. */
export const lookup = createLookup(createResolver());
