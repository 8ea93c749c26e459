// Each kind of step, with random details.
import fc from 'fast-check';
import { PASSCODE } from './modelDevice.ts';
import { TRAFFIC } from './panelLink.ts';
import { CONTROLS, VOLUME_LIMITS } from './site.ts';

export const one = fc.constantFrom;
export const record = (fields) => fc.record(fields, { noNullPrototype: true });
export const weighted = (...pairs: [number, fc.Arbitrary<unknown>][]) =>
  fc.oneof(...pairs.map(([weight, arbitrary]) => ({ weight, arbitrary })));

// Races need short times, and time-outs long ones.
const upTo = (max: number) =>
  fc.oneof(fc.nat(60), fc.nat(700), fc.nat(Math.min(max, 2000)), fc.nat(max));

const step = (kinds: string | string[], fields = {}) =>
  record({ after: upTo(3000), do: one(...[kinds].flat()), ...fields });

const panel = fc.nat(1);
const briefly = fc.oneof(fc.nat(1500), fc.nat(7000));
const ms = upTo(6000);
const lost = one('loseRequest', 'loseReply', 'cutBefore', 'cutAfter');
const status = one(200, 204, 302, 400, 401, 403, 404, 409, 412, 429, 500, 501, 502, 503);

export const plain = (...kinds: string[]) => step(kinds);
export const wait = (min: number, max = min) => step('wait', { after: fc.integer({ min, max }) });
export const tap = (...kinds: string[]) => step(kinds, { panel });
export const onPanel = (kind: string, index: number) => step(kind, { panel: one(index) });
export const setVolume = step('volume', { panel, volume: fc.nat(100) });

export const press = (...cameras: string[]) =>
  step('press', {
    panel,
    camera: one(...cameras),
    direction: one('MOVE_LEFT', 'MOVE_RIGHT', 'MOVE_UP', 'MOVE_ZOOMIN'),
    forMs: upTo(3000),
  });

/** The first panel holds a camera for longer than the steps that follow take. */
export const hold = (...cameras: string[]) =>
  press(...cameras).map((one) => ({ ...one, panel: 0, forMs: 5000 }));

/** The same step, within 700 ms of the one before. */
export const soon = (steps) => steps.map((one) => ({ ...one, after: one.after % 700 }));

export const remote = (what: string, ...values: unknown[]) =>
  step('remote', { what: one(what), to: one(...values), eventAfterMs: fc.option(ms, { freq: 3 }) });

export const forgeEvent = step('forgeEvent', {
  line: one('mute near on', 'mute near off', 'videomute near on', 'volume 7', 'listen waking up'),
  times: one(1, 50),
});

export const request = (lines: string[], ...data: unknown[]) =>
  step('request', { line: one(...lines), ...(data.length > 0 && { data: one(...data) }) });

const ON_OR_OFF = [{ on: true }, { on: false }];
export const scene = (...ids: string[]) => request(ids.map((id) => `POST /scenes/${id}/run`));
export const control = request(Object.keys(CONTROLS).map((id) => `POST /controls/${id}/run`));
export const chooseCamera = request(['PUT /camera'], { index: 1 }, { index: 2 });
export const sshCommand = fc.oneof(
  chooseCamera,
  request(['PUT /framing'], { mode: 'off' }, { mode: 'speaker' }, { mode: 'group' }),
  request(['PUT /self-view'], { mode: 'on' }, { mode: 'off' }),
  request(['PUT /sharing', 'PUT /do-not-disturb'], ...ON_OR_OFF),
  request(['PUT /sleep', 'PUT /do-not-disturb'], ...ON_OR_OFF),
);
export const usePreset = request(
  [1, 2, 3].map((index) => `POST /rest/cameras/near/presets/${index}`),
  { action: 'activate' },
  { action: 'activate' },
  { action: 'store' },
);
export const setLimit = request(
  ['PUT /options'],
  ...VOLUME_LIMITS.map((volumeLimit) => ({ volumeLimit })),
);

export const callWithPasscode = remote(
  'call',
  `123456789.${PASSCODE}@zoomcrc.com`,
  `234567891.${PASSCODE}@192.0.2.11`,
  `192.0.2.7##345678912#${PASSCODE}`,
  `+15550100,,${PASSCODE}#`,
);
export const readCall = request(
  [
    ...['', '/0', '/0/connections', '/0/terminals'].map((more) => `conferences${more}`),
    ...['all', '1', 'selectedpeople'].map((name) => `cameras/far/${name}`),
    'calllog/entries',
  ].map((path) => `GET /rest/${path}`),
);

export function deviceFault(routes: string[], forMs = briefly) {
  const route = one(...routes);
  const fault = weighted(
    [3, record({ route, kind: lost })],
    [3, record({ route, kind: one('delayRequest', 'delayReply'), ms })],
    [4, record({ route, kind: one('status'), status, ran: fc.boolean() })],
    [1, record({ route: one('any'), kind: one('unreachable') })],
  );
  return step('deviceFault', { fault, forMs });
}

export const ignoreWrites = step('deviceFault', {
  fault: record({ route: one('any', 'mute', 'hide', 'volume', 'preset'), kind: one('ignore') }),
  forMs: briefly,
});

const traffic = one(...Object.keys(TRAFFIC));
export const panelFault = step('panelFault', {
  panel,
  fault: weighted(
    [2, record({ traffic, kind: lost })],
    [3, record({ traffic, kind: one('delayRequest', 'delayReply', 'repeat'), ms })],
  ),
  forMs: briefly,
});

export const sshFault = (...kinds: string[]) =>
  step('sshFault', { fault: record({ kind: one(...kinds) }), forMs: briefly });
export const slowSsh = step('sshFault', {
  fault: record({ kind: one('delay'), ms }),
  forMs: briefly,
});

const steps = one('', '/1');
export const endpointFault = step('endpointFault', {
  fault: weighted(
    [3, record({ steps, kind: one('delay'), ms })],
    [2, record({ steps, kind: one('hang', 'fail') })],
  ),
  forMs: briefly,
});

export const reboot = step('reboot', { forMs: briefly });
export const killGateway = step('killGateway', { forMs: upTo(3000) });
export const reload = step('reload', { renames: fc.boolean() });
