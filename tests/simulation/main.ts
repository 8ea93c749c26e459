// npm run search -- [--count N] [--seed N], or --replay HISTORY
import { randomInt } from 'node:crypto';
import { parseArgs } from 'node:util';
import { play, search } from './search.ts';
import type { World } from './world.ts';

const PER_SEED = 1000;

const text = { type: 'string' } as const;
const { values } = parseArgs({ options: { count: text, seed: text, replay: text } });

function wholeNumber(name: 'count' | 'seed', otherwise: number): number {
  const given = values[name] ?? String(otherwise);
  if (/^\d+$/.test(given)) return Number(given);
  console.error(`--${name} needs a whole number, not "${given}".`);
  return process.exit(2);
}

function printExchanges({ link }: World): void {
  console.log('sent\tran\tended\tstatus\trequest');
  for (const { sentAt, ranAt, endedAt, reply, line } of link.exchanges) {
    console.log([sentAt, ranAt ?? '-', endedAt ?? '-', reply?.status ?? '-', line].join('\t'));
  }
}

if (values.replay) {
  await play(JSON.parse(values.replay), printExchanges).then(
    () => console.log('No promise broke.'),
    (error) => {
      console.error(error.message);
      process.exitCode = 1;
    },
  );
} else {
  const count = wholeNumber('count', 10_000);
  let total = 0;
  for (let seed = wholeNumber('seed', randomInt(2 ** 30)); total < count; seed += 1) {
    const { played, failure } = await search(seed, Math.min(PER_SEED, count - total));
    total += played;
    console.log(failure ?? `Seed ${seed}: no promise broke. Histories so far: ${total}`);
    if (failure) process.exit(1);
  }
}
