import { expect, test } from 'vitest';
import { Invitations } from '../../src/gateway/room/invitations.ts';
import { running } from './running.ts';

const BODY = 'Agenda: mergers. https://example.zoom.us/j/81234567890?pwd=x\nPasscode: 004217';
const DIALLED = '81234567890.004217@zoomcrc.com';
const ID = 'AAMk/1+Zm9v==';
const routeOf = (id) => `/meetings/${encodeURIComponent(id)}/join`;

async function withMeetings(meetings, options?) {
  const site = await running(options);
  site.simulator.world.setMeetings(meetings.map((one) => ({ id: ID, canDial: false, ...one })));
  await site.ask(
    'PUT',
    '/options',
    { joinServices: site.config.joinServices ?? [] },
    site.adminKey,
  );
  await site.sees({ meetings: meetings.map(({ id = ID }) => ({ id })) });
  const dials = () => site.writes('/rest/conferences').map(({ body }) => body);
  return Object.assign(site, { dials });
}

test('a private meeting with only a link is joined, and its body and passcode stay in the gateway', async () => {
  const site = await withMeetings([{ subject: 'Takeover', privateMeeting: true, body: BODY }]);
  const states = site.watch();
  await site.sees({ meetings: [{ dialable: true, fromInvitation: true, masked: true }] });
  const joined = await site.ask('POST', routeOf(ID));
  expect(joined.status).toBe(204);
  expect(site.dials()).toMatchObject([{ address: DIALLED, dialType: 'SIP' }]);
  await site.sees({
    calls: { parties: [{ phase: 'connected', name: '81234567890@zoomcrc.com' }] },
  });
  site.simulator.world.farEndHangsUp();
  const recent = await site.json('GET', '/rest/calllog/entries');
  expect(recent[0]).toMatchObject({ address: '81234567890@zoomcrc.com', outgoingCall: true });
  const meetings = await site.json('GET', '/rest/calendar/meetings');
  expect(states.length).toBeGreaterThan(0);
  expect(JSON.stringify([states, recent, meetings, site.logs])).not.toMatch(
    /\b004217|mergers|Takeover/,
  );
});

test('only a meeting with an address for video systems becomes dialable', async () => {
  const site = await withMeetings([
    { id: 'location', location: 'https://example.webex.com/meet/ada', body: '' },
    { id: 'html', body: '<a href="https://zoom.us/j/81234567890?a=1&amp;b=2">Beitreten</a>' },
    { id: 'email', location: 'SIP', body: 'ada@example.com' },
    { id: 'teams', body: 'https://teams.microsoft.com/l/meetup-join/abc' },
    { id: 'cancelled', body: BODY, canceled: true },
  ]);
  const { meetings } = await site.state();
  expect(meetings.filter((one) => one.dialable).map(({ id }) => id)).toEqual(['location', 'html']);
  expect(await site.json('POST', routeOf('email'))).toMatchObject({
    status: 400,
    detail: 'The meeting has no address for video systems.',
  });
  expect((await site.json('POST', routeOf('cancelled'))).detail).toBe('The meeting is cancelled.');
  expect(await site.status('POST', routeOf('unknown'))).toBe(404);
  expect(await site.status('POST', routeOf('html'), undefined, await site.guestKey())).toBe(403);
  expect(site.writes(/conferences|calendar/)).toEqual([]);
});

test('a meeting that the device can dial is joined through the device', async () => {
  const site = await withMeetings([{ canDial: true, body: BODY }]);
  expect(await site.status('POST', routeOf(ID))).toBe(204);
  expect(site.writes(/calendar\/meetings/)).toHaveLength(1);
  expect(site.dials()).toEqual([]);
});

test('the invitation is read anew at the tap', async () => {
  const site = await withMeetings([{ body: BODY }]);
  site.simulator.world.setMeetings([{ id: ID, canDial: false, body: 'sip:moved@example.com' }]);
  await site.ask('POST', routeOf(ID));
  expect(site.dials()).toMatchObject([{ address: 'sip:moved@example.com' }]);
});

