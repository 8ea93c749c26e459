/**
 * The order in which requests leave. `privacy` is a mute or a hide. `live` and `background` are
 * polls, and `requested` is a picture or another read that a panel waits for.
 */
const ORDER = [
  'stop',
  'privacy',
  'move',
  'command',
  'live',
  'requested',
  'background',
  'download',
] as const;

export type Priority = (typeof ORDER)[number];

/** A lower rank is more urgent. */
export const rankOf = (priority: Priority): number => ORDER.indexOf(priority);

export const isSafety = (priority: Priority): boolean => rankOf(priority) <= rankOf('privacy');
export const isRead = (priority: Priority): boolean => rankOf(priority) >= rankOf('live');
export const isPoll = (priority: Priority): boolean =>
  priority === 'live' || priority === 'background';
export const isCamera = (priority: Priority): boolean => priority === 'stop' || priority === 'move';

/** How many of the four shared connections each group may hold. One is left for moves and polls. */
export const CONNECTION_LIMITS: [group: Priority[], most: number][] = [
  [['download'], 1],
  [['download', 'requested'], 2],
  [['download', 'requested', 'command'], 3],
  [['background'], 2],
];
