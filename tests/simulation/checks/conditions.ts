import { PASSWORD } from '../modelDevice.ts';
import type { Site } from '../site.ts';
import type { Step } from '../steps.ts';
import type { World } from '../world.ts';

/** The longest pause that refused logins can earn within one history. */
const LOGIN_PAUSE_MS = 256_000;

const DEVICE_FAULT = /deviceFault|reboot|Session|Password|killGateway|reload/;

/** How hard the history has made things so far, which decides the bounds that apply. */
export class Conditions {
  /** The gateway has lost the device in some way, if only by its own restart. */
  hadDeviceFault = false;
  readonly faultyPanelLinks = new Set<object>();
  private hadFault = false;
  private faultsUntil = -Infinity;
  private heldUntil = 0;
  private wasHeld = false;
  private pausedAt = 0;

  constructor(
    private readonly world: World,
    readonly site: Site,
  ) {}

  /** Since when nobody has held a control, and the device has answered. */
  get calmSince() {
    return Math.max(this.heldUntil, this.faultsUntil, this.pausedAt);
  }

  get isLockedOut() {
    return this.world.device.password !== PASSWORD;
  }

  get isQuick() {
    const { serialMs, latencyMs } = this.world.speed;
    return !this.hadDeviceFault && serialMs === 0 && latencyMs <= 10;
  }

  /** The device is quick, and no link has had a fault. */
  get isHealthy() {
    return this.isQuick && !this.hadFault;
  }

  note(step: Step) {
    const { clock, panels } = this.world;
    if (DEVICE_FAULT.test(step.do)) this.hadDeviceFault = true;
    else if (!step.do.endsWith('Fault')) return;
    this.hadFault = true;
    if (step.do === 'panelFault') this.faultyPanelLinks.add(panels[step.panel]?.link);
    // These have no bearing on the camera, or on what the panels show of the device.
    if (step.do === 'sshFault' || step.do === 'endpointFault') return;
    const lastsMs = (step.forMs ?? 0) + (step.fault?.ms ?? 0);
    this.faultsUntil = Math.max(this.faultsUntil, clock.now + lastsMs);
  }

  update() {
    const { clock, gateway, panels } = this.world;
    const isHeld = panels.some((panel) => panel?.isHolding);
    if (isHeld || this.wasHeld) this.heldUntil = clock.now;
    this.wasHeld = isHeld;
    // A login that is refused for no known reason may be a wrong password, so the gateway pauses.
    const isPausing = gateway.shown.link === 'loginRefused';
    if (isPausing && clock.now < this.faultsUntil + LOGIN_PAUSE_MS) this.pausedAt = clock.now;
  }
}
