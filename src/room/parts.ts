import { areas, isUnsupported, UnexpectedReplyError } from '../videoos/index.ts';
import type { Operation } from '../videoos/operation.ts';
import { readFavorites } from '../videoos/paging.ts';
import { partiesIn, toCalls, type Calls } from './calls.ts';
import { toCameras, toContentSources, type PresetSlot } from './cameras.ts';
import { readClock } from './clock.ts';
import { toContact, type Contact } from './contacts.ts';
import { toBookings, withInvitations } from './meetings.ts';
import { providerNamed, type AppState, type Mode } from './modes.ts';
import type { Basis, RestRow, SshRow } from './partRow.ts';
import { DEFAULT_POLL_MS, MAX_FAVOURITES } from './protocol.ts';
import { toQuality } from './quality.ts';
import { SSH_TABLE } from './sshParts.ts';

const { audio, calendar, cameras, collaboration, conferences, directory, system, video } = areas;

const writesOf = (area: Record<string, Operation>): Operation[] =>
  Object.values(area).filter((op) => op.method !== 'GET');

const DAY_S = 86_400;
const MAX_BOOKINGS = 60;

const conferenceOf = ({ calls }: Basis): string =>
  partiesIn(calls, 'connected')[0]?.conferenceId ?? '';
const whoIsConnected = ({ calls }: Basis): string | undefined =>
  partiesIn(calls, 'connected')
    .map((party) => party.id)
    .join() || undefined;

