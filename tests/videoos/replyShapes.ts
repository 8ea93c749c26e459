// Replies with made-up values, as [operation, body on the wire, what the client makes of it].
import { areas } from '../../src/videoos/index.ts';

const { audio, calendar, cameras, collaboration, conferences, directory, system, video } = areas;
const json = JSON.stringify;
const same = (op, value, ending = '') => [op, json(value) + ending, value];
/** The guide prints one item where devices send a list. */
const lone = (op, item) => [op, json(item), [item]];

const camera = { cameraIndex: 3, name: 'Cube', sourceType: 'SRC_PEOPLE', connected: true };
const meeting = { id: 'AA/b+==', actions: ['h323:7@example.com ', ''], startTime: 1_700_000_000 };
const link = { rel: 'item', href: '/rest/conferences/0/connections/4' };
const address = { type: 'SIP', number: '007', extension: '', rate: '0' };
const row = { id: '8', serverId: 'local', displayName: 'Attic', link };
const status = {
  langtag: 'SIP_SERVER_HEADING',
  name: 'system.status.sipserver',
  stateList: ['up'],
};
const ringing = { id: '0', state: 'RINGING', incoming: true, answerable: true };

export const fromTheGuide = [
  same(audio.get, { muteLocked: false, muted: true, numOfMicsConnected: 2, volume: 70 }),
  lone(audio.listMeters, { portName: 'LINE_OUT', portDirection: 'OUT', levelLeft: -3 }),
  lone(audio.listMicrophones, { number: 1, mute: false, state: 'MIC_STATE_GREEN' }),
  [calendar.getStatus, json({ Status: 'OFFLINE' }), { status: 'OFFLINE' }],
  lone(calendar.listMeetings, meeting),
  [calendar.join, json({ connectionId: 0, success: true }), { connectionId: '0' }],
  same(cameras.getContentStatus, 'CONTENT_IDLE'),
  [cameras.listNear, json({ ...camera, iconName: null }), [camera]],
  same(cameras.listPresets, [{ index: 1, imageLocation: 'one.jpg', near: true, stored: true }]),
  [
    collaboration.get,
    json({ SessionId: 's', sessionState: 'ACTIVE' }),
    { id: 's', state: 'ACTIVE' },
  ],
  same(collaboration.saveContent, { context_id: '17' }),
  same(conferences.list, [
    {
      id: '0',
      capabilities: { canHangupConference: true },
      connections: [{ id: '4', state: 'CONNECTED', startTime: 1.7e12, terminals: [link] }],
      terminals: [{ id: '9', name: 'Attic', parentConnectionId: '4', muted: false }],
    },
  ]),
  same(conferences.dial, [link]),
  lone(conferences.dialMany, link),
  [conferences.listStreams, json([{ jitter: 2, uniqueId: null }]), [{ jitter: 2 }]],
  [conferences.hangUp, '0', undefined],
  [
    directory.getLocalServer,
    json({ id: 'l', Status: 'DISABLED', presenceServer: { Status: 'DISABLED' } }),
    { id: 'l', status: 'DISABLED', presenceServer: { status: 'DISABLED' } },
  ],
  same(directory.listFavorites, { entries: [{ ...row, index: 1 }], next: link }),
  same(directory.getEntry, { ...row, devices: [{ id: 'd', addressList: [address] }] }),
  [directory.createLocal, '', undefined],
  lone(system.listSipServers, { state: 'ON', address: '192.0.2.8' }),
  lone(system.listStatus, status),
  same(system.traceroute, { success: true, hops: [{ hopNumber: 1, responseTimes: [0, 4] }] }),
  same(system.getTime, { time: 1.7e12, tzOffset: -480 }),
  [
    system.getLocalTime,
    json({ time: '2024-03-01T09:30:00.000-0330' }),
    { time: '2024-03-01T09:30:00.000-03:30' },
  ],
  same(areas.mediastats.get, { vars: [{ clientID: 'c', sourceType: 'MIRACAST', width: 800 }] }),
  same(video.getHidden, { result: true }),
];

export const asRecorded = [
  same(audio.getVolume, 0, '\r\n'),
  same(audio.getMuted, false, '\r\n'),
  same(audio.listMicrophones, [{ number: 0, mute: 0, type: 12, hwVersion: 'NA' }], '\n'),
  same(calendar.getStatus, { status: 'DISABLED' }),
  same(calendar.listMeetings, [meeting]),
  [cameras.getContentStatus, 'CONTENT_IDLE', 'CONTENT_IDLE'],
  same(cameras.listNear, [{ ...camera, cameraIndex: 0, connected: false }, camera]),
  same(cameras.listPresets, [{ index: 0, stored: false }]),
  same(collaboration.get, { id: 'Local', state: 'READY' }),
  same(conferences.list, []),
  [
    conferences.list,
    json([
      { id: 'PENDING', capabilities: null, startTime: null, terminals: [], connections: [ringing] },
    ]),
    [{ id: 'PENDING', capabilities: undefined, startTime: undefined, connections: [ringing] }],
  ],
  [conferences.listRecent, json([{ rowId: 3, duration: 61 }]), [{ rowId: '3', duration: 61 }]],
  [
    directory.getQueryPage,
    json({ entries: [row], next: null }),
    { entries: [row], next: undefined },
  ],
  same(system.get, { state: 'ASLEEP', uptime: 12.5, lanStatus: { speedMbps: 100 } }, '\r\n'),
  same(system.listSipServers, [{ state: 'UP', address: '192.0.2.8', version: '' }]),
  same(system.listStatus, [{ ...status, stateList: ['some_up'] }]),
];
