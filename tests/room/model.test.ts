import { expect, test } from 'vitest';
import { onTheLine, toCalls } from '../../src/room/calls.ts';
import { toCameras } from '../../src/room/cameras.ts';
import { maskMeeting, toBookings } from '../../src/room/meetings.ts';
import { isBusy, takenOverBy } from '../../src/room/modes.ts';
import { printable } from '../../src/room/printable.ts';
import { toQuality } from '../../src/room/quality.ts';
import { UNKNOWN } from '../../src/room/parts.ts';

const callsWith = (connection, terminals = []) =>
  toCalls([{ id: '0', connections: [{ id: '0', address: '555', ...connection }], terminals }]);

test('an empty pending conference is no call', () => {
  expect(isBusy({ ...UNKNOWN, calls: toCalls([{ id: 'PENDING', connections: [] }]) })).toBe(false);
});

test.each([
  [{ state: 'RINGING', incoming: true, answerable: true }, 'incoming', 0],
  [{ state: 'RINGING', incoming: false }, 'calling', 1],
  [{ state: 'NEVER_SEEN' }, 'calling', 1],
  [{ state: 'CONNECTED', incoming: true }, 'connected', 1],
  [{ state: 'INACTIVE' }, 'ended', 0],
])('a connection that is %j is %s', (connection, phase, dropped) => {
  const calls = callsWith(connection);
  expect([calls.parties[0].phase, onTheLine(calls).length]).toEqual([phase, dropped]);
});

test('a party goes by its name, else its caller id, else its address', () => {
  const nameOf = (terminal) =>
    callsWith({}, [{ id: '9', parentConnectionId: '0', ...terminal }]).parties[0].name;
  expect([{ name: 'Ana', callerID: 'HQ' }, { name: ' ', callerID: 'HQ' }, {}].map(nameOf)).toEqual([
    'Ana',
    'HQ',
    '555',
  ]);
});

test('placeholders and content sources are no cameras', () => {
  const listed = [
    { cameraIndex: 0, connected: false, sourceType: 'SRC_PEOPLE' },
    { cameraIndex: 1, connected: true, sourceType: 'SRC_PEOPLE', ptzcapable: false, hasZoom: true },
    { cameraIndex: 2, connected: true, sourceType: 'SRC_CONTENT' },
  ];
  expect(toCameras('near', listed)).toMatchObject([{ index: 1, turns: false, zooms: true }]);
});

test('bookings are in order, and a cancelled one or one with blank actions cannot be dialled', () => {
  const bookings = toBookings([
    { id: 'c', startTime: 30, actions: ['', '555 '] },
    { id: 'b', startTime: 20, actions: ['', ' '] },
    { id: 'a', startTime: 10, canDial: true, canceled: true },
    { id: 'no time' },
  ]);
  expect(bookings.map(({ id, start, dialable }) => [id, start, dialable])).toEqual([
    ['a', 10_000, false],
    ['b', 20_000, false],
    ['c', 30_000, true],
  ]);
});

test('a field that a later firmware adds to a meeting does not leave the gateway', () => {
  expect(JSON.stringify(maskMeeting({ id: 'a', agenda: 'Secret' }, false))).not.toContain('Secret');
});

test('an installed app takes the room over only if the mode agrees, or it is in a meeting', () => {
  const mode = { provider: null, deviceMode: false, dials: true };
  const taker = (inMeeting, more = {}) =>
    takenOverBy({ ...UNKNOWN, mode, apps: [{ provider: 'zoom', inMeeting }], ...more });
  expect([taker(false), taker(true), taker(false, { mode: null })]).toEqual([null, 'zoom', 'zoom']);
  expect(taker(true, { deviceMode: { on: true } })).toBe('laptop');
});

test('bad sound is reported before bad video', () => {
  const video = { mediaType: 'VIDEO', mediaDirection: 'RX', percentPacketLoss: 9 };
  const audio = { mediaType: 'AUDIO', mediaDirection: 'TX', jitter: 200 };
  expect([[], [{}], [video], [video, audio]].map(toQuality)).toEqual([
    null,
    'good',
    'theirVideo',
    'ourAudio',
  ]);
});

test('printable text is cut between letters, and keeps its emoji', () => {
  expect([printable('🎥🎥🎥', 3), printable('🎥🎥🎥🎥', 3)]).toEqual(['🎥🎥🎥', '🎥🎥…']);
});
