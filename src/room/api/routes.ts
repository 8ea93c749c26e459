// What the gateway offers under `/api/rooms/{id}` beside the device's own routes. They are declared
// like those, so the same client calls them and the same code checks them.
import * as v from 'valibot';
import { filledLine, integer, line, numeral } from '../../videoos/exact.ts';
import { undocumented as route } from '../../videoos/operation.ts';
import { cameraIndex, framingMode } from '../../videoos/sshValues.ts';
import { MAX_NAME_LENGTH } from '../protocol.ts';
import type { SceneResult } from '../scenes.ts';
import type { StateReply } from '../state.ts';

/** A link for another device. `url` may be relative to the gateway's root. */
export interface Invitation {
  url: string;
  expiresAt: number;
}

/** Trusts the gateway for a reply's shape, and only rules out a proxy's error page. */
/* @__NO_SIDE_EFFECTS__ */
export function ours<Reply>(): v.GenericSchema<unknown, Reply> {
  return v.custom<Reply>((body) => typeof body === 'object' && body !== null);
}

const tooLong = v.maxLength<string, number, string>(
  MAX_NAME_LENGTH,
  `Expected at most ${MAX_NAME_LENGTH} characters`,
);
export const givenName = v.pipe(filledLine, v.trim(), tooLong);
const index = numeral(0, 999);

/** Waits until the version is no longer `after`, or for 2 s. */
export const getState = route({
  method: 'GET',
  path: '/state',
  query: v.optional(v.object({ after: v.optional(numeral(0)) })),
  reply: ours<StateReply>(),
});

/** Tells the room reset that someone is at the panel. */
export const touch = route({ method: 'POST', path: '/touch' });

export const getPresetPicture = route({
  method: 'GET',
  path: '/presets/{index}/picture',
  params: { index },
  download: true,
});

/** An empty name removes it. */
export const namePreset = route({
  method: 'PUT',
  path: '/presets/{index}/name',
  params: { index },
  body: v.strictObject({ name: v.pipe(line, v.trim(), tooLong) }),
});

/**
 * Saves volume, mute and video as they are now. It replaces a scene of the same name. With a working
 * SSH link it saves the camera and framing too, unless they are given or null.
 */
export const saveScene = route({
  method: 'POST',
  path: '/scenes',
  body: v.strictObject({
    name: givenName,
    preset: v.nullable(integer(0, 999)),
    camera: v.nullish(cameraIndex),
    framing: v.nullish(framingMode),
  }),
});

export const deleteScene = route({ method: 'DELETE', path: '/scenes/{id}' });

/** Answers once each setting has been read back, and within 25 s. Nothing is sent after that. */
export const runScene = route({
  method: 'POST',
  path: '/scenes/{id}/run',
  reply: ours<SceneResult>(),
  timeoutMs: 30_000,
});

/**
 * Joins through the device where it can dial the meeting, else by the address in its invitation.
 */
export const joinMeeting = route({ method: 'POST', path: '/meetings/{meetingId}/join' });

/** Dials a call of the log, named by the address that the gateway has shown for it. */
export const redial = route({
  method: 'POST',
  path: '/redial',
  body: v.strictObject({ address: v.pipe(v.string(), v.nonEmpty()) }),
});

export const inviteGuest = route({ method: 'POST', path: '/guests', reply: ours<Invitation>() });

export const endGuests = route({ method: 'DELETE', path: '/guests' });

/** Exchanges the room PIN for a short-lived link to the collaboration session's ZIP. */
export const linkContent = route({
  method: 'POST',
  path: '/content-links',
  body: v.strictObject({ pin: line }),
  reply: ours<Invitation>(),
  timeoutMs: 65_000,
});
