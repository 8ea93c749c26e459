// The part of the system area that says what runs the room.
import { documented, undocumented } from '../operation.ts';
import { fields, flag, list, result, text } from '../tolerant.ts';

/** Tells for each third-party calling app whether it is in a meeting. */
export const listAppStates = undocumented({
  method: 'GET',
  path: '/rest/system/apps/state',
  reply: list(fields({ appPackageName: text }, { inMeeting: flag })),
});

/** Tells which app runs the room; `camuvc` is Device Mode. */
export const getMode = undocumented({
  method: 'GET',
  path: '/rest/system/mode',
  reply: fields({}, { activePersona: text, app: text, mode: text, polyCallControl: flag }),
});

/** Tells whether a laptop is using the device as its camera and speaker. */
export const getDeviceMode = documented({
  method: 'GET',
  path: '/rest/system/mode/device',
  reply: result,
});

/** Turns Device Mode on. */
export const startDeviceMode = documented({ method: 'POST', path: '/rest/system/mode/device' });

/** Turns Device Mode off. */
export const stopDeviceMode = documented({ method: 'DELETE', path: '/rest/system/mode/device' });

/** Tells whether digital signage is on. */
export const getSignage = documented({
  method: 'GET',
  path: '/rest/system/mode/signage',
  reply: result,
});

/** Turns digital signage on. */
export const startSignage = documented({ method: 'POST', path: '/rest/system/mode/signage' });

/** Turns digital signage off. */
export const stopSignage = documented({ method: 'DELETE', path: '/rest/system/mode/signage' });
