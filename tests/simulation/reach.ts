import type { World } from './world.ts';

const sent = (pattern: RegExp) => (world: World) =>
  world.traffic.exchanges.some(({ line, ranAt }) => ranAt && pattern.test(line));
const answered = (line: RegExp, body: RegExp) => (world: World) =>
  world.traffic.asks.some(
    (ask) => line.test(ask.line) && ask.reply?.status < 300 && body.test(ask.reply.body),
  );

const SITUATIONS = {
  'a near camera moved': sent(/near.*moveStart/),
  'a far camera moved': sent(/far.*moveStart/),
  'an action was done in full': answered(/\/run$/, /^[^[]*\[\][^[]*\[\]/),
  'a step failed': answered(/\/run$/, /"failed":\[[^\]]/),
  'a step was skipped': answered(/\/run$/, /"skipped":\[[^\]]/),
  'a write was acknowledged and ignored': ({ traffic }: World) =>
    traffic.exchanges.some(({ acceptedAt, ranAt }) => acceptedAt && !ranAt),
  'a rule ran': sent(/^HTTP (un)?muted|^HTTP \w+(Started|Ended)/),
  'the room was reset': sent(/^HTTP roomReset/),
  'a command over SSH was done': answered(/^PUT \/(?!options)/, /^/),
  'a call with a passcode was read': answered(/^GET \/rest\/(conf|call|cameras\/far)/, /\d{8}/),
  'the gateway restarted or reloaded': ({ openings }: World) => openings > 1,
};

/** Counts the histories that got into each situation. A check proves nothing about any other. */
export class Reach {
  readonly counts = Object.fromEntries(Object.keys(SITUATIONS).map((name) => [name, 0]));

  readonly add = (world: World) => {
    for (const [name, isIn] of Object.entries(SITUATIONS)) if (isIn(world)) this.counts[name] += 1;
  };
}
