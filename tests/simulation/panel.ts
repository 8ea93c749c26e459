import { createActor, fromCallback } from 'xstate';
import { muteMachine, shownOf } from '../../src/panel/audio/muteMachine.ts';
import { hideVideo, muteMicrophone } from '../../src/panel/audio/requests.ts';
import { volumeMachine } from '../../src/panel/audio/volumeMachine.ts';
import { callMachine } from '../../src/panel/call/callMachine.ts';
import { joystickMachine } from '../../src/panel/camera/joystickMachine.ts';
import { moveRequestFor } from '../../src/panel/camera/requests.ts';
import { headersFor } from '../../src/panel/link/gatewayCall.ts';
import { linkMachine } from '../../src/panel/link/linkMachine.ts';
import * as cameras from '../../src/videoos/areas/cameras.ts';
import { createTransport } from '../../src/videoos/transport.ts';
import type { PanelLink } from './panelLink.ts';

// In place of the actors that listen to the browser's window.
const nothing = fromCallback(() => {});
const joystick = joystickMachine.provide({ actors: { interruptions: nothing } });
const stateLink = linkMachine.provide({ actors: { wakeUps: nothing } });

/** The panel names a camera by its index, but a script may use these. */
const ALIASES = {
  'near/selectedpeople': cameras.moveSelectedPeople,
  'near/selectedcontent': cameras.moveSelectedContent,
  'far/selectedpeople': cameras.moveFarSelectedPeople,
};

function moveOf(call, camera: string) {
  if (camera in ALIASES) return (command, options) => call(ALIASES[camera], command, options);
  const [side, index] = camera.split('/');
  return moveRequestFor(call, { side, index: Number(index) });
}

/** The panel's real machines, wired as its components wire them. */
export class SimulatedPanel {
  readonly call;
  readonly state;
  readonly mute;
  readonly hide;
  readonly volume;
  readonly calls;
  private stick;
  private camera: string | undefined;
  private presses = 0;

  constructor(
    readonly link: PanelLink,
    key: string,
  ) {
    const now = () => Date.now() + this.state.getSnapshot().context.offsetMs;
    const { call } = createTransport((request) =>
      link.carry({
        ...request,
        headers: { ...headersFor(request.op, key, now), ...request.headers },
      }),
    );
    const privacy = (request) =>
      createActor(muteMachine, {
        input: { observed: null, replies: 0, write: (on, options) => request(call, on, options) },
      }).start();
    this.call = call;
    this.mute = privacy(muteMicrophone);
    this.hide = privacy(hideVideo);
    this.volume = createActor(volumeMachine, { input: { call, observed: null } }).start();
    this.calls = createActor(callMachine, { input: { call } }).start();
    this.state = createActor(stateLink, { input: { call } });
    for (const machine of [this.mute, this.hide]) {
      machine.on('outdated', () => this.state.send({ type: 'refresh' }));
    }
    this.state.subscribe(() => this.render());
    this.state.start();
  }

  get room() {
    return this.state.getSnapshot().context.room;
  }

  /** Whether its buttons are enabled. */
  get isReady() {
    return !this.is('down') && this.room?.device === 'online';
  }

  get isHolding() {
    return !this.link.isDead && Boolean(this.stick?.getSnapshot().matches({ held: 'moving' }));
  }

  get shown() {
    return { muted: shownOf(this.mute.getSnapshot()), hidden: shownOf(this.hide.getSnapshot()) };
  }

  /** As a flat battery does: no last word reaches the gateway. */
  die() {
    this.link.isDead = true;
    const actors = [this.state, this.stick, this.mute, this.hide, this.volume, this.calls];
    for (const actor of actors) actor?.stop();
  }

  /** `camera` is such as `near/1`. Another camera gets a new joystick, as on the Camera screen. */
  press(camera: string, direction: string, forMs: number) {
    if (camera !== this.camera) {
      this.camera = camera;
      this.stick?.stop();
      this.stick = createActor(joystick, { input: { move: moveOf(this.call, camera) } }).start();
    }
    const holder = (this.presses += 1);
    this.stick.send({ type: 'press', holder, direction });
    setTimeout(() => this.link.isDead || this.stick.send({ type: 'release', holder }), forMs);
  }

  private is(health: string) {
    return this.state.getSnapshot().matches({ health });
  }

  private render() {
    const room = this.is('down') ? null : this.room;
    const vouched = this.is('live') ? room : null;
    const observe = (actor, field, name, value) => {
      if (actor.getSnapshot().context[field] === value) return;
      actor.send({ type: 'observed', [name]: value });
    };
    const { replies } = this.state.getSnapshot().context;
    this.mute.send({ type: 'observed', observed: vouched?.audio?.muted ?? null, replies });
    this.hide.send({ type: 'observed', observed: vouched?.video?.hidden ?? null, replies });
    observe(this.volume, 'observed', 'volume', room?.audio?.volume ?? null);
    observe(this.calls, 'parties', 'parties', room?.calls?.parties ?? null);
    if (this.isReady) return;
    if (this.isHolding) this.stick.send({ type: 'halt' });
    if (this.volume.getSnapshot().context.wanted !== null) this.volume.send({ type: 'offline' });
  }
}
