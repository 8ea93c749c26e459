import { RESET_MINUTES, RESET_SCENE } from '../site.ts';
import type { Ask } from '../traffic.ts';
import type { Evidence } from './check.ts';
import { changesOfScene, isSame, reveals, type Change } from './wishes.ts';

const QUIET_MS = RESET_MINUTES * 60_000;
/** From the read that found the room unused to the reset's last step. */
const RUN_MS = { healthy: 5000, otherwise: 30_000 };

const LAST_STEP = { setting: 'request', value: 'roomReset/1' };
const STEPS = [
  ...changesOfScene(RESET_SCENE).filter((change) => !reveals(change)),
  { setting: 'doNotDisturb', value: false },
  LAST_STEP,
];

export const isResetStep = (write: Change) => STEPS.some((step) => isSame(step, write));

/** A write that the gateway took, or is still working on. */
const isTouch = ({ line, isRepeat, reply, endedAt }: Ask) =>
  !/^GET|moveStop/.test(line) && !isRepeat && (endedAt === undefined || reply?.status < 300);

/** For a write that only the reset can have sent: the room must be unused and untouched. */
export function checkResetStep({ world, conditions, timeline, fail }: Evidence, write: Change) {
  const { clock, traffic } = world;
  const what = `The reset sent ${write.setting} ${write.value}`;
  const touch = traffic.asks.findLast((ask) => ask.arrivedAt < clock.now && isTouch(ask));
  const quietMs = clock.now - touch?.arrivedAt;
  if (quietMs < QUIET_MS) fail(`${what}, ${quietMs} ms after "${touch.line}"`);

  const runMs = conditions.isHealthy ? RUN_MS.healthy : RUN_MS.otherwise;
  for (const use of ['call', 'sharing', 'laptop']) {
    const usedMs = timeline.onForMs(use);
    if (usedMs > runMs) fail(`${what} while the room was in use (${use}, for ${usedMs} ms)`);
  }
  const canEndIt = conditions.site.ssh && conditions.isHealthy;
  if (isSame(write, LAST_STEP) && canEndIt && timeline.onForMs('doNotDisturb') > runMs) {
    fail('The reset left do not disturb on');
  }
}
