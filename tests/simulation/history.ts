import fc from 'fast-check';
import * as a from './arbitraries.ts';
import { ROUTES, type DeviceSpeed } from './deviceLink.ts';
import type { Site } from './site.ts';
import type { Step } from './steps.ts';

export interface History {
  speed: DeviceSpeed;
  site?: Partial<Site>;
  /** `after` is the pause before the step, in milliseconds. */
  steps: (Step & { after: number })[];
}

const { one, record, weighted } = a;
const MAX_STEPS = 20;

/** Steps that seldom meet by chance come as a group. */
const inTurn = fc.tuple;
const anyOf = fc.oneof;

const NEAR = ['near/1', 'near/2'];
const ALIASES = ['near/selectedpeople', 'near/selectedcontent'];
const FAR = ['far/1', 'far/selectedpeople'];
const anyFault = a.deviceFault(Object.keys(ROUTES));
const call = a.remote('call', 'a@example.com', null);
const select = anyOf(a.remote('people', 1, 2), a.remote('content', 3, 4), a.remote('far', 1, 2));
const restart = anyOf(a.killGateway, a.reload);
const setPrivacy = anyOf(a.remote('muted', true, false), a.remote('hidden', true, false));
const anyScene = a.scene('open', 'closed', 'stage', 'table', 'lost');
const use = anyOf(call, a.remote('sharing', 3, null), a.remote('deviceMode', true, false));
const closePanels = [a.onPanel('killPanel', 0), a.onPanel('killPanel', 1)];
const diskTrouble = a.plain('fillDisk', 'hangDisk', 'mendDisk');
const sshTrouble = anyOf(a.sshFault('down', 'silent', 'ignore', 'error'), a.slowSsh);
const sshSetting = anyOf(
  a.remote('autoAnswer', 'donotdisturb', 'no'),
  a.remote('framing', 'speaker', 'presenter'),
  a.remote('selfView', 'on', 'off'),
  a.remote('asleep', true, false),
);

const TROUBLE = [
  [10, anyFault],
  [3, a.panelFault],
  [2, a.plain('expireSession')],
  [2, a.tap('killPanel', 'replacePanel')],
  [1, a.reboot],
  [2, restart],
  [1, diskTrouble],
];

const PANELS = [
  [24, a.press('near/1')],
  [20, a.tap('tapMute')],
  [8, a.tap('tapHide')],
  [8, a.tap('dial', 'hangUp')],
  [6, a.tap('picture')],
  [2, a.setVolume],
  [14, setPrivacy],
  [3, a.forgeEvent],
  [14, anyFault],
  [9, a.panelFault],
  [2, a.ignoreWrites],
  [1, a.plain('changePassword', 'expireSession')],
  [7, inTurn(a.deviceFault(['start', 'stop', 'stop']), a.press('near/1'))],
  [7, inTurn(a.deviceFault(['mute', 'readAudio']), a.tap('tapMute'))],
  [7, inTurn(a.deviceFault(['hide', 'readVideo']), a.tap('tapHide'), a.tap('picture'))],
  [7, inTurn(a.deviceFault(['login']), a.plain('expireSession'))],
];

// A panel that lives would send the stop itself.
const restartAlone = inTurn(a.soon(closePanels[0]), a.soon(restart));

const CAMERAS = [
  [16, a.press(...NEAR, ...ALIASES, ...FAR)],
  [6, anyOf(select, call, a.chooseCamera)],
  [8, inTurn(a.press(...ALIASES), select)],
  [4, inTurn(a.remote('call', 'a@example.com'), a.press(...FAR), select)],
  [2, inTurn(a.remote('call', 'a@example.com'), a.hold(...FAR), restartAlone)],
  [6, inTurn(diskTrouble, a.hold(...NEAR, ...ALIASES), restartAlone)],
  [5, inTurn(a.hold(...NEAR), a.soon(a.deviceFault(['any', 'stop', 'readCameras'])), restartAlone)],
];

