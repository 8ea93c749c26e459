// The rows of the table of parts that are read over SSH.
import { areas, UnexpectedReplyError } from '../videoos/index.ts';
import type { SshRow } from './partRow.ts';

const { cameras, collaboration } = areas;

/** A word that newer firmware has added is an answer too: the value is unknown. */
function nullIfUnknown(error: unknown): null {
  if (error instanceof UnexpectedReplyError) return null;
  throw error;
}

/** No event announces most settings, so they are polled. */
const SETTING = {
  overSsh: true,
  every: 4,
  // The settings are read in turn, so on a slow link each also waits for all the others.
  maxAgeMs: (expectedMs: number): number => Math.min(3 * expectedMs, 40_000),
} as const;

const WHILE_AWAKE = {
  ...SETTING,
  wakes: true,
  about: ({ system }) => String(system?.asleep === true),
} satisfies Partial<SshRow<unknown>>;

export const SSH_TABLE = {
  doNotDisturb: {
    ...SETTING,
    read: async (link) => ({
      on: await link.get('autoAnswer').then((mode) => mode === 'donotdisturb', nullIfUnknown),
    }),
  },
  sharedSource: {
    ...WHILE_AWAKE,
    outdatedBy: [collaboration.act],
    read: async (link) => ({ index: await link.get('contentSource').catch(nullIfUnknown) }),
  },
  framing: {
    ...WHILE_AWAKE,
    outdatedBy: [cameras.startTracking, cameras.stopTracking],
    read: async (link) => ({ mode: await link.get('framing').catch(nullIfUnknown) }),
  },
  cameraInUse: {
    ...SETTING,
    // REST can set the tracking of a sleeping device, so an old reading would not do.
    about: ({ system }) => (system?.asleep ? undefined : 'awake'),
    outdatedBy: [cameras.startTracking, cameras.stopTracking],
    read: async (link) => ({
      index: await link.get('camera').catch(nullIfUnknown),
      tracking: await link.get('tracking').catch(nullIfUnknown),
    }),
  },
  selfView: {
    ...SETTING,
    read: async (link) => ({ mode: await link.get('selfView').catch(nullIfUnknown) }),
  },
} satisfies Record<string, SshRow<unknown>>;
