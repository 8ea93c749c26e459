import * as v from 'valibot';
import { steadyTime } from '../device/clock.ts';
import type { Device } from '../device/device.ts';
import { softwareVersions } from '../options.ts';
import { json, jsonLine, type Reply } from './reply.ts';
import { bodyOf, type Routes } from './request.ts';

function statusRows({ audio, calendar, cameras, makesCalls }: Device): object[] {
  const registered = makesCalls ? 'up' : 'down';
  const calendarUp = calendar.status === 'ONLINE' ? 'up' : 'down';
  const fitted = cameras.near.filter(({ steerable }) => steerable);
  const connected = fitted.filter((camera) => camera.connected).length;
  const camerasUp = connected === fitted.length ? 'all_up' : connected > 0 ? 'some_up' : 'none_up';
  return [
    ['LAN_NETWORK_HEADING', 'ipnetwork', 'up'],
    ['CAMERA_MODEL_BUILT_IN_1.0', 'trackablecamera', fitted[0]?.connected ? 'up' : 'down'],
    ['AUTO_ANSWER_P2P_HEADING', 'autoanswerp2p', 'off'],
    ['SIP_SERVER_HEADING', 'sipserver', registered],
    ['GATEKEEPER_HEADING', 'gatekeeper', registered],
    ['CAMERAS_HEADING', 'mr.camera', camerasUp],
    ['PROVISIONING_SERVICE_HEADING', 'provisioning', 'off'],
    ['MICROPHONES_HEADING', 'mr.audio', audio.microphones > 0 ? 'all_up' : 'none_up'],
    ['REMOTE_CONTROL_HEADING', 'remotecontrol', 'up'],
    ['LOG_THRESHOLD_HEADING', 'logthreshold', 'off'],
    ['SYSTEM_STATUS_GLOBALDIRECTORY_SERVER', 'globaldirectory', 'up'],
    ['CALENDAR_SERVICE_HEADING', 'calendar', calendar.status === 'DISABLED' ? 'off' : calendarUp],
  ].map(([langtag, name, state]) => ({
    langtag,
    name: `system.status.${name}`,
    stateList: [state],
  }));
}

function registrars({ makesCalls }: Device, address: string): Reply {
  return json([{ address, model: 'Unknown', state: makesCalls ? 'UP' : 'DOWN', version: '' }]);
}

function configuration({ settings }: Device): Map<string, string> {
  const handle = settings.name.toLowerCase().replace(/\W+/g, '-');
  return new Map([
    ['system.info.systemname', settings.name],
    ['comm.nics.sipnic.sipusername', `${handle}@example.com`],
    ['comm.nics.h323nic.h323name', handle],
    ['comm.nics.h323nic.h323extension', '7001'],
  ]);
}

export const healthRoutes: Routes = {
  'GET /rest/system': ({ settings, clock, bootedAt, modes }) =>
    jsonLine({
      build: '100001',
      buildType: 'Release',
      hardwareVersion: '1',
      lanStatus: { duplex: 'FULL', speedMbps: 1000, state: 'LAN_UP' },
      model: 'StudioX50',
      rebootNeeded: false,
      serialNumber: 'SIM00000000001',
      softwareVersion: softwareVersions[settings.firmware],
      state: modes.asleep ? 'ASLEEP' : 'READY',
      systemName: settings.name,
      systemTime: clock.now(),
      timeOffset: clock.tzOffset * 60_000,
      timeServerState: 'TIMESERVER_UP',
      uptime: Math.max(0, Math.round((steadyTime() - bootedAt) / 10) / 100),
    }),
  'GET /rest/devicemanagement/devices': () => json([]),
  'GET /rest/system/status': (device) => json(statusRows(device)),
  'GET /rest/system/sipservers': (device) => registrars(device, '192.0.2.20'),
  'GET /rest/system/h323gatekeepers': (device) => registrars(device, '192.0.2.21'),

  // A POST that only reads.
  'POST /rest/config'(device, request) {
    const { names } = bodyOf(request, v.strictObject({ names: v.array(v.string()) }));
    const known = configuration(device);
    const vars = names.map((name) => ({
      name,
      result: known.has(name) ? 'NOERROR' : 'NOTFOUND',
      value: known.get(name) ?? '',
    }));
    return json({ vars });
  },
};
