import * as v from 'valibot';
import type { Device } from '../device/device.ts';
import { found, Refusal } from '../device/refusal.ts';
import { done, json, jsonLine, type Reply } from './reply.ts';
import { bodyOf, integerFrom, type ApiRequest, type Routes } from './request.ts';

const tones = v.pipe(v.string(), v.regex(/^[0-9A-D*#.]+$/));

const audioAction = v.strictObject({
  action: v.picklist([
    'start',
    'playDTMF',
    'playTestTone',
    'stopPlayingTestTone',
    'itpSegmentDetection',
  ]),
  dtmfChar: v.nullish(tones),
  speaker: v.nullish(v.picklist(['SPEAKER_LEFT', 'SPEAKER_RIGHT', 'SPEAKER_BOTH'])),
});

const SILENCE = -20;

function act({ audio }: Device, request: ApiRequest): Reply {
  const { action, dtmfChar, speaker } = bodyOf(request, audioAction);
  if (action === 'playDTMF') audio.tones += found(dtmfChar, 'dtmfChar', 400);
  if (action === 'playTestTone') audio.testTone = speaker ?? 'SPEAKER_BOTH';
  if (action === 'stopPlayingTestTone') audio.testTone = null;
  if (action === 'start' && request.path.endsWith('/acousticfence')) audio.acousticFence = true;
  return done;
}

function meters({ audio, calls, clock, collaboration }: Device): object[] {
  const talking = calls.live().some(({ state }) => state === 'CONNECTED') && !calls.farEnd.muted;
  const speech = (voice: number): number =>
    Math.round(-8 + 6 * Math.sin(clock.now() / 310 + voice) + 4 * Math.sin(clock.now() / 97));
  const sound = (on: boolean, voice: number): number[] =>
    on ? [speech(voice), speech(voice + 0.5)] : [SILENCE, SILENCE];
  const tone = ['SPEAKER_RIGHT', 'SPEAKER_LEFT'].map((other) =>
    audio.testTone === other ? SILENCE : 0,
  );
  const ports: [string, 'IN' | 'OUT', boolean, number[]][] = [
    ['FAR_IN', 'IN', talking, sound(talking, 0)],
    ['POLYCOM_MIC', 'IN', audio.microphones > 0, sound(audio.microphones > 0 && !audio.muted, 2)],
    ['HDMI', 'IN', true, sound(collaboration.content !== null, 4)],
    ['HEADSET_IN', 'IN', false, sound(false, 0)],
    ['LINE_OUT', 'OUT', true, audio.testTone ? tone : sound(talking, 0)],
  ];
  return ports.map(([portName, portDirection, isValid, [levelLeft, levelRight]], portInstance) => ({
    isValid,
    levelBack: SILENCE,
    levelCenter: SILENCE,
    levelLeft,
    levelRight,
    meterIndex: -1,
    nameInstance: -1,
    portDirection,
    portInstance,
    portName,
    validChanMode: 'left_and_right',
  }));
}

function microphone(_: unknown, number: number): object {
  return {
    hwVersion: 'NA',
    // A number, and not the room's mute.
    mute: 0,
    number,
    parentID: 0,
    state: 'MIC_STATE_GREEN',
    swVersion: 'NA',
    type: 84,
    typeInString: number === 0 ? 'Built-in Microphone' : 'Table Microphone',
  };
}

export const audioRoutes: Routes = {
  'GET /rest/audio': ({ audio: { muteLocked, muted, microphones, volume } }) =>
    json({ muteLocked, muted, numOfMicsConnected: microphones, volume }),
  'POST /rest/audio': act,
  'POST /rest/audio/acousticfence': act,
  'GET /rest/audio/audiometers': (device) => json(meters(device)),
  'GET /rest/audio/microphones': ({ audio }) =>
    jsonLine(Array.from({ length: audio.microphones }, microphone), '\n'),

  'GET /rest/audio/muted': ({ audio }) => json(audio.muted),
  'POST /rest/audio/muted'({ audio }, request) {
    const muted = bodyOf(request, v.boolean());
    if (audio.muteLocked && muted !== audio.muted) throw new Refusal(400, 'The mute is locked.');
    audio.muted = muted;
    return done;
  },

  'GET /rest/audio/volume': ({ audio }) => json(audio.volume),
  'POST /rest/audio/volume'({ audio }, request) {
    audio.volume = bodyOf(request, integerFrom(0, 100));
    return done;
  },

  'POST /rest/audio/playdtmf'({ audio }, request) {
    audio.tones += bodyOf(
      request,
      v.strictObject({ dtmfChar: v.pipe(tones, v.length(1)) }),
    ).dtmfChar;
    return done;
  },
};