const ACTIONS = [
  [16, anyOf(anyScene, a.control)],
  [10, anyOf(a.tap('tapMute', 'tapHide'), a.setVolume, a.usePreset, a.press(...NEAR))],
  [6, anyOf(setPrivacy, a.remote('volume', 10, 90))],
  [3, anyOf(a.sshCommand, sshTrouble)],
  [
    10,
    inTurn(a.endpointFault, a.control, anyOf(a.tap('tapMute', 'tapHide'), setPrivacy, anyScene)),
  ],
  [6, inTurn(a.ignoreWrites, anyOf(anyScene, a.control))],
  [6, inTurn(a.deviceFault(['any', 'mute', 'volume', 'preset']), anyScene)],
  [5, inTurn(sshTrouble, a.scene('stage', 'table'), anyOf(a.usePreset, a.press(...NEAR)))],
  [3, inTurn(anyOf(a.reboot, a.ignoreWrites, anyFault), a.setLimit)],
];

const RULES = [
  [20, anyOf(a.remote('muted', true, false), a.tap('tapMute'))],
  [14, use],
  [4, a.remote('asleep', true, false)],
  [4, anyOf(anyScene, a.control, a.setVolume)],
  [12, inTurn(a.endpointFault, a.tap('tapMute'), a.tap('tapMute'))],
  [6, inTurn(a.endpointFault, call, call)],
];

const SSH = [
  [20, a.sshCommand],
  [10, sshSetting],
  [10, inTurn(sshTrouble, a.sshCommand)],
  [4, anyOf(call, select, a.forgeEvent, setPrivacy)],
  [2, inTurn(a.sshFault('locked'), a.wait(1000, 3000), a.plain('expireSession'))],
  [2, inTurn(...closePanels, a.wait(5000, 20_000), sshSetting, a.onPanel('replacePanel', 0))],
];

const CALLS = [
  [20, inTurn(a.callWithPasscode, a.readCall, a.readCall)],
  [10, anyOf(a.readCall, a.tap('dial', 'hangUp'), a.press(...FAR), call)],
];

const beforeReset = weighted(
  [4, use],
  [3, a.remote('autoAnswer', 'donotdisturb')],
  [3, anyOf(setPrivacy, a.remote('asleep', true), anyScene)],
  [2, inTurn(a.deviceFault(['readSharing', 'readCalls', 'readSystem'], one(70_000)), use)],
);
const aroundReset = weighted(
  [4, anyOf(a.request(['POST /touch']), anyScene, use)],
  [3, anyOf(anyFault, a.slowSsh, a.ignoreWrites)],
);

const upTo = (maxLength: number, step) => fc.array(step, { maxLength, size: 'max' });
const mix = (length: number, ...tables) => upTo(length, weighted(...tables.flat(), ...TROUBLE));

/** With no panel open, the quiet minute costs little. */
const resetSteps = inTurn(
  one(0, 1, 2, 2, 2).chain((count) => inTurn(...closePanels.slice(0, count))),
  upTo(2, beforeReset),
  a.wait(50_000, 60_000),
  upTo(3, aroundReset),
  a.wait(12_000, 25_000),
);

const often = one(true, true, false);
const seldom = one(false, false, false, true);
const [always, never] = [one(true), one(false)];

/** Each history has one subject, since steps of all kinds would seldom meet. */
const SUBJECTS = {
  panels: [20, mix(20, PANELS), { ssh: seldom, rules: never }],
  cameras: [18, mix(8, CAMERAS), { ssh: seldom, rules: never }],
  actions: [22, mix(7, ACTIONS), { ssh: often, rules: seldom }],
  rules: [10, mix(8, RULES), { ssh: seldom, rules: always }],
  ssh: [10, mix(7, SSH), { ssh: always, rules: seldom }],
  calls: [5, mix(4, CALLS), { ssh: seldom, rules: seldom }],
  reset: [8, resetSteps, { ssh: often, rules: seldom, reset: always }],
  all: [7, mix(14, PANELS, CAMERAS, ACTIONS, RULES, SSH, CALLS), { ssh: often, rules: often }],
};
export const SUBJECT_NAMES = Object.keys(SUBJECTS);

export function historiesOf(subjects = SUBJECT_NAMES): fc.Arbitrary<History> {
  const speed = record({
    latencyMs: one(2, 2, 10, 60),
    serialMs: one(0, 0, 0, 50, 400),
    effectAt: one(0, 1),
  });
  const choices = subjects.map((name) => {
    const [weight, groups, site] = SUBJECTS[name];
    const steps = groups.map((nested) => nested.flat(Infinity).slice(0, MAX_STEPS));
    return [weight, record({ speed, site: record(site), steps })];
  });
  return weighted(...choices);
}
