// What a room with an SSH link offers. Each route answers once the device has confirmed it.
import * as v from 'valibot';
import { undocumented as route } from '../../videoos/operation.ts';
import { cameraIndex, contentIndex, framingMode, selfViewMode } from '../../videoos/sshValues.ts';

const onOrOff = v.strictObject({ on: v.boolean() });

export const setCamera = route({
  method: 'PUT',
  path: '/camera',
  body: v.strictObject({ index: cameraIndex }),
});

export const setFraming = route({
  method: 'PUT',
  path: '/framing',
  body: v.strictObject({ mode: framingMode }),
});

export const setSelfView = route({
  method: 'PUT',
  path: '/self-view',
  body: v.strictObject({ mode: selfViewMode }),
});

/** Without `source`, it shares the input that the device has selected, else the first. */
export const setSharing = route({
  method: 'PUT',
  path: '/sharing',
  body: v.strictObject({ on: v.boolean(), source: v.nullish(contentIndex) }),
});

export const setSleep = route({ method: 'PUT', path: '/sleep', body: onOrOff });

export const setDoNotDisturb = route({ method: 'PUT', path: '/do-not-disturb', body: onOrOff });
