// What the administrator has set up. Most values occur once, so that a write shows who sent it.

/** A reload can give the room the second id. */
export const ROOM_IDS = ['main', 'renamed'];

export interface Site {
  ssh: boolean;
  rules: boolean;
  reset: boolean;
}

/** By id and name. The device has no preset 3. */
export const SCENES = {
  open: { mute: false, video: false, volume: 61, preset: 1 },
  closed: { mute: true, video: true, volume: 22 },
  stage: { volume: 53, preset: 2, camera: 2, framing: 'speaker' },
  table: { mute: false, camera: 1, framing: 'group' },
  lost: { volume: 44, preset: 3 },
  call: { mute: false, video: false, volume: 55 },
  idle: { mute: false, video: false, volume: 36, preset: 0, framing: 'groupwithtransition' },
};
export const RESET_SCENE = 'idle';
export const RESET_MINUTES = 1;
export const VOLUME_LIMITS = [30, 50];

/** A step is a web request, or the name of a scene. */
export const CONTROLS = {
  present: ['http', 'open', 'http'],
  lecture: ['http', 'http', 'stage', 'http'],
  leave: ['closed', 'http'],
};

export const OPPOSITE_EVENTS = [
  ['muted', 'unmuted'],
  ['callStarted', 'callEnded'],
  ['sharingStarted', 'sharingEnded'],
  ['laptopStarted', 'laptopEnded'],
  ['asleep', 'awake'],
];

/** Each event runs the control of its own name. Its first and last steps show when it runs. */
export const RULES = {
  ...Object.fromEntries(OPPOSITE_EVENTS.flat().map((event) => [event, ['http', 'http']])),
  callStarted: ['http', 'call', 'http'],
  roomReset: ['http'],
};

export function configOf({ ssh, rules, reset }: Site) {
  const controls = Object.entries({ ...CONTROLS, ...RULES }).map(([id, steps]) => ({
    id,
    name: id,
    steps: steps.map((step, at) =>
      step === 'http'
        ? { kind: 'http', method: 'POST', url: `http://192.0.2.30/${id}/${at + 1}`, headers: {} }
        : { kind: 'scene', name: step },
    ),
  }));
  const events = Object.keys(RULES).filter((event) => (event === 'roomReset' ? reset : rules));
  return { controls, rules: events.map((when) => ({ when, run: when })), ...(ssh && { ssh: 22 }) };
}

export function roomDataOf({ reset }: Site) {
  const scenes = Object.entries(SCENES).map(([id, { mute, video, volume, preset, ...more }]) => ({
    id,
    name: id,
    muted: mute ?? null,
    videoHidden: video ?? null,
    volume: volume ?? null,
    preset: preset ?? null,
    ...more,
  }));
  const options = reset ? { reset: { sceneId: RESET_SCENE, minutes: RESET_MINUTES } } : {};
  return { scenes, options };
}
