import * as v from 'valibot';
import { integer, matching } from '../exact.ts';
import { documented, undocumented } from '../operation.ts';
import { fields, flag, known, list, number, text } from '../tolerant.ts';

export type Speaker = 'SPEAKER_LEFT' | 'SPEAKER_RIGHT' | 'SPEAKER_BOTH';

const audioAction = v.strictObject({
  action: v.picklist([
    'start',
    'playDTMF',
    'playTestTone',
    'stopPlayingTestTone',
    'itpSegmentDetection',
  ]),
  dtmfChar: v.optional(matching(/^[\d*#A-D]+$/, 'keypad characters')),
  speaker: v.optional(v.picklist(['SPEAKER_LEFT', 'SPEAKER_RIGHT', 'SPEAKER_BOTH'])),
});

const meter = fields(
  { portName: text },
  {
    isValid: flag,
    levelBack: number,
    levelCenter: number,
    levelLeft: number,
    levelRight: number,
    meterIndex: number,
    nameInstance: number,
    portDirection: known<'IN' | 'OUT'>(),
    portInstance: number,
    validChanMode: text,
  },
);
export type AudioMeter = v.InferOutput<typeof meter>;

const microphone = fields(
  {},
  {
    number,
    // Devices send a number. Either way it is not the room's mute.
    mute: v.union([number, flag]),
    type: number,
    typeInString: text,
    hwVersion: text,
    swVersion: text,
    parentID: number,
    state: known<'MIC_STATE_GREEN'>(),
  },
);
export type Microphone = v.InferOutput<typeof microphone>;

/** Reads mute, mute lock, volume and the number of microphones at once. */
export const get = documented({
  method: 'GET',
  path: '/rest/audio',
  reply: fields({}, { muted: flag, muteLocked: flag, volume: number, numOfMicsConnected: number }),
});

/** Plays keypad tones, or starts or stops a speaker's test tone. */
export const act = documented({ method: 'POST', path: '/rest/audio', body: audioAction });

/** Sends an action to the acoustic fence. */
export const actOnFence = documented({
  method: 'POST',
  path: '/rest/audio/acousticfence',
  body: audioAction,
});

/** Reads the present level of each audio input and output. */
export const listMeters = documented({
  method: 'GET',
  path: '/rest/audio/audiometers',
  reply: list(meter),
});

/** Lists the microphones with their versions and state. */
export const listMicrophones = documented({
  method: 'GET',
  path: '/rest/audio/microphones',
  reply: list(microphone),
});

/** Tells whether the room is muted. */
export const getMuted = documented({ method: 'GET', path: '/rest/audio/muted', reply: flag });

/** Mutes or unmutes the room. */
export const setMuted = documented({
  method: 'POST',
  path: '/rest/audio/muted',
  body: v.boolean(),
});

/** Reads the speaker volume, 0 to 100. */
export const getVolume = documented({ method: 'GET', path: '/rest/audio/volume', reply: number });

/** Sets the speaker volume, 0 to 100. A step of 1 may be rounded away. */
export const setVolume = documented({
  method: 'POST',
  path: '/rest/audio/volume',
  body: integer(0, 100),
});

/** Sends one keypad tone into the call. */
export const playTone = undocumented({
  method: 'POST',
  path: '/rest/audio/playdtmf',
  body: v.strictObject({ dtmfChar: matching(/^[\d*#A-D]$/, 'one keypad character') }),
});
