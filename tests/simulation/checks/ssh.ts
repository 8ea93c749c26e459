import { isRead, wakes } from '../modelShell.ts';
import type { Check, Evidence } from './check.ts';

/** Longer than any read of whether the device sleeps. */
const NOTICE_SLEEP_MS = 10_000;
/** The longest pause between logins, and then the time to register and to read every setting. */
const RECOVERY_MS = 40_000;
const KNOWN_FRAMINGS = ['off', 'speaker', 'group', 'groupwithtransition'];

/** No read wakes the device, and after the faults the panels show its SSH settings. */
export function sshIsTrue({ world, conditions, timeline, fail }: Evidence): Check {
  const { clock, device, panels, traffic } = world;
  let faultsUntil = 0;
  let wasLocked = false;
  if (!conditions.site.ssh) return {};

  traffic.on('sent', ({ line }) => {
    const command = line.replace(/^SSH /, '');
    if (isRead(command) && wakes(command) && timeline.onForMs('sleep') > NOTICE_SLEEP_MS) {
      fail(`"${command}" woke the device`);
    }
  });

  function missing() {
    if (wasLocked || conditions.isLockedOut) return undefined;
    const truth = {
      status: 'online',
      doNotDisturb: device.autoAnswer === 'donotdisturb',
      selfView: device.selfView,
      ...(!device.asleep && KNOWN_FRAMINGS.includes(device.framing) && { framing: device.framing }),
    };
    for (const panel of panels) {
      const shown = panel?.room?.ssh;
      const wrong = panel && Object.keys(truth).find((name) => shown?.[name] !== truth[name]);
      if (wrong) return `a panel shows SSH's ${wrong} as ${shown?.[wrong]}, not ${truth[wrong]}`;
    }
    return clock.now < faultsUntil && 'SSH still has a fault';
  }

  return {
    beforeStep(step) {
      if (step.do !== 'sshFault') return;
      wasLocked ||= step.fault.kind === 'locked';
      faultsUntil = Math.max(faultsUntil, clock.now + step.forMs);
    },
    atRest: { withinMs: RECOVERY_MS, missing },
  };
}
