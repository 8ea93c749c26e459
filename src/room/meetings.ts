import type { Meeting } from '../videoos/areas/calendar.ts';

export interface Booking {
  id: string;
  /** Empty when `masked`, as is `organizer`. */
  title: string;
  organizer: string;
  masked: boolean;
  /** Milliseconds since 1970. */
  start: number;
  end: number;
  cancelled: boolean;
  dialable: boolean;
  /** Only an address that the gateway found in the invitation makes it dialable. */
  fromInvitation?: true;
}

/** What the gateway knows about joining meetings in one room. */
export interface Joining {
  /** What to dial, by the meeting's location and body. */
  addressIn(meeting: Meeting): Promise<string | undefined>;
}

/**
 * A meeting as it may leave the gateway. Fields are copied by name, so one that a later firmware
 * adds cannot leak. The invitation's body never leaves, since it holds passcodes.
 */
export function maskMeeting(meeting: Meeting, maskAll: boolean): Meeting {
  const { id, startTime, duration, actions, canDial, canceled, inCall, recurring } = meeting;
  const masked = maskAll || Boolean(meeting.privateMeeting);
  const shown: Partial<Meeting> = masked ? {} : meeting;
  return {
    ...{ id, startTime, duration, actions, canDial, canceled, inCall, recurring },
    lastSyncTime: meeting.lastSyncTime,
    privateMeeting: masked,
    subject: shown.subject ?? '',
    organizer: shown.organizer ?? '',
    location: shown.location ?? '',
    requiredAttendees: shown.requiredAttendees ?? [],
    optionalAttendees: shown.optionalAttendees ?? [],
    body: '',
  };
}

export function maskBooking(booking: Booking): Booking {
  return { ...booking, title: '', organizer: '', masked: true };
}

export function deviceCanDial({ canceled, canDial, actions = [] }: Meeting): boolean {
  return !canceled && (canDial ?? actions.some((action) => action.trim()));
}

/** In order of their start. */
export function toBookings(meetings: Meeting[]): Booking[] {
  return meetings
    .flatMap((meeting): Booking[] => {
      const { startTime, duration = 0, canceled = false } = meeting;
      if (startTime === undefined) return [];
      const booking: Booking = {
        id: meeting.id,
        title: meeting.subject?.trim() ?? '',
        organizer: meeting.organizer?.trim() ?? '',
        masked: false,
        start: startTime * 1000,
        end: (startTime + duration) * 1000,
        cancelled: canceled,
        dialable: deviceCanDial(meeting),
      };
      return [meeting.privateMeeting ? maskBooking(booking) : booking];
    })
    .sort((a, b) => a.start - b.start || a.end - b.end);
}

/** Makes dialable those bookings that the device cannot dial, but whose invitation has an address. */
export async function withInvitations(
  bookings: Booking[],
  meetings: Meeting[],
  joining: Joining,
): Promise<Booking[]> {
  const result: Booking[] = [];
  for (const booking of bookings) {
    const meeting = !booking.dialable && meetings.find(({ id }) => id === booking.id);
    const hasAddress = meeting && (await joining.addressIn(meeting));
    result.push(hasAddress ? { ...booking, dialable: true, fromInvitation: true } : booking);
  }
  return result;
}
