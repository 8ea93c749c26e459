import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { findJoinAddress } from '../../src/joining/findAddress.ts';

const ZOOM = 'https://example.zoom.us/j/81234567890?pwd=c2VjcmV0.1';
const DIALLED = '81234567890@zoomcrc.com';
const CISCO = 'https://www.webex.com/msteams?confid=1122334455&tenantkey=acme&domain=m.webex.com';
const TEAMS = 'https://teams.microsoft.com/l/meetup-join/19%3ameeting_abc%40thread.v2/0?context=x';

const LINKS = [
  [ZOOM, DIALLED],
  ['https://zoom.us/j/123456789', '123456789@zoomcrc.com'],
  ['https://zoom.us/j/123456789?pwd=123456', '123456789@zoomcrc.com'],
  ['https://app.zoom.us/wc/join/1234567890', '1234567890@zoomcrc.com'],
  ['https://example.webex.com/meet/ada.lovelace', 'ada.lovelace@example.webex.com'],
  [CISCO, '1122334455.acme@m.webex.com'],
  ['https://dialin.plcm.vc/teams/?key=123456&conf=1122334455', '123456.1122334455@t.plcm.vc'],
  ['https://pexip.me/teams/video.example.com/1122334455', '1122334455@video.example.com'],
  [
    'https://join.example.com/teams/?conf=1122&d=example.com&prefix=teams.',
    'teams.1122@example.com',
  ],
  ['https://join.example.com/teams/?conf=1122&d=example.com', '1122@example.com'],
];

const safeLink = (link) =>
  `https://eur01.safelinks.protection.outlook.com/?url=${encodeURIComponent(link)}&data=05%7C02`;
const googleLink = (link) => `https://www.google.com/url?q=${encodeURIComponent(link)}&sa=D`;
const escaped = (text) => text.replaceAll('&', '&amp;');

