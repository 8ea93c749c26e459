import { expect, test } from 'vitest';
import { eventsBetween } from '../../../src/gateway/actions/events.ts';

const call = (...phases) => ({ calls: { parties: phases.map((phase) => ({ phase })) } });
const teams = (inMeeting) => ({ apps: [{ provider: 'teams', inMeeting }] });
const mute = (muted) => ({ audio: { muted } });
const share = (sharing) => ({ content: { sharing } });
const idle = { ...call(), ...teams(false), ...mute(false), ...share(false) };
const between = (before, after) => eventsBetween({ ...idle, ...before }, { ...idle, ...after });

test.each([
  [call(), call('incoming'), ['ringing']],
  [call('incoming'), call('connected'), ['callStarted']],
  [call('incoming'), call(), []],
  [call(), call('calling'), []],
  [call('calling'), call('ended'), []],
  [call('connected'), call('connected', 'incoming'), ['ringing']],
  [call('connected'), call('connected', 'connected'), []],
  [call('connected', 'connected'), call('connected', 'ended'), []],
  [call('connected'), call('ended'), ['callEnded']],
  [teams(false), teams(true), ['callStarted']],
  [teams(true), teams(false), ['callEnded']],
  [{ apps: null }, { apps: null, ...call('connected') }, ['callStarted']],
  [mute(false), { ...mute(true), ...share(true) }, ['sharingStarted', 'muted']],
  [{ ...mute(true), ...share(true) }, {}, ['sharingEnded', 'unmuted']],
])('a change between known states gives its events (%#: $2)', (before, after, events) => {
  expect(between(before, after)).toEqual(events);
});

test.each([
  [{ calls: null }, call('connected', 'incoming')],
  [{ apps: null }, teams(true)],
  [{ audio: null }, mute(true)],
  [mute(null), mute(true)],
  [{ content: null }, share(true)],
])('becoming known or unknown gives none (%#)', (unknown, known) => {
  expect([...between(unknown, known), ...between(known, unknown)]).toEqual([]);
  expect([...between(unknown, {}), ...between({}, unknown)]).toEqual([]);
});
