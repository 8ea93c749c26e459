import { partiesIn, toCalls } from '../../room/calls.ts';
import { toCameras } from '../../room/cameras.ts';
import { toContact } from '../../room/contacts.ts';
import { toBookings } from '../../room/meetings.ts';
import { providerNamed } from '../../room/modes.ts';
import { MAX_FAVOURITES } from '../../room/protocol.ts';
import { toQuality } from '../../room/quality.ts';
import type { Part, Parts, RoomState } from '../../room/state.ts';
import { areas, isUnsupported, UnexpectedReplyError, type Call } from '../../videoos/index.ts';
import { readClock } from './clock.ts';

const { audio, calendar, cameras, collaboration, conferences, directory, system, video } = areas;

export interface Reading<P extends Part> {
  /** Seconds between reads, or `live` for the room's `pollMs`. */
  every: number | 'live';
  /** A privacy promise rests on it, so one failed read makes it unknown. */
  strict?: true;
  /** It is read anew when this changes, and not at all while this is undefined. */
  about?(parts: Parts, faults: RoomState['faults']): string | undefined;
  read(call: Call, parts: Parts): Promise<Parts[P]>;
}

const DAY_S = 86_400;
const MAX_BOOKINGS = 60;

const conferenceOf = ({ calls }: Parts): string =>
  partiesIn(calls, 'connected')[0]?.conferenceId ?? '';
const whoIsConnected = ({ calls }: Parts): string | undefined =>
  partiesIn(calls, 'connected')
    .map((party) => party.id)
    .join() || undefined;

/** How each part of the state is read, the most urgent first. */
export const SCHEDULE: { [P in Part]: Reading<P> } = {
  audio: {
    every: 'live',
    strict: true,
    async read(call) {
      const reply = await call(audio.get).catch(async (error: unknown) => {
        if (!isUnsupported(error)) throw error;
        // The mute comes last, so that it is the fresher of the two.
        return { volume: await call(audio.getVolume), muted: await call(audio.getMuted) };
      });
      const { muted = null, volume = null, ...more } = { muteLocked: false, ...reply };
      if (muted === null && volume === null) throw new UnexpectedReplyError('No mute or volume');
      const microphones = 'numOfMicsConnected' in more ? (more.numOfMicsConnected ?? null) : null;
      return { muted, volume, muteLocked: more.muteLocked ?? false, microphones };
    },
  },
  calls: { every: 'live', read: async (call) => toCalls(await call(conferences.list)) },
  video: {
    every: 3,
    strict: true,
    read: async (call) => ({ hidden: (await call(video.getHidden)).result }),
  },
  cameras: { every: 15, read: async (call) => toCameras('near', await call(cameras.listNear)) },
  presets: {
    every: 10,
    read: async (call) =>
      (await call(cameras.listPresets)).map(({ index, stored = false, imageLocation }) => ({
        index,
        stored,
        picture: (stored && imageLocation) || null,
      })),
  },
  clock: { every: 30, read: (call, { clock }) => readClock(call, clock) },
  system: {
    every: 60,
    async read(call) {
      const { systemName = '', model = '', softwareVersion = '' } = await call(system.get);
      return { name: systemName, model, firmware: softwareVersion };
    },
  },
  meetings: {
    every: 20,
    about: ({ clock }, faults) => ((clock ?? faults.clock) ? String(clock?.skewMs) : undefined),
    async read(call, { clock }) {
      const now = Date.now() + (clock?.skewMs ?? 0);
      const seconds = Math.floor(now / 1000);
      // It looks back a day, in case the device leaves out meetings that have begun.
      const range = { start: seconds - DAY_S, end: seconds + DAY_S };
      const bookings = toBookings(await call(calendar.listMeetings, range));
      return bookings.filter((booking) => booking.end > now).slice(0, MAX_BOOKINGS);
    },
  },
  calendar: {
    every: 30,
    about: ({ meetings }) => String(meetings?.length === 0),
    read: async (call) => ({
      status: (await call(calendar.getStatus)).status?.toUpperCase() ?? '',
    }),
  },
  favourites: {
    every: 30,
    async read(call) {
      const page = await call(directory.listFavorites, { start: 1, limit: MAX_FAVOURITES });
      return (page.entries ?? []).map((row) => ({ ...toContact(row), favourite: true }));
    },
  },
  deviceMode: {
    every: 4,
    read: async (call) => ({ on: (await call(system.getDeviceMode)).result }),
  },
  mode: {
    every: 6,
    about: ({ deviceMode }) => String(deviceMode?.on === true),
    async read(call) {
      const { activePersona, app, mode, polyCallControl = null } = await call(system.getMode);
      const names = [activePersona, app, mode].join(' ');
      return {
        provider: providerNamed(names),
        deviceMode: /camuvc/i.test(names),
        dials: polyCallControl,
      };
    },
  },
  capabilities: {
    every: 60,
    async read(call) {
      const can = await call(conferences.getCapabilities);
      return {
        dialMany: can.canBlastDial ?? false,
        audio: can.canMakeAudioCall ?? true,
        video: can.canMakeVideoCall ?? true,
      };
    },
  },
  content: {
    every: 5,
    read: async (call) => ({ sharing: !/IDLE/i.test(await call(cameras.getContentStatus)) }),
  },
  collaboration: {
    every: 10,
    read: async (call) => ({ active: (await call(collaboration.get)).state === 'ACTIVE' }),
  },
  apps: {
    every: 15,
    read: async (call) =>
      (await call(system.listAppStates)).map(({ appPackageName, inMeeting = false }) => ({
        provider: providerNamed(appPackageName),
        inMeeting,
      })),
  },
  shares: {
    every: 15,
    about: ({ content }) => String(content?.sharing === true),
    read: async (call) =>
      ((await call(areas.mediastats.get)).vars ?? []).map((share) => share.sourceType ?? ''),
  },
  farCameras: {
    every: 20,
    about: whoIsConnected,
    read: async (call) => toCameras('far', await call(cameras.listFar)),
  },
  farVideo: {
    every: 5,
    about: whoIsConnected,
    read: async (call, parts) => ({
      hidden: (await call(video.getFarHidden, conferenceOf(parts))).result,
    }),
  },
  quality: {
    every: 5,
    about: whoIsConnected,
    read: async (call, parts) =>
      toQuality(await call(conferences.listStreams, conferenceOf(parts))),
  },
};
