/** A clock as it is typed: `2030-01-31`, `14:05` and `+01:00`. */
export interface ClockFields {
  date: string;
  time: string;
  zone: string;
}

export interface Clock {
  time: number;
  /** Minutes ahead of UTC. */
  tzOffset: number;
}

const twoDigits = (count: number | string): string => String(count).padStart(2, '0');

export function toFields({ time, tzOffset }: Clock): ClockFields {
  const local = new Date(time + tzOffset * 60_000).toISOString();
  const offset = Math.abs(tzOffset);
  return {
    date: local.slice(0, 10),
    time: local.slice(11, 16),
    zone: `${tzOffset < 0 ? '-' : '+'}${twoDigits(Math.floor(offset / 60))}:${twoDigits(offset % 60)}`,
  };
}

/** The clock that the fields describe, or the name of the one that is wrong. */
export function toClock(fields: ClockFields): Clock | keyof ClockFields {
  const [, year, month = '', day = ''] =
    fields.date.trim().match(/^(2\d{3})[-./](\d\d?)[-./](\d\d?)$/) ?? [];
  const date = `${year}-${twoDigits(month)}-${twoDigits(day)}`;
  const midnight = Date.parse(`${date}T00:00Z`);
  // Some engines read 30 February as 2 March.
  if (!midnight || !new Date(midnight).toISOString().startsWith(date)) return 'date';

  const time = fields.time.trim().match(/^([01]?\d|2[0-3])[:.]([0-5]\d)$/);
  if (!time) return 'time';

  const zone = fields.zone.trim().match(/^([+-]?)(\d\d?)(?::?([0-5]\d))?$/);
  const offset = Number(zone?.[2]) * 60 + Number(zone?.[3] ?? 0);
  const tzOffset = zone?.[1] === '-' ? 0 - offset : offset;
  if (!(tzOffset >= -720 && tzOffset <= 840)) return 'zone';

  const minutes = Number(time[1]) * 60 + Number(time[2]) - tzOffset;
  return { time: midnight + minutes * 60_000, tzOffset };
}
