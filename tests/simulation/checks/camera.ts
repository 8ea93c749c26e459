import type { Check, Evidence } from './check.ts';

const STOP_MS = { quick: 1000, slow: 2000, afterFaults: 8000 };
/**
 * A gateway that starts knows neither camera nor direction of a move from before. The model has 36
 * such pairs, and a slow device takes up to 1 s for each stop.
 */
const UNKNOWN_MOVE_MS = STOP_MS.afterFaults + 36_000;

export function camerasStop({ world, conditions, fail }: Evidence): Check {
  const { clock, device, traffic, speed } = world;
  const startedBy = new Map<string, { isAlive: boolean }>();

  traffic.on('sent', ({ line }) => {
    const camera = /^POST \/rest\/cameras\/(\S+) .*moveStart/.exec(line)?.[1];
    if (camera) startedBy.set(camera, world.gateway);
  });

  function boundFor(camera: string) {
    if (startedBy.get(camera)?.isAlive === false && speed.serialMs === 400) return UNKNOWN_MOVE_MS;
    if (conditions.hadDeviceFault) return STOP_MS.afterFaults;
    return conditions.isQuick ? STOP_MS.quick : STOP_MS.slow;
  }

  return {
    afterTimer() {
      if (!device.moving || conditions.isLockedOut) return;
      const calmMs = clock.now - conditions.calmSince;
      for (const camera of device.cameras.moves.keys()) {
        if (calmMs <= boundFor(camera)) continue;
        fail(`Camera ${camera} still moves after ${calmMs} ms with no hold and no fault`);
      }
    },
    atRest: { withinMs: Infinity, missing: () => !conditions.isLockedOut && device.moving },
  };
}
