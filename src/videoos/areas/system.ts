import * as v from 'valibot';
import { integer, matching } from '../exact.ts';
import { documented, undocumented } from '../operation.ts';
import { fields, flag, id, known, list, number, text } from '../tolerant.ts';

export * from './systemModes.ts';

const registrar = fields(
  {},
  { state: known<'UP' | 'ON'>(), address: text, version: text, model: text },
);
export type Registrar = v.InferOutput<typeof registrar>;

const statusRow = fields(
  { name: text },
  {
    langtag: text,
    stateList:
      list(
        known<
          'up' | 'down' | 'off' | 'unknown' | 'full' | 'all_up' | 'some_up' | 'none_up' | 'all_down'
        >(),
      ),
  },
);
export type StatusRow = v.InferOutput<typeof statusRow>;

const target = v.strictObject({
  destination: matching(/^[a-z\d:][\w.:-]{0,252}$/i, 'an IP address or host name'),
});
const resultIfAny = v.nullish(fields({}, { result: flag }), {});

/** Reads the model, firmware, name and power state. */
export const get = undocumented({
  method: 'GET',
  path: '/rest/system',
  reply: fields(
    {},
    {
      systemName: text,
      model: text,
      softwareVersion: text,
      build: id,
      buildType: text,
      hardwareVersion: id,
      serialNumber: text,
      state: known<'READY' | 'ASLEEP' | 'INITIALIZING' | 'SHUTTING_DOWN' | 'DOWN' | 'UPDATING'>(),
      rebootNeeded: flag,
      lanStatus: fields({}, { duplex: text, speedMbps: number, state: text }),
      systemTime: number,
      /** Milliseconds ahead of UTC. */
      timeOffset: number,
      timeServerState: text,
      uptime: number,
    },
  ),
});

/** Reads the MAC address of the touch controller that pairs at first set-up. */
export const getController = documented({
  method: 'GET',
  path: '/rest/system/controller',
  reply: fields({}, { macAddr: text }),
});

/** Sets the MAC address of the touch controller that pairs at first set-up. */
export const setController = documented({
  method: 'POST',
  path: '/rest/system/controller',
  body: v.strictObject({
    macAddr: matching(
      /^[\da-f]{2}([:-]?[\da-f]{2}){5}$/i,
      'a MAC address such as 00:00:5e:00:53:01',
    ),
  }),
});

/** Lists the H.323 gatekeepers and whether the device is registered with each. */
export const listGatekeepers = documented({
  method: 'GET',
  path: '/rest/system/h323gatekeepers',
  reply: list(registrar),
});

/** Streams the device's logs as a tar file. */
export const downloadLogs = documented({
  method: 'GET',
  path: '/rest/system/logs',
  download: true,
  lane: 'bulk',
  timeoutMs: 120_000,
});

/** Shows the environment app on a paired TC8. */
export const showEnvironmentApp = documented({
  method: 'POST',
  path: '/rest/system/apps/environment',
  reply: resultIfAny,
});

/** Hides the environment app on a paired TC8. */
export const hideEnvironmentApp = documented({
  method: 'DELETE',
  path: '/rest/system/apps/environment',
  reply: resultIfAny,
});

/** Tells for each paired TC8 whether it shows the environment app. */
export const listEnvironmentApps = documented({
  method: 'GET',
  path: '/rest/system/apps/environment',
  reply: list(fields({}, { macAddress: text, environmentControlAppActive: flag })),
});

/** Has the device try a host by ICMP, SIP and H.323. */
export const ping = documented({
  method: 'POST',
  path: '/rest/system/network/ping',
  body: target,
  reply: fields(
    {},
    { icmpReachable: flag, responseTime: number, h323Reachable: flag, sipReachable: flag },
  ),
  lane: 'bulk',
  timeoutMs: 60_000,
});

/** Has the device list the hops to a host. With `success: false`, they show where the path ends. */
export const traceroute = documented({
  method: 'GET',
  path: '/rest/system/network/traceroute',
  body: target,
  reply: fields(
    {},
    {
      success: flag,
      totalHops: number,
      hops: list(
        fields(
          {},
          { hopNumber: number, address: text, dnsName: text, responseTimes: list(number) },
        ),
      ),
    },
  ),
  mayFail: true,
  lane: 'bulk',
  timeoutMs: 120_000,
});

/** Restarts the device, which ends its calls and sessions and takes up to 200 s. */
export const reboot = documented({
  method: 'POST',
  path: '/rest/system/reboot',
  body: v.strictObject({ action: v.literal('reboot') }),
});

/** Puts the device's settings back to the factory's, except for what is kept. */
export const resetSettings = documented({
  method: 'POST',
  path: '/rest/system/resetsettings',
  body: v.strictObject({
    action: v.literal('resetsettings'),
    keepCertificates: v.boolean(),
    keepCdr: v.boolean(),
    keepDirectory: v.boolean(),
    keepLogs: v.boolean(),
  }),
});

/** Lists the SIP servers and whether the device is registered with each. */
export const listSipServers = documented({
  method: 'GET',
  path: '/rest/system/sipservers',
  reply: list(registrar),
});

/** Reads one row of health for each part of the system. Key the rows on `name`. */
export const listStatus = documented({
  method: 'GET',
  path: '/rest/system/status',
  reply: list(statusRow),
});

/** Reads the clock in milliseconds, and the zone in minutes ahead of UTC. */
export const getTime = documented({
  method: 'GET',
  path: '/rest/system/time',
  reply: fields({ time: number }, { tzOffset: number }),
});

/** Sets the clock in milliseconds, and the zone in minutes ahead of UTC if given. */
export const setTime = documented({
  method: 'POST',
  path: '/rest/system/time',
  body: v.strictObject({ time: integer(0), tzOffset: v.optional(integer(-720, 840)) }),
});

/** Reads the local time as ISO 8601 text, with the colon that the device omits from its offset. */
export const getLocalTime = documented({
  method: 'GET',
  path: '/rest/system/time/local',
  reply: fields(
    {
      time: v.pipe(
        text,
        v.transform((time) => time.replace(/([+-]\d\d)(\d\d)$/, '$1:$2')),
      ),
    },
    {},
  ),
});
