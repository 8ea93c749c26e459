import { expect, test } from 'vitest';
import { isSafetyCommand, levelFor, lowestLevelFor } from '../../../src/gateway/access/policy.ts';
import { areas } from '../../../src/videoos/index.ts';

const { audio, cameras, conferences, directory, system, video } = areas;

test.each([
  ['activate', 'guest', 'panel', cameras.actOnPreset],
  ['playDTMF', 'panel', 'admin', audio.act],
  ['query', 'panel', 'admin', directory.actOnMembers],
  ['query', 'panel', 'admin', directory.actOnLocalMembers],
])('%s is for a %s, and the rest of its route for a %s', (action, lower, usual, op) => {
  expect([levelFor({ op, data: { action } }), lowestLevelFor(op)]).toEqual([lower, lower]);
  for (const data of [{ action: 'other' }, {}, null]) expect(levelFor({ op, data })).toBe(usual);
});

test('a route with one action has one level', () => {
  const levels = [audio.setMuted, conferences.dial, system.reboot].map(lowestLevelFor);
  expect(levels).toEqual(['guest', 'panel', 'admin']);
});

test('only a mute, a hide and a camera’s stop are safety commands', () => {
  const safe = [
    [audio.setMuted, true],
    [video.setHidden, { mute: true }],
    [cameras.moveNear, { action: 'moveStop' }],
  ];
  const others = [
    [audio.setMuted, false],
    [video.setHidden, { mute: false }],
    [cameras.moveNear, { action: 'moveStart' }],
    [conferences.dial, { action: 'moveStop' }],
  ];
  expect([...safe, ...others].filter(([op, data]) => isSafetyCommand({ op, data }))).toEqual(safe);
});