/** Every part of the state that is read over REST, the most urgent first. */
const TABLE = {
  audio: {
    every: 'live',
    maxAgeMs: (expectedMs) => Math.min(expectedMs + 1500, 5000),
    strict: true,
    duringHold: true,
    guests: true,
    outdatedBy: [audio.setMuted, audio.setVolume],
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
  calls: {
    every: 'live',
    maxAgeMs: (expectedMs) => expectedMs + 3500,
    outdatedBy: [...writesOf(conferences), calendar.join, directory.dial, directory.dialLocal],
    read: async (call): Promise<Calls> => toCalls(await call(conferences.list)),
  },
  video: {
    // Its read may wait a second for its turn, and a change must show within 4 s.
    every: 2.8,
    maxAgeMs: (expectedMs) => Math.min(expectedMs + 3500, 10_000),
    strict: true,
    outdatedBy: [video.setHidden],
    read: async (call) => ({ hidden: (await call(video.getHidden)).result }),
  },
  cameras: {
    every: 15,
    early: true,
    guests: true,
    read: async (call) => toCameras('near', await call(cameras.listNear)),
  },
  presets: {
    every: 10,
    early: true,
    guests: true,
    outdatedBy: [cameras.actOnPreset],
    read: async (call): Promise<PresetSlot[]> =>
      (await call(cameras.listPresets)).map(({ index, stored = false, imageLocation }) => ({
        index,
        stored,
        picture: (stored && imageLocation) || null,
      })),
  },
  clock: {
    every: 30,
    guests: true,
    outdatedBy: [system.setTime],
    read: (call, { clock }) => readClock(call, clock),
  },
  system: {
    every: 60,
    // No other part tells a rule that the room has woken up.
    whenFollowed: 5,
    async read(call) {
      const { systemName = '', model = '', softwareVersion = '', state } = await call(system.get);
      const asleep = state ? state === 'ASLEEP' : null;
      return { name: systemName, model, firmware: softwareVersion, asleep };
    },
  },
  meetings: {
    every: 20,
    // A join is how the room may learn that a meeting is gone.
    outdatedBy: [calendar.join],
    about: ({ clock }, faults) => ((clock ?? faults.clock) ? String(clock?.skewMs) : undefined),
    async read(call, { clock }, joining) {
      const now = Date.now() + (clock?.skewMs ?? 0);
      const seconds = Math.floor(now / 1000);
      // It looks back a day, in case the device leaves out meetings that have begun.
      const range = { start: seconds - DAY_S, end: seconds + DAY_S };
      const meetings = await call(calendar.listMeetings, range);
      const bookings = toBookings(meetings)
        .filter(({ end }) => end > now)
        .slice(0, MAX_BOOKINGS);
      return joining ? withInvitations(bookings, meetings, joining) : bookings;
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
    outdatedBy: [
      directory.dial,
      directory.dialLocal,
      directory.createLocal,
      directory.updateLocal,
      directory.deleteLocal,
      directory.importXml,
      directory.setFavorite,
      directory.setLocalFavorite,
      directory.moveFavorite,
      directory.moveLocalFavorite,
    ],
    async read(call): Promise<Contact[]> {
      const rows = await readFavorites(call, { limit: MAX_FAVOURITES });
      return rows.map((row) => ({ ...toContact(row), favourite: true }));
    },
  },
  deviceMode: {
    every: 4,
    outdatedBy: [system.startDeviceMode, system.stopDeviceMode],
    read: async (call) => ({ on: (await call(system.getDeviceMode)).result }),
  },
  mode: {
    every: 6,
    outdatedBy: [system.startDeviceMode, system.stopDeviceMode],
    about: ({ deviceMode }) => String(deviceMode?.on === true),
    async read(call): Promise<Mode> {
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
    outdatedBy: [collaboration.act],
    read: async (call) => ({ sharing: !/IDLE/i.test(await call(cameras.getContentStatus)) }),
  },
  contentSources: {
    every: 10,
    needsSsh: true,
    read: async (call) => toContentSources(await call(cameras.listNear)),
  },
  collaboration: {
    every: 10,
    outdatedBy: [collaboration.act],
    read: async (call) => ({ active: (await call(collaboration.get)).state === 'ACTIVE' }),
  },
  apps: {
    every: 15,
    read: async (call): Promise<AppState[]> =>
      (await call(system.listAppStates)).map(({ appPackageName, inMeeting = false }) => ({
        provider: providerNamed(appPackageName),
        inMeeting,
      })),
  },
  /** The kind of each source that shares content, such as `HDMI`. */
  shares: {
    every: 15,
    outdatedBy: [collaboration.act],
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
} satisfies Record<string, RestRow<unknown>>;

const ALL = { ...TABLE, ...SSH_TABLE };

/** A field of the room's state. */
export type Part = keyof typeof TABLE;

/** A row of the table. The state gives those that are read over SSH in `ssh` and `tracking`. */
export type StorePart = keyof typeof ALL;

/** What the device said of each part. */
export type Readings = {
  [P in StorePart]: NonNullable<Awaited<ReturnType<(typeof ALL)[P]['read']>>>;
};

/** `null` is unknown: not read yet, stale, failed, or only there in a call. */
export type StoreParts = { [P in StorePart]: Readings[P] | null };
export type Parts = Pick<StoreParts, Part>;

export const ROWS: { [P in StorePart]: RestRow<StoreParts[P]> | SshRow<StoreParts[P]> } = ALL;
export const PART_NAMES = Object.keys(ALL) as StorePart[];
export const LIVE_PARTS = PART_NAMES.filter((part) => ROWS[part].every === 'live');

const unknown = (parts: StorePart[]): Partial<StoreParts> =>
  Object.fromEntries(parts.map((part) => [part, null]));

export function withoutSshParts<ByPart extends { [P in Part]?: unknown }>(
  byPart: ByPart,
): Pick<ByPart, Part> {
  const entries = Object.entries(byPart).filter(([part]) => part in TABLE);
  return Object.fromEntries(entries) as Pick<ByPart, Part>;
}

export const NOTHING_READ = unknown(PART_NAMES) as StoreParts;
export const UNKNOWN: Parts = withoutSshParts(NOTHING_READ);
export const HIDDEN_FROM_GUESTS: Partial<Parts> = withoutSshParts(
  unknown(PART_NAMES.filter((part) => !ROWS[part].guests)),
);

export const partsOutdatedBy = (op: Operation): StorePart[] =>
  PART_NAMES.filter((part) => ROWS[part].outdatedBy?.includes(op));

/** A `pollMs` below the default speeds the other reads over REST up in step. */
export const timeScaleOf = (pollMs: number): number => Math.min(1, pollMs / DEFAULT_POLL_MS);

export function intervalOf(part: StorePart, pollMs: number, isFollowed = false): number {
  const { whenFollowed, overSsh } = ROWS[part];
  const every = (isFollowed && whenFollowed) || ROWS[part].every;
  // The command line takes five commands a second, however quick the device is.
  return every === 'live' ? pollMs : every * 1000 * (overSsh ? 1 : timeScaleOf(pollMs));
}