test("the configured services name the site's gateway, until the option replaces them", async () => {
  const joinServices = [{ name: 'Google Meet', address: '{id}@meet.example.com' }];
  const site = await running({ room: { joinServices } });
  const body = 'https://tel.meet/abc-defg-hij?pin=1234567890123';
  site.simulator.world.setMeetings([{ id: ID, canDial: false, body }]);
  await site.sees({ options: { joinServices } });
  await site.ask('POST', routeOf(ID));
  expect(site.writes('/rest/conferences')[0].body.address).toBe('1234567890123@meet.example.com');
  await site.ask('PUT', '/options', { joinServices: [] }, site.adminKey);
  await site.sees({ options: { joinServices: [] }, meetings: [{ id: ID, dialable: false }] });
});

test('a join whose meeting cannot be read says that nothing was dialled', async () => {
  const site = await withMeetings([{ body: BODY }]);
  site.simulator.faults.add({ path: /calendar\/meetings\//, kind: 'hang' });
  expect(await site.json('POST', routeOf(ID))).toMatchObject({ status: 504, notSent: true });
  expect(site.dials()).toEqual([]);
});

test.for([
  ['a dial', '/rest/conferences', { address: 'a@example.com' }],
  ['a join', routeOf(ID), undefined],
])('%s that the device never answers is reported within 5 s', async ([, path, body]) => {
  const site = await withMeetings([{ body: BODY }]);
  site.simulator.faults.add({ path: /calendar\/meetings\//, kind: 'delayReply', ms: 1500 });
  site.simulator.faults.add({ method: 'POST', path: '/rest/conferences', kind: 'hang' });
  const askedAt = performance.now();
  expect(await site.status('POST', path, body)).toBe(504);
  expect(performance.now() - askedAt).toBeLessThan(5000);
  expect(site.dials()).toHaveLength(1);
});

test('other work runs while a huge body is searched, and that happens only once', async () => {
  const invitations = new Invitations(() => []);
  const meeting = { id: ID, body: `${'<p>Agenda</p>'.repeat(80_000)}${BODY}` };
  let turns = 0;
  let next = setImmediate(function count() {
    turns += 1;
    next = setImmediate(count);
  });
  expect(await invitations.addressIn(meeting)).toBe(DIALLED);
  const during = turns;
  expect(await invitations.addressIn({ ...meeting })).toBe(DIALLED);
  clearImmediate(next);
  expect(during).toBeGreaterThan(5);
  expect(turns).toBe(during);
});

test("the state names the gateway's time zone, for clock changes", async () => {
  const site = await running();
  await site.sees({ clock: { gatewayZone: Intl.DateTimeFormat().resolvedOptions().timeZone } });
});

test.each([
  ['100200.300@example.com', '100200@example.com', '100200.300@example.com'],
  ['81234567890.004217@zoomcrc.com', '81234567890@zoomcrc.com', '81234567890@zoomcrc.com'],
  ['81234567890.004217@192.0.2.11', '81234567890@192.0.2.11', '81234567890@192.0.2.11'],
])('a call to %s is listed as %s, and dialled again as %s', async (address, shown, again) => {
  const site = await running();
  await site.ask('POST', '/rest/conferences', { address });
  site.simulator.world.farEndHangsUp();
  await expect
    .poll(async () => (await site.json('GET', '/rest/calllog/entries'))[0].address)
    .toBe(shown);
  expect(await site.status('POST', '/redial', { address: 'nobody@example.com' })).toBe(404);
  expect(await site.status('POST', '/redial', { address: shown }, await site.guestKey())).toBe(403);
  expect(await site.status('POST', '/redial', { address: shown })).toBe(204);
  expect(site.writes('/rest/conferences').map(({ body }) => body.address)).toEqual([
    address,
    again,
  ]);
  await site.ask('PUT', '/options', { recentCalls: false }, site.adminKey);
  expect(await site.status('POST', '/redial', { address: shown })).toBe(403);
});
