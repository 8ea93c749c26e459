import type { Check, Evidence } from './check.ts';

/** For this long after a reload, the room from before may still be stopping its cameras. */
const HANDOVER_MS = 10_000;

const portOf = (line: string) =>
  line === 'SSH login' ? 'SSH' : line.startsWith('POST /rest/session') && 'REST';

/** No login follows a rejected password, until the gateway is started or reloaded. */
export function loginsEnd({ world, fail }: Evidence): Check {
  const { clock, traffic } = world;
  const rejectedInOpening = {};
  let reloadedAt = -Infinity;

  traffic.on('ended', ({ line, reply }) => {
    const port = portOf(line);
    const isRejection =
      port === 'SSH'
        ? reply.status === 403
        : reply?.body?.reason === 'SessionInvalidUserNamePassword';
    if (isRejection && clock.now > reloadedAt + HANDOVER_MS) {
      rejectedInOpening[port] = world.openings;
    }
  });
  traffic.on('sent', ({ line }) => {
    const port = portOf(line);
    if (port && [rejectedInOpening.REST, rejectedInOpening[port]].includes(world.openings)) {
      fail(`A login over ${port} followed a rejected password`);
    }
  });
  return {
    beforeStep(step) {
      if (step.do === 'reload') reloadedAt = clock.now;
    },
  };
}
