import type { Check, Evidence } from './check.ts';

const STOP_MS = { quick: 1000, slow: 2000, afterFaults: 8000 };

export function camerasStop({ world: { clock, device }, conditions, fail }: Evidence): Check {
  return {
    afterTimer() {
      if (!device.moving || conditions.isLockedOut) return;
      const { quick, slow, afterFaults } = STOP_MS;
      const bound = conditions.hadDeviceFault ? afterFaults : conditions.isQuick ? quick : slow;
      const calmMs = clock.now - conditions.calmSince;
      if (calmMs > bound) {
        fail(`Camera ${device.moving} still moves after ${calmMs} ms with no hold and no fault`);
      }
    },
  };
}
