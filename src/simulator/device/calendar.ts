import type { Clock } from './clock.ts';

export type CalendarStatus =
  'DISABLED' | 'OFFLINE' | 'ONLINE' | 'CONNECTING' | 'ERR_AUTHENTICATION' | 'ERR_UNKNOWN';

export interface Meeting {
  id: string;
  subject: string;
  /** Seconds since 1970. */
  startTime: number;
  /** Seconds. */
  duration: number;
  /** Addresses to dial; the first that is not blank is used. */
  actions: string[];
  /** The invitation's text. */
  body: string;
  canDial: boolean;
  canceled: boolean;
  location: string;
  organizer: string;
  requiredAttendees: string[];
  optionalAttendees: string[];
  privateMeeting: boolean;
  recurring: boolean;
}

/** The device finds nothing to dial in an invitation that has only a web link. */
const linkOnly: Partial<Meeting> = {
  canDial: false,
  location: 'Zoom',
  body: 'Join in your browser: https://example.zoom.us/j/5550100199?pwd=ZGVtbw\nPasscode: 073915',
};

/** Minutes from now, minutes long, and the rest. */
const sampleDay: [number, number, Partial<Meeting>][] = [
  [-90, 30, { subject: 'Morning stand-up', organizer: 'Tomás Ferreira', recurring: true }],
  [5, 45, { subject: 'Design review', organizer: 'Priya Raman' }],
  [50, 15, { subject: 'Partner briefing', organizer: 'Marcus Bell', ...linkOnly }],
  [65, 30, { subject: 'Salary review', organizer: 'Hannah Weiss', privateMeeting: true }],
  [110, 30, { subject: 'Supplier check-in', organizer: 'Marcus Bell', canceled: true }],
  [155, 60, { subject: 'Team workshop', organizer: 'Amara Okafor', canDial: false }],
  [230, 60, { subject: 'Quarterly budget', organizer: 'Kenji Sato' }],
];

function complete(given: Partial<Meeting>, place: number, now: number): Meeting {
  const bridge = `${7100 + place}@meet.example.com`;
  const canDial = given.canDial ?? given.actions?.some((action) => action.trim()) ?? true;
  return {
    // Exchange's ids are base64, which does not survive in a path unencoded.
    id: `AAMkAD/${place}+Zm9v==`,
    subject: 'Meeting',
    startTime: now,
    duration: 1800,
    actions: canDial ? [`sip:${bridge}`, `h323:${bridge} `, ''] : [''],
    body: 'The agenda is attached. Meeting passcode: 482913.',
    canDial,
    canceled: false,
    location: 'Second floor',
    organizer: 'Priya Raman',
    requiredAttendees: ['Amara Okafor', 'Kenji Sato'],
    optionalAttendees: ['Marcus Bell'],
    privateMeeting: false,
    recurring: false,
    ...given,
  };
}

export class Calendar {
  status: CalendarStatus = 'ONLINE';
  readonly #clock: Clock;
  #given: Meeting[] | undefined;
  #sample: Meeting[] = [];

  constructor(clock: Clock) {
    this.#clock = clock;
    this.followClock();
  }

  /** In order of their start. */
  meetings(): Meeting[] {
    if (this.status !== 'ONLINE') return [];
    if (this.#given) return this.#given;
    const now = this.#clock.seconds();
    // A demo that is left running gets a new day.
    if (this.#sample.every(({ startTime, duration }) => startTime + duration < now)) {
      this.followClock();
    }
    return this.#sample;
  }

  replace(meetings: Partial<Meeting>[]): void {
    this.#given = meetings
      .map((meeting, place) => complete(meeting, place, this.#clock.seconds()))
      .sort((a, b) => a.startTime - b.startTime);
  }

  /** Makes the sample meetings, relative to the current time. */
  followClock(): void {
    const now = Math.round(this.#clock.seconds() / 60) * 60;
    this.#sample = sampleDay.map(([from, minutes, rest], place) =>
      complete({ ...rest, startTime: now + from * 60, duration: minutes * 60 }, place, now),
    );
  }
}
