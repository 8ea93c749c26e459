import { expect, test } from 'vitest';
import { textWithoutSecrets } from '../../src/joining/secretsInText.ts';

const SERVICES = [
  '{id}.{passcode}@example.com',
  '{id}**{passcode}@bridge.example.com',
  '{id}@pin.example.com;pin={passcode}',
  '123456789.{id}@teams.example.com',
].map((address) => ({ name: address, address }));

test.each([
  ['81234567890.0042@192.0.2.11', '81234567890@192.0.2.11'],
  ['sip:81234567890.aB3x@192.0.2.11:5061', 'sip:81234567890@192.0.2.11:5061'],
  ['81234567890.0042@[2001:db8::1]', '81234567890@[2001:db8::1]'],
  ['81234567890#0042@video.example.org', '81234567890@video.example.org'],
  ['81234567890.0042..123456@video.example.org', '81234567890@video.example.org'],
  ['Zoom:81234567890.aB3x@zoomcrc.com.', 'Zoom:81234567890@zoomcrc.com.'],
  ['"Zoom" <sip:81234567890.0042@zoomcrc.com>', '"Zoom" <81234567890@zoomcrc.com>'],
  ['71.0042@example.com,72.0043@example.com', '71@example.com,72@example.com'],
  ['71.aB3x@example.com', '71@example.com'],
  ['71@pin.example.com;pin=aB3x', '71@pin.example.com'],
  ['71.aB3x.5@example.com', '71@example.com'],
  ['81234567890...123456@example.com', '81234567890@example.com'],
  ['meet.ada.0042@example.com', 'meet.ada@example.com'],
  ['to=71**0042@bridge.example.com failed', 'to=71@bridge.example.com failed'],
  ['(71@pin.example.com;pin=0042)', '(71@pin.example.com)'],
  ['H.323 192.0.2.7##81234567890#0042 or', 'H.323 192.0.2.7##81234567890 or'],
  ['192.0.2.7##81234567890.0042', '192.0.2.7##81234567890'],
  ['bridge@example.org,1234#', 'bridge@example.org'],
  ['sip:+12025550142,,1234#@example.org', 'sip:+12025550142@example.org'],
  ['Meeting 81234567890.004217', 'Meeting 81234567890'],
  ['71**0042', '71'],
  ['Call +1 202 555 0142,,81234567890#,,,,*004217# (US)', 'Call +1 202 555 0142 (US)'],
  ['+12025550142p1234', '+12025550142'],
  ['5000,1234#', '5000'],
  ['https://zoom.us/j/812?pwd=aB3.1&from=addon', 'https://zoom.us/j/812?pwd=******&from=addon'],
  ['?url=zoom.us%2Fj%2F812%3Fpwd%3DaB3&data=1', '?url=zoom.us%2Fj%2F812%3Fpwd%3D******&data=1'],
  ['https://teams.live.com/meet/9312?p=aB3', 'https://teams.live.com/meet/9312?p=******'],
  ['Passcode: aB3dE9, room 4', 'Passcode: ******, room 4'],
  ['Kenncode 004217', 'Kenncode ******'],
  ['Code secret : 004 217', 'Code secret : ******'],
])('%s is shown as %s', (text, shown) => {
  expect(textWithoutSecrets(text, SERVICES)).toBe(shown);
  expect(textWithoutSecrets(shown, SERVICES)).toBe(shown);
});

test.each([
  'first.last@example.com',
  'first.last@zoom.us',
  'room1.east@zoom.us',
  'ada.1815@example.org, 2024.01@example.org',
  '123456789.1122334455@t.plcm.vc',
  '1122334455.123456789@m.webex.com',
  '123456789.1122334455@teams.example.com',
  '192.0.2.11',
  '192.0.2.10,192.0.2.11',
  '192.0.2.1##12',
  '2001:db8::1',
  '4.6.1-440012',
  '2026.1225',
  'time=12345.678 ms',
  '2026-03-10T09:42:10.123Z',
  '1080p60',
  'Rooms 1001,1002',
  'Budget 1,000,000.50',
  '+1 202 555 0142',
  'Test, Al',
  'Room #4 @ 10',
  'Password: reset workshop',
  'Password 2026 rollout',
  'Wi-Fi password: 12345678',
  'https://example.org/a%2Cb@c?p=2',
])('%s stays whole', (text) => expect(textWithoutSecrets(text, SERVICES)).toBe(text));

// A rule that read the text again from each character would take minutes.
test.each(['1', '1.', '1,', '11,,', '1#', 'a@', 'a.', ',1@', '1*', 'passcode: a', ' '])(
  'half a megabyte of "%s" is searched to its end',
  (piece) => {
    const text = `${piece.repeat(500_000 / piece.length)} 81234567890.904217@zoomcrc.com`;
    expect(textWithoutSecrets(text, SERVICES).slice(-24)).toBe(' 81234567890@zoomcrc.com');
  },
);
