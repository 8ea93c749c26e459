/** How many minutes the room's clock is ahead of UTC at a moment. */
export type Zone = (at: number) => number;

const QUARTER_MS = 91 * 24 * 3_600_000;

// This needs no date formatter, which is slow to make.
const tablet: Zone = (at) => 0 - new Date(at).getTimezoneOffset();

function named(timeZone: string): Zone | undefined {
  try {
    // Swedish dates are written nearly as `Date.parse` reads them.
    const wall = new Intl.DateTimeFormat('sv', {
      timeZone,
      dateStyle: 'short',
      timeStyle: 'medium',
    });
    return (at) =>
      Math.round(
        (Date.parse(`${wall.format(new Date(at).getTime() || 0).replace(' ', 'T')}Z`) - at) /
          60_000,
      );
  } catch {
    return undefined;
  }
}

/**
 * The device tells only its present offset. The dates of clock changes come from the tablet's
 * zone or else the gateway's, if that has the same offset now.
 */
export function zoneOf(tzOffset: number, now: number, gatewayZone?: string): Zone {
  // A tablet or server whose zone was never set is on UTC, which says nothing about the room.
  const tabletIsSet = [0, 1, 2, 3].some((quarter) => tablet(now + quarter * QUARTER_MS) !== 0);
  if (tabletIsSet && tablet(now) === tzOffset) return tablet;
  const gateway = gatewayZone && !gatewayZone.includes('UTC') ? named(gatewayZone) : undefined;
  return gateway?.(now) === tzOffset ? gateway : () => tzOffset;
}
