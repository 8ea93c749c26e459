import fc from 'fast-check';
import { ROUTES, type DeviceFault, type DeviceSpeed } from './deviceLink.ts';
import { TRAFFIC, type PanelFault } from './panelLink.ts';

export type Action =
  | { do: 'press'; panel: number; direction: string; forMs: number }
  | { do: 'tapMute' | 'tapHide' | 'dial' | 'hangUp' | 'picture' | 'replacePanel'; panel: number }
  | { do: 'killPanel'; panel: number }
  | { do: 'volume'; panel: number; volume: number }
  | { do: 'remote'; what: 'muted' | 'hidden'; on: boolean; eventAfterMs: number | null }
  | { do: 'forgeEvent'; line: string; times: number }
  | { do: 'deviceFault'; fault: DeviceFault; forMs: number }
  | { do: 'panelFault'; panel: number; fault: PanelFault; forMs: number }
  | { do: 'reboot'; forMs: number }
  | { do: 'expireSession' | 'changePassword' | 'hangDisk' };

export interface History {
  speed: DeviceSpeed;
  /** `after` is the pause before the step, in milliseconds. */
  steps: (Action & { after: number })[];
}

const one = fc.constantFrom;
const record = (fields) => fc.record(fields, { noNullPrototype: true });
const weighted = (...pairs: [number, object][]) =>
  fc.oneof(...pairs.map(([weight, fields]) => ({ weight, arbitrary: record(fields) })));
// Races need short times, and time-outs long ones.
const upTo = (max: number) =>
  fc.oneof(fc.nat(60), fc.nat(700), fc.nat(Math.min(max, 2000)), fc.nat(max));

const panel = fc.nat(1);
const after = upTo(3000);
const forMs = fc.oneof(fc.nat(1500), fc.nat(7000));
const ms = upTo(6000);
const lost = one('loseRequest', 'loseReply', 'cutBefore', 'cutAfter');
const traffic = one(...Object.keys(TRAFFIC));
const status = one(200, 204, 302, 400, 401, 403, 404, 409, 412, 429, 500, 501, 502, 503);

const faultOn = (route) =>
  weighted(
    [3, { route, kind: lost }],
    [3, { route, kind: one('delayRequest', 'delayReply'), ms }],
    [4, { route, kind: one('status'), status, ran: fc.boolean() }],
    [1, { route: one('any'), kind: one('unreachable') }],
  );
const deviceFault = (route) => ({ after, do: one('deviceFault'), fault: faultOn(route), forMs });
const panelFault = weighted(
  [2, { traffic, kind: lost }],
  [3, { traffic, kind: one('delayRequest', 'delayReply', 'repeat'), ms }],
);
const direction = one('MOVE_LEFT', 'MOVE_RIGHT', 'MOVE_UP', 'MOVE_ZOOMIN');
const line = one('mute near on', 'mute near off', 'videomute near on', 'volume 7');

const press = { after, do: one('press'), panel, direction, forMs: upTo(3000) };
const tap = (...what: string[]) => ({ after, do: one(...what), panel });

const step = weighted(
  [24, press],
  [20, tap('tapMute')],
  [8, tap('tapHide')],
  [8, tap('dial', 'hangUp')],
  [6, tap('picture')],
  [2, { after, do: one('volume'), panel, volume: fc.nat(100) }],
  [4, tap('killPanel', 'replacePanel')],
  [
    14,
    {
      after,
      do: one('remote'),
      what: one('muted', 'hidden'),
      on: fc.boolean(),
      eventAfterMs: fc.option(ms, { freq: 2 }),
    },
  ],
  [3, { after, do: one('forgeEvent'), line, times: one(1, 50) }],
  [24, deviceFault(one(...Object.keys(ROUTES)))],
  [12, { after, do: one('panelFault'), panel, fault: panelFault, forMs }],
  [2, { after, do: one('reboot'), forMs }],
  [4, { after, do: one('expireSession') }],
  [1, { after, do: one('changePassword', 'hangDisk') }],
);

// A fault seldom meets a request on its own route by chance, so some steps come as such pairs.
const inTurn = (...steps: object[]) => fc.tuple(...steps.map(record));
const aimed = fc.oneof(
  inTurn(deviceFault(one('start', 'stop', 'stop')), press),
  inTurn(deviceFault(one('mute', 'readAudio')), tap('tapMute')),
  inTurn(deviceFault(one('hide', 'readVideo')), tap('tapHide'), tap('picture')),
  inTurn(deviceFault(one('login')), { after, do: one('expireSession') }),
);
const group = fc.oneof({ weight: 5, arbitrary: fc.tuple(step) }, { weight: 1, arbitrary: aimed });

export const histories: fc.Arbitrary<History> = record({
  speed: record({
    latencyMs: one(2, 2, 10, 60),
    serialMs: one(0, 0, 0, 50, 400),
    effectAt: one(0, 1),
  }),
  steps: fc
    .array(group, { maxLength: 20, size: 'max' })
    .map((groups) => groups.flat().slice(0, 20)),
});
