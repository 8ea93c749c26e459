import type { Operation } from '../../videoos/operation.ts';
import { areas } from '../../videoos/operations.ts';
import type { Answers } from './reads.ts';

const { audio, calendar, cameras, collaboration, conferences, directory, system, video } = areas;

export interface Feature {
  name: string;
  /** Whether the whole check fails without this feature. */
  essential: boolean;
  works: boolean;
  /** Why not. It holds no text of the device's. */
  reason?: string;
}

/** Judges each feature by the reads that it rests on. No write is tried. */
export function judgeFeatures(answers: Answers): Feature[] {
  function needs<Op extends Operation>(
    op: Op,
    flaw?: (reply: NonNullable<ReturnType<typeof answers<Op>>>) => string | false,
  ): string | undefined {
    const reply = answers(op);
    if (reply == null) return `GET ${op.path} gave no usable answer`;
    return flaw?.(reply) || undefined;
  }

  const people = answers(cameras.listNear)?.filter(
    ({ connected, sourceType }) => connected && sourceType === 'SRC_PEOPLE',
  );
  const steers = people?.some((one) => one.ptzcapable || one.hasPan || one.hasTilt || one.hasZoom);
  const tracks = people?.some(({ trackable }) => trackable);
  const can = answers(conferences.getCapabilities);
  const cannotDial =
    answers(system.getMode)?.polyCallControl === false ||
    (can?.canMakeAudioCall === false && can.canMakeVideoCall === false);

  const essential = {
    'Microphone mute': needs(audio.get, ({ muted }) => muted === undefined && 'it is not reported'),
    Volume: needs(audio.get, ({ volume }) => volume === undefined && 'it is not reported'),
    Joystick: needs(cameras.listNear, () => !steers && 'no camera that can move is connected'),
    Presets: needs(cameras.listPresets),
    Calls: needs(conferences.list),
  };
  const further = {
    Dialling: needs(conferences.list, () => cannotDial && 'another app is in charge of calls now'),
    'Hide video': needs(video.getHidden),
    'Camera tracking': needs(cameras.listNear, () => !tracks && 'no connected camera can track'),
    'Calling several at once': needs(
      conferences.getCapabilities,
      ({ canBlastDial }) => !canBlastDial && 'the device does not offer it',
    ),
    Calendar:
      needs(calendar.getStatus, ({ status }) => status !== 'ONLINE' && 'it is not online') ??
      needs(calendar.listMeetings),
    Contacts: needs(directory.getLocalServer),
    Favourites: needs(directory.listFavorites),
    'Recent calls': needs(conferences.listRecent),
    'Sharing status': needs(cameras.getContentStatus),
    Collaboration: needs(collaboration.get),
    'Device Mode': needs(system.getDeviceMode),
    Signage: needs(system.getSignage),
    Health: needs(system.listStatus),
    'Sound check': needs(audio.listMeters),
  };

  return Object.entries({ ...essential, ...further }).map(([name, reason]) => ({
    name,
    essential: name in essential,
    works: reason === undefined,
    reason,
  }));
}
