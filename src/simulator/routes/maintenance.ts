import { packTar } from 'modern-tar';
import * as v from 'valibot';
import type { Device } from '../device/device.ts';
import { attachment, done, json } from './reply.ts';
import { bodyOf, integerFrom, type ApiRequest, type Routes } from './request.ts';

const YEAR_3000 = Date.UTC(3000, 0, 1);
const newTime = v.strictObject({
  time: integerFrom(0, YEAR_3000),
  tzOffset: v.optional(integerFrom(-720, 840)),
});
const reboot = v.union([
  v.strictObject({ action: v.literal('reboot'), restartAll: v.optional(v.boolean()) }),
  v.strictObject({ restartAll: v.literal(true) }),
]);
const reset = v.strictObject({
  action: v.literal('resetsettings'),
  keepCertificates: v.boolean(),
  keepCdr: v.boolean(),
  keepDirectory: v.boolean(),
  keepLogs: v.boolean(),
});
const probe = v.strictObject({ destination: v.pipe(v.string(), v.regex(/^[\w.:-]+$/)) });

/** The hops to a destination, made up from its name: no packet is sent. */
function routeTo(request: ApiRequest): { reachable: boolean; hops: string[] } {
  const { destination } = bodyOf(request, probe);
  const reachable = !/unreachable|unknown|invalid|^198\.51\.100\./i.test(destination);
  return { reachable, hops: ['192.0.2.1', '192.0.2.254', ...(reachable ? [destination] : [])] };
}

function logArchive({ log, callLog }: Device): Promise<Uint8Array> {
  const files = {
    'logs/messages': log,
    'logs/calls': callLog.rows.map((row) => JSON.stringify(row)),
  };
  return packTar(
    Object.entries(files).map(([name, lines]) => {
      const body = Buffer.from(lines.map((line) => `${line}\n`).join(''));
      return { header: { name, size: body.length }, body };
    }),
  );
}

export const maintenanceRoutes: Routes = {
  'GET /rest/system/controller': ({ controllerMac }) => json({ macAddr: controllerMac }),
  'POST /rest/system/controller'(device, request) {
    const { macAddr } = bodyOf(request, v.strictObject({ macAddr: v.string() }));
    const success = /^[\da-f]{2}([:-]?[\da-f]{2}){5}$/i.test(macAddr);
    if (success) device.controllerMac = macAddr;
    return json({ success });
  },

  'GET /rest/system/logs': async (device) =>
    attachment('logs.tar', 'application/octet-stream', await logArchive(device)),

  'POST /rest/system/network/ping'(_, request) {
    const { reachable } = routeTo(request);
    return json({
      icmpReachable: reachable,
      responseTime: reachable ? 12 : 0,
      h323Reachable: reachable,
      sipReachable: reachable,
    });
  },
  // A GET with a body.
  'GET /rest/system/network/traceroute'(_, request) {
    const { reachable, hops } = routeTo(request);
    return json({
      success: reachable,
      totalHops: hops.length,
      hops: hops.map((address, place) => ({
        hopNumber: place + 1,
        address,
        dnsName: `hop${place + 1}.example.com`,
        responseTimes: [1, 2, 1].map((ms) => ms + place * 5),
      })),
    });
  },

  'POST /rest/system/reboot'(device, request) {
    bodyOf(request, reboot);
    return { ...done, afterwards: () => device.reboot() };
  },
  'POST /rest/system/resetsettings'(device, request) {
    const kept = bodyOf(request, reset);
    return { ...done, afterwards: () => device.reset(kept) };
  },

  'GET /rest/system/time': ({ clock }) => json({ time: clock.now(), tzOffset: clock.tzOffset }),
  'POST /rest/system/time'({ clock }, request) {
    clock.set(bodyOf(request, newTime));
    return done;
  },
  'GET /rest/system/time/local': ({ clock }) => json({ time: clock.local() }),
};
