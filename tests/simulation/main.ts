// npm run search -- [--count N] [--seed N] [--subject NAME] [--keep-going], or --replay HISTORY
import { randomInt } from 'node:crypto';
import { parseArgs } from 'node:util';
import { SUBJECT_NAMES } from './history.ts';
import { Reach } from './reach.ts';
import { play, search, searchAll } from './search.ts';
import type { World } from './world.ts';

const PER_SEED = 1000;

const text = { type: 'string' } as const;
const { values } = parseArgs({
  options: {
    count: text,
    seed: text,
    replay: text,
    subject: { ...text, multiple: true },
    'keep-going': { type: 'boolean' },
  },
});

function refuse(message: string): never {
  console.error(message);
  return process.exit(2);
}

function wholeNumber(name: 'count' | 'seed', otherwise: number): number {
  const given = values[name] ?? String(otherwise);
  if (/^\d+$/.test(given)) return Number(given);
  return refuse(`--${name} needs a whole number, not "${given}".`);
}

/** Requests to the gateway are marked with `>`. Those for the state are left out. */
function printTraffic({ traffic: { asks, exchanges } }: World): void {
  const inward = asks
    .filter(({ line }) => !line.startsWith('GET /state'))
    .map((ask) => ({
      ...ask,
      sentAt: ask.arrivedAt,
      line: `> ${ask.line} ${ask.reply?.body ?? ''}`,
    }));
  console.log('sent\tran\tended\tstatus\trequest');
  const inOrder = [...inward, ...exchanges].sort((one, other) => one.sentAt - other.sentAt);
  for (const { sentAt, ranAt, endedAt, reply, line } of inOrder) {
    console.log([sentAt, ranAt ?? '-', endedAt ?? '-', reply?.status ?? '-', line].join('\t'));
  }
}

if (values.replay) {
  await play(JSON.parse(values.replay), printTraffic).then(
    () => console.log('No promise broke.'),
    (error) => {
      console.error(error.message);
      process.exitCode = 1;
    },
  );
} else {
  const count = wholeNumber('count', 10_000);
  const subjects = values.subject;
  const unknown = subjects?.find((name) => !SUBJECT_NAMES.includes(name));
  if (unknown) refuse(`--subject needs one of ${SUBJECT_NAMES.join(', ')}, not "${unknown}".`);
  const reach = new Reach();
  const run = values['keep-going'] ? searchAll : search;
  let total = 0;
  for (let seed = wholeNumber('seed', randomInt(2 ** 30)); total < count; seed += 1) {
    const options = { subjects, onEnd: reach.add };
    const { played, failure } = await run(seed, Math.min(PER_SEED, count - total), options);
    total += played;
    console.log(failure ?? `Seed ${seed}: no promise broke. Histories so far: ${total}`);
    if (failure) process.exitCode = 1;
    if (failure && run === search) process.exit();
  }
  console.log('Histories in which:');
  for (const [name, times] of Object.entries(reach.counts)) console.log(`${times}\t${name}`);
}
