// What a room with an SSH link offers. Each route answers once the device has confirmed it.
import * as v from 'valibot';
import { undocumented as route } from '../../videoos/operation.ts';
import { cameraIndex, contentIndex, framingMode, selfViewMode } from '../../videoos/sshValues.ts';

// The gateway gives its verdict within 25 s.
const confirmed = { method: 'PUT', timeoutMs: 30_000 } as const;
const onOrOff = v.strictObject({ on: v.boolean() });

export const setCamera = route({
  ...confirmed,
  path: '/camera',
  body: v.strictObject({ index: cameraIndex }),
});

export const setFraming = route({
  ...confirmed,
  path: '/framing',
  body: v.strictObject({ mode: framingMode }),
});

export const setSelfView = route({
  ...confirmed,
  path: '/self-view',
  body: v.strictObject({ mode: selfViewMode }),
});

/** Without `source`, it shares the input that the device has selected, else the first. */
export const setSharing = route({
  ...confirmed,
  path: '/sharing',
  body: v.strictObject({ on: v.boolean(), source: v.nullish(contentIndex) }),
});

export const setSleep = route({ ...confirmed, path: '/sleep', body: onOrOff });

export const setDoNotDisturb = route({ ...confirmed, path: '/do-not-disturb', body: onOrOff });
