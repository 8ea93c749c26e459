// @vitest-environment node
import { expect, test } from 'vitest';
import { readDialText } from '../../src/joining/dialText.ts';
import { readMeetingId } from '../../src/joining/meetingId.ts';
import { matchesSearch } from '../../src/panel/text/matches.ts';
import { WEBEX, ZOOM } from '../../src/joining/services.ts';

test.each([
  ['ada@example.com', 'ada@example.com'],
  ['812 3456 7890', '81234567890'],
  ['030 / 555 01 00', '0305550100'],
  ['H323:Board Room@192.0.2.1', 'H323:Board Room@192.0.2.1'],
  ['Board Room', 'Board Room'],
  ['room.example.com', 'room.example.com'],
])('%s is an address', (typed, address) => {
  expect(readDialText(typed, [])).toEqual({ address, tones: '', invitation: false });
});

test.each([
  ['+13125550142,,81234567890#,,,,*0042# US (Chicago)', '+13125550142', ',,81234567890#,,,,*0042#'],
  ['(US) +1 202-555-0142 PIN: 123 456 789#', '+12025550142', ';123456789#'],
  ['Phone: +49 [0] 30 5550100', '+49305550100', ''],
  ['<tel:+12025550142,,7>', '+12025550142', ',,7'],
  ['sip:+12025550142,,42#@example.com', 'sip:+12025550142@example.com', ',,42#'],
])('%s, copied from an invitation or a signature, dials %s', (typed, address, tones) => {
  expect(readDialText(typed, [])).toEqual({ address, tones, invitation: false });
});

test.each([
  ['zoom.us/j/81234567890', '81234567890@zoomcrc.com'],
  ['<https://example.webex.com/meet/ada>', 'ada@example.webex.com'],
  ['SIP: board@example.com', 'board@example.com'],
  [`${'Agenda. '.repeat(200)} Join by SIP 7100@example.com`, '7100@example.com'],
  ['https://meet.google.com/abc-defg-hij', ''],
  ['ftp://example.com/j/81234567890', ''],
  ['teams.microsoft.com/l/meetup-join/19:abc@thread.v2/0', ''],
  ['https://zoom.us.example.com/j/81234567890', ''],
  ['Please write to ada@example.com before we meet', ''],
])('%.60s is an invitation', (typed, address) => {
  expect(readDialText(typed, [])).toEqual({ address, tones: '', invitation: true });
});

test.each([
  [ZOOM, ' 812 3456\u00a07890#', '00 42', { id: '81234567890', passcode: '0042' }],
  [ZOOM, '８１２-３４５６-７８９０', '', { id: '81234567890', passcode: '' }],
  [WEBEX, 'ada.lovelace', 'aB3', { id: 'ada.lovelace', passcode: 'aB3' }],
])('reads a typed meeting id', (service, id, passcode, expected) => {
  expect(readMeetingId(service, id, passcode)).toEqual(expected);
});

test.each([
  [ZOOM, '1234', '', 'zoomId'],
  [ZOOM, '81234567890', 'a@example.com;', 'badPasscode'],
  [WEBEX, '1@example.com', '', 'badId'],
])('names what is wrong with a typed meeting id', (service, id, passcode, problem) => {
  expect(readMeetingId(service, id, passcode).problem).toBe(problem);
});

test.each([
  ['Tomás Ferreira', 'tomas', true],
  ['Tomas Ferreira', 'FERR Tomás', true],
  ['Søren Groß', 'soren gross', true],
  ['Łukasz İnce', 'lukasz ince', true],
  ['Tomás Ferreira', 'tomas x', false],
])('%s matches "%s": %s', (name, search, expected) => {
  expect(matchesSearch(name, search)).toBe(expected);
});
