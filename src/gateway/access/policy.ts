import type { Level } from '../../room/state.ts';
import { areas, type Operation, type PreparedRequest } from '../../videoos/index.ts';

const { audio, calendar, cameras, collaboration, conferences, directory, system, video } = areas;

const GUEST = new Set<Operation>([
  audio.get,
  audio.getMuted,
  audio.setMuted,
  audio.getVolume,
  audio.setVolume,
  cameras.listNear,
  cameras.listNearPeople,
  cameras.getNear,
  cameras.moveNear,
  cameras.getSelectedPeople,
  cameras.moveSelectedPeople,
  cameras.listPresets,
  cameras.getPreset,
  cameras.startTracking,
  cameras.stopTracking,
]);

const PANEL = new Set<Operation>([
  ...Object.values(cameras),
  ...Object.values(conferences),
  ...Object.values(video),
  areas.mediastats.get,
  audio.playTone,
  audio.listMicrophones,
  calendar.getStatus,
  calendar.listMeetings,
  calendar.getMeeting,
  calendar.join,
  collaboration.get,
  collaboration.act,
  collaboration.saveContent,
  collaboration.downloadSaved,
  collaboration.downloadAll,
  directory.listFavorites,
  directory.getGlobalServer,
  directory.getLocalServer,
  directory.getDefaultGroup,
  directory.createQuery,
  directory.createInitialQuery,
  directory.getQueryPage,
  directory.deleteQuery,
  directory.getLocal,
  directory.getEntry,
  directory.dialLocal,
  directory.dial,
  directory.setLocalFavorite,
  directory.setFavorite,
  system.get,
  system.getTime,
  system.getLocalTime,
  system.getMode,
  system.listAppStates,
  system.getDeviceMode,
  system.startDeviceMode,
  system.stopDeviceMode,
]);

/** Routes that do several things, and the one action of each that needs less than the rest. */
export const LOWER_LEVEL_ACTIONS = new Map<Operation, { action: string; level: Level }>([
  [cameras.actOnPreset, { action: 'activate', level: 'guest' }],
  [audio.act, { action: 'playDTMF', level: 'panel' }],
  [directory.actOnMembers, { action: 'query', level: 'panel' }],
  [directory.actOnLocalMembers, { action: 'query', level: 'panel' }],
]);

export function actionOf(data: unknown): unknown {
  return (data as { action?: unknown } | null | undefined)?.action;
}

/** The lowest level that may make a request. Whatever is not named above is for admins. */
export function levelFor({ op, data }: Pick<PreparedRequest, 'op' | 'data'>): Level {
  const lower = LOWER_LEVEL_ACTIONS.get(op);
  if (lower && actionOf(data) === lower.action) return lower.level;
  if (GUEST.has(op)) return 'guest';
  return PANEL.has(op) ? 'panel' : 'admin';
}

/**
 * The lowest level that any of the route's actions needs, which can be checked before the body is
 * read.
 */
export function lowestLevelFor(op: Operation): Level {
  return LOWER_LEVEL_ACTIONS.get(op)?.level ?? levelFor({ op, data: undefined });
}

/** A stop, a mute or hiding video: never refused for rate or lateness. */
export function isSafetyCommand({ op, data }: PreparedRequest): boolean {
  if (op === audio.setMuted) return data === true;
  if (op === video.setHidden) return (data as { mute: boolean }).mute;
  return op.lane === 'camera' && actionOf(data) === 'moveStop';
}
