import { expect, test } from 'vitest';
import { nameWithoutSecrets, withoutSecrets } from '../../src/joining/secrets.ts';
import { addressFor } from '../../src/joining/services.ts';

test.each([
  ['{id}.{passcode}@example.com', '71.0042@example.com', '71@example.com'],
  ['{passcode}*{id}@example.com', '0042*71@example.com', '71@example.com'],
  ['192.0.2.1##{id}#{passcode}', '192.0.2.1##71#0042', '192.0.2.1##71'],
  ['sip:m.{id}**{passcode}@example.com', 'sip:m.71**0042@example.com', 'sip:m.71@example.com'],
  ['{id}@example.com;pin={passcode}', '71@example.com;pin=0042', '71@example.com'],
])('%s is dialled as %s, and shown as %s', (address, dialled, shown) => {
  const service = { name: 'Bridge', address };
  expect(addressFor(service, '71', '0042')).toBe(dialled);
  expect(addressFor(service, '71')).toBe(shown);
  expect(withoutSecrets(dialled, [service])).toBe(shown);
  expect(withoutSecrets(shown, [service])).toBe(shown);
});

test.each([
  ['81234567890.0042@zoomcrc.com', '81234567890@zoomcrc.com'],
  ['SIP:81234567890.0042.7.123456@ZOOMCRC.COM;transport=tls', '81234567890@zoomcrc.com'],
  ['81234567890.0042@sip.zoom.us', '81234567890@zoomcrc.com'],
  ['+12025550142,,123456#', '+12025550142'],
  ['+12025550142;ext=1234', '+12025550142'],
  ['sip:+12025550142,,1234#@example.com', 'sip:+12025550142@example.com'],
  ['sip:+12025550142%2C%2C1234%23@example.com', 'sip:+12025550142@example.com'],
  ['"Zoom" <sip:81234567890.0042@zoomcrc.com>', '81234567890@zoomcrc.com'],
  ['192.0.2.1##81234567890#0042', '192.0.2.1##81234567890'],
  ['bridge@example.com,1234#', 'bridge@example.com'],
])('%s is shown as %s in any room', (address, shown) => {
  expect(withoutSecrets(address, [])).toBe(shown);
});

test.each([
  'ada.lovelace@example.com',
  '1122.acme@m.webex.com',
  '192.0.2.1##12',
  '720p60',
  'Test, Al',
])('%s is shown whole', (address) => expect(withoutSecrets(address, [])).toBe(address));

test('a name that is made of the address loses the passcode too', () => {
  const shown = (name) => nameWithoutSecrets(name, '81234567890.4567@zoomcrc.com', []);
  expect(shown('81234567890.4567')).toBe('81234567890@zoomcrc.com');
  expect(shown('Zoom meeting 81234567890')).toBe('Zoom meeting 81234567890');
});