describe('links', () => {
  test.each([
    ...LINKS,
    [`https://urldefense.com/v3/__${ZOOM}__;!!abc$`, DIALLED],
    [googleLink(ZOOM).replace('google.com', 'google.co.uk'), DIALLED],
    ['zoom.us/j/123456789', '123456789@zoomcrc.com'],
    ['HTTPS://EXAMPLE.ZOOM.US/j/123456789/', '123456789@zoomcrc.com'],
    ['https://zoom.us/j/812 3456 7890', DIALLED],
    ['会議：https://zoom.us/j/81234567890に参加', DIALLED],
    ['<p>https://zoom.us/j/812<wbr>34567890</p>', DIALLED],
  ])('%s is dialled as %s', (link, address) => {
    expect(findJoinAddress(link)).toBe(address);
  });

  test.each([
    TEAMS,
    'https://meet.google.com/abc-defg-hij',
    'https://zoom.us/my/ada',
    'https://www.webex.com/meet/ada',
    googleLink(ZOOM).replace('google.com', 'google.example.com'),
    'https://zoom.us/j/12345678',
    'https://zoom.us/j/123456789012',
    'https://zoom.us.example.com/j/81234567890',
    'https://notzoom.us/j/81234567890',
    'https://zoom.us@example.com/j/81234567890',
    'https://example.com/zoom.us/j/81234567890',
    'https://example.com/?url=https://zoom.us/j/81234567890',
    'https://zооm.us/j/81234567890',
    'https://example.webex.com.example.org/meet/ada',
    'https://dialin.plcm.vc.example.com/teams/?key=1&conf=2',
    'https://notpexip.me/teams/example.com/1122',
    'https://example.com/?to=81234567890@zoomcrc.com',
    'https://www.webex.com/msteams?confid=1%0D%0AX&tenantkey=a&domain=example.com',
    'https://www.webex.com/msteams?confid=1&tenantkey=a&domain=example.com;x=y',
    safeLink(ZOOM).replace('outlook.com', 'outlook.com.example.com'),
  ])('%s gives no address', (link) => {
    expect(findJoinAddress(link)).toBeUndefined();
  });

  test("a Google Meet PIN goes to the site's own gateway, if it has one", () => {
    const text = 'More phone numbers: https://tel.meet/abc-defg-hij?pin=1234567890123';
    const services = [{ name: 'Google Meet', address: '{id}@meet.example.com' }];
    expect(findJoinAddress(text, services)).toBe('1234567890123@meet.example.com');
    expect(findJoinAddress(text)).toBeUndefined();
    const written = 'https://meet.google.com/abc-defg-hij PIN: 123 456 789 0123#';
    expect(findJoinAddress(written, services)).toBe('1234567890123@meet.example.com');
  });

  test('no wrapping and no surrounding text changes the address', () => {
    const wrappers = fc.array(fc.constantFrom(safeLink, googleLink), { maxLength: 3 });
    const frame = fc.constantFrom(
      (link) => link,
      (link) => `Join<${link}>`,
      (link) => `(${link}).`,
      (link) => `${link},`,
      (link) => `&lt;${escaped(link)}&gt;`,
      (link) => `<div><a class=x href="${escaped(link)}">Join</a></div>`,
    );
    const prose = fc.oneof(fc.lorem(), fc.emailAddress(), fc.constant(TEAMS));
    const property = fc.property(
      ...[
        fc.constantFrom(...LINKS.filter(([link]) => !link.endsWith('.'))),
        wrappers,
        frame,
        prose,
        prose,
      ],
      ([link, address], wrappers, frame, before, after) => {
        const wrapped = frame(wrappers.reduce((inner, wrap) => wrap(inner), link));
        expect(findJoinAddress(`${before}\r\n${wrapped} ${after}`)).toBe(address);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

// A text field turns the line breaks of a pasted invitation into spaces.
describe.each([
  ['in lines', (text) => text],
  ['on one line', (text) => text.replaceAll('\n', ' ')],
  [
    'in HTML',
    (text) => `<style>p{}</style><p>${escaped(text).replaceAll('\n', '</p>\r\n<p>')}</p>`,
  ],
])('an invitation %s', (_, shape) => {
  test.each([
    [`${ZOOM}\nMeeting ID: 812 3456 7890\nPasscode: 004217`, '81234567890.004217@zoomcrc.com'],
    [`${ZOOM}\nKenncode: 7aB9x\nEinwahl\nKenncode: 4217`, '81234567890.4217@zoomcrc.com'],
    [`${ZOOM}\nCode secret\u00a0: 4217.`, '81234567890.4217@zoomcrc.com'],
    [`${ZOOM}\nパスコード：４２１７`, '81234567890.4217@zoomcrc.com'],
    [`${ZOOM}\n+15550100,,81234567890#,,,,*4217#`, '81234567890.4217@zoomcrc.com'],
    [`${ZOOM}\nPasscode: 12ab34\nWi-Fi password: 11112222`, DIALLED],
    ['https://zoom.us/my/ada\nID de réunion : 812 3456 7890', DIALLED],
    ['Zoom 812-3456-7890', DIALLED],
    ['We meet on Zoom\nMeeting ID: 812 3456 7890', DIALLED],
    [`${ZOOM}\nAda\nE-mail: ada@example.com\nSIP: ada@example.com`, DIALLED],
    ['From a room system (Poly, Cisco): board@example.com', 'board@example.com'],
    ['Připojit se přes SIP\nboard@example.com', 'board@example.com'],
    ['SIP ile katılın\nboard@example.com', 'board@example.com'],
    ['الانضمام عبر SIP\nboard@example.com', 'board@example.com'],
    ['Join by SIP\n812 3456 7890@zoomcrc.com', DIALLED],
    [`Join by SIP\n• ${DIALLED}\nPasscode: 4217`, '81234567890.4217@zoomcrc.com'],
    [
      'https://example.webex.com/example/j.php?MTID=m1\nMeeting number (access code): 2345 678 9012',
      '23456789012@webex.com',
    ],
    ['Από σύστημα: 23456789012@example.webex.com', '23456789012@example.webex.com'],
    [`${ZOOM}\nJoin by SIP\nboard@video.example.com`, 'board@video.example.com'],
    [`Ask ada@example.com\n${ZOOM}\nSIP: board@example.com.`, 'board@example.com'],
    ['Join from a video system or application\nDial board@example.com', 'board@example.com'],
    ['Über SIP beitreten\nboard@example.com<mailto:board@example.com>', 'board@example.com'],
    ['Rejoindre par système vidéo\nComposez board@example.com', 'board@example.com'],
    ['Unirse por SIP\nsala@example.com', 'sala@example.com'],
    ['SIPで参加\nboard@example.com', 'board@example.com'],
    ['Csatlakozás SIP használatával\n7100@example.com', '7100@example.com'],
    ['Call us at sip:board@example.com, please', 'sip:board@example.com'],
    ['Room systems use h323:192.0.2.7##42', 'h323:192.0.2.7##42'],
    [
      `${TEAMS}\nJoin with a video conferencing device\nacme@m.webex.com\n${CISCO}`,
      '1122334455.acme@m.webex.com',
    ],
  ])('%j is dialled as %s', (text, address) => {
    expect(findJoinAddress(shape(text))).toBe(address);
  });

  test.each([
    'ada@example.com',
    '123456789@example.com',
    'messenger@webex.com',
    'ada@zoomcrc.com.example.com',
    `${TEAMS}\nMeeting ID: 123 456 789 012\nPasscode: 123456\nada@example.com`,
    'Meeting ID: 812 3456 7890',
    'Join Zoom\nhttps://zoom.us.example.com/j/81234567890\nMeeting ID: 812 3456 7890',
    'Questions about SIP? ada@example.com',
    'SIP trunk migration\nada@example.com',
    'We will talk about SIP\nada@example.com',
    'Gossip: ada@example.com',
    'Join by SIP\nNot available. Organiser: ada@example.com',
    'To join by SIP, email ada@example.com',
    'For help with the video system: ada@example.com',
    'Join by SIP\nsupport@example.com',
    'Join by SIP\nmailto:ada@example.com',
  ])('%j gives no address', (text) => {
    expect(findJoinAddress(shape(text))).toBeUndefined();
  });
});

test('an email address among ordinary words is never dialled', () => {
  const words = fc.array(
    fc.oneof(fc.lorem(), fc.emailAddress(), fc.constantFrom('\n', 'Join', ':')),
  );
  const property = fc.property(words, (words) => {
    expect(findJoinAddress(words.join(' '))).toBeUndefined();
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

const PIECES = [
  ...['<', '>', '<a ', '<a href="', '<!--', '<style', '<mailto:', '&', '&amp;', '&#', '&#xd800;'],
  ...[
    '@',
    'a@',
    'a@b.c ',
    '.',
    'a.',
    '-',
    '%',
    '1',
    '123 ',
    ' ',
    '\n',
    '\0',
    '\u0301\u0316',
    ',',
    '#,,',
  ],
  ...[
    'https://',
    'https://zoom.us/j/',
    'www.',
    'sip:',
    'SIP ',
    'SIP x y z a@b.c ',
    'zoom ',
    'Passcode: ',
  ],
  ...['\ufdfa', 'mail: a', 'PIN 1', 'Meeting ID', `${safeLink('')}`, DIALLED, CISCO],
];

test('any mix of fragments gives nothing, or one address without spaces or control characters', () => {
  const text = fc.array(fc.oneof(fc.constantFrom(...PIECES), fc.string({ unit: 'binary' })), {
    maxLength: 40,
    size: 'max',
  });
  const property = fc.property(text, (pieces) => {
    expect(findJoinAddress(pieces.join('')) ?? 'none').toMatch(/^[!-~]+$/);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

// Quadratic work on 1 MB takes minutes, so the test's own time limit is the check.
test.each(PIECES)('finds a link before 1 MB of %j', (piece) => {
  const filler = piece.repeat(1_000_000 / piece.length);
  const address = findJoinAddress(`${ZOOM}\n${filler}`);
  expect(address).toContain('@');
});
