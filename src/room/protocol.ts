// The timing, limits and headers that panel and gateway must agree on.

/** A state request is answered after this long even if nothing changed. */
export const LONG_POLL_MS = 2000;

/** How often mute, volume and calls are read, unless the room sets `pollMs`. */
export const DEFAULT_POLL_MS = 500;

/** A held control repeats its `moveStart` this often. */
export const RENEW_MS = 250;

/** The gateway stops a camera after this much silence, so two renewals may be lost. */
export const LEASE_MS = 750;

/** Names one press of a control, so that its late renewal is not taken for a new press. */
export const PRESS_HEADER = 'roomdeck-press';

/** When a command was given, by the gateway's clock, so that one held up on its way is dropped. */
export const SENT_AT_HEADER = 'roomdeck-sent-at';

/** Names one write, so that it runs once although a browser may send it again. */
export const IDEMPOTENCY_HEADER = 'idempotency-key';

/** The gateway ends a test tone after this long, even if its panel is gone by then. */
export const TONE_MS = 5000;

/** How many favourites the room's state holds. */
export const MAX_FAVOURITES = 100;

/** For presets, scenes and panels. */
export const MAX_NAME_LENGTH = 60;

export const PAIRING_CODE_LENGTH = 6;

/** The `code` of a problem that the gateway reports. */
export type ProblemCode =
  | 'noKey'
  | 'notAllowed'
  | 'notFound'
  | 'badInput'
  | 'tooLarge'
  | 'tooFast'
  | 'tooLate'
  | 'keyReused'
  | 'wrongCode'
  | 'wrongPin'
  | 'noContent'
  | 'videoHidden'
  | 'cannotSave'
  | 'asleep'
  | 'sshOff'
  | 'sshDown'
  | 'deviceRefused'
  | 'deviceDown'
  | 'deviceSilent'
  | 'internal';
