import type { Exchange } from './deviceLink.ts';
import type { GatewayReply } from './gateway.ts';
import type { Action } from './history.ts';
import { PASSWORD } from './modelDevice.ts';
import type { Ask } from './panelLink.ts';
import type { World } from './world.ts';

/** The bounds that docs/reliability.md states, in milliseconds. */
const BOUNDS = {
  stop: { quick: 1000, slow: 2000, afterFaults: 8000 },
  muted: { quick: 1000, otherwise: 5000 },
  hidden: { quick: 4000, otherwise: 10_000 },
  /** On top of those two, while the tablet's own network holds replies up. */
  tabletNetwork: 7500,
  recovery: 10_000,
  /** The longest pause that refused logins can earn within one history. */
  loginPause: 256_000,
};

const OFF = {
  muted: 'POST /rest/audio/muted false',
  hidden: 'POST /rest/video/local/mute {"mute":false}',
};
const PRIVATE = ['muted', 'hidden'] as const;

const isCommand = (line: string): boolean =>
  /^(POST|DELETE) \/rest\/(?!session|cameras)/.test(line);

export class BrokenPromise extends Error {}

/** Compares all that the gateway and the panels say with the model device's truth. */
export class Checks {
  /** Until when the network or the device misbehaves. */
  private faultsUntil = -Infinity;
  private heldUntil = 0;
  private wasHeld = false;
  private pausedAt = 0;
  private hadDeviceFault = false;
  private readonly faultyLinks = new Set<object>();
  private readonly lastTrueAt = { muted: -Infinity, hidden: -Infinity };
  private readonly lastFalseAt = { muted: 0, hidden: 0 };
  private readonly wasTrue = { muted: false, hidden: false };
  /** Where the microphone or the video is live through a command that the gateway waited for. */
  private readonly turnedOff: { muted?: Exchange; hidden?: Exchange } = {};
  private readonly asks: Ask[] = [];
  private broken: string | undefined;
  private linesRead = 0;

  constructor(private readonly world: World) {
    Object.assign(world.observer, {
      onTimer: () => this.check(),
      onAsk: (ask: Ask) => isCommand(ask.line) && this.asks.push(ask),
      onReply: (ask: Ask, reply: GatewayReply) => this.checkReply(ask, reply),
    });
    world.link.onRan = (exchange) => this.checkRun(exchange);
  }

  /** Takes note of a step before it runs. */
  note(action: Action) {
    const { now } = this.world.clock;
    if (action.do === 'panelFault') this.faultyLinks.add(this.world.panels[action.panel]?.link);
    else if (/deviceFault|reboot|Session|Password/.test(action.do)) this.hadDeviceFault = true;
    else return;
    const lastsMs = ('forMs' in action ? action.forMs : 0) + (action.fault?.ms ?? 0);
    this.faultsUntil = Math.max(this.faultsUntil, now + lastsMs);
  }

  /** Runs until all is at rest, and the panels show the truth. */
  async finish() {
    const { clock } = this.world;
    const isSettled = () => clock.now > this.calmSince && !this.difference();
    const startedAt = clock.now;
    while (!(await clock.run(500, isSettled))) {
      const waitedMs = clock.now - Math.max(startedAt, this.calmSince);
      if (waitedMs > BOUNDS.recovery) this.fail(`After the faults, ${this.difference()}`);
    }
    const logins = this.world.link.sent(/^POST \/rest\/session/);
    if (logins.slice(0, -1).some(isRejection)) this.fail('A login followed a rejected password');
    this.check();
  }

  /** Since when nobody has held a control, and the device has answered. */
  private get calmSince() {
    const { gateway, clock } = this.world;
    // A login that is refused for no known reason may be a wrong password, so the gateway pauses.
    const isPausing = gateway.room.store.link === 'loginRefused';
    if (isPausing && clock.now < this.faultsUntil + BOUNDS.loginPause) this.pausedAt = clock.now;
    return Math.max(this.heldUntil, this.faultsUntil, this.pausedAt);
  }

  private get isLockedOut() {
    return this.world.device.password !== PASSWORD;
  }

  private get isQuick() {
    const { serialMs, latencyMs } = this.world.speed;
    return !this.hadDeviceFault && serialMs === 0 && latencyMs <= 10;
  }

  private fail(message: string) {
    this.broken ??= `${message} (at ${this.world.clock.now} ms)`;
  }

  private check() {
    this.checkCamera();
    for (const what of PRIVATE) this.checkClaims(what);
    const { logLines } = this.world.gateway;
    for (const line of logLines.slice(this.linesRead)) {
      if (line.includes(PASSWORD)) this.fail(`The password is in the log: ${line}`);
      if (line.includes('A request failed')) this.fail(`The gateway threw: ${line}`);
    }
    this.linesRead = logLines.length;
    if (this.broken) throw new BrokenPromise(this.broken);
  }

  private checkCamera() {
    const { clock, device, panels } = this.world;
    const isHeld = panels.some((panel) => panel?.isHolding);
    if (isHeld || this.wasHeld) this.heldUntil = clock.now;
    this.wasHeld = isHeld;
    const calmMs = clock.now - this.calmSince;
    const { quick, slow, afterFaults } = BOUNDS.stop;
    const bound = this.hadDeviceFault ? afterFaults : this.isQuick ? quick : slow;
    if (device.moving && !this.isLockedOut && calmMs > bound) {
      this.fail(`The camera still moves after ${calmMs} ms with no hold and no fault`);
    }
  }

  private checkClaims(what: 'muted' | 'hidden') {
    const { clock, device, gateway, panels } = this.world;
    if (device[what] || this.wasTrue[what]) this.lastTrueAt[what] = clock.now;
    this.wasTrue[what] = device[what];
    if (device[what]) return void (this.turnedOff[what] = undefined);

    this.lastFalseAt[what] = clock.now;
    const falseMs = clock.now - this.lastTrueAt[what];
    const bound = this.isQuick ? BOUNDS[what].quick : BOUNDS[what].otherwise;
    const { audio, video } = gateway.room.parts;
    if (what === 'muted' ? audio?.muted : video?.hidden) {
      if (falseMs > bound) this.fail(`The gateway says ${what}, ${falseMs} ms after it was`);
      if (this.turnedOff[what]) this.fail(`The gateway says ${what} after it turned that off`);
    }
    for (const panel of panels) {
      if (panel?.shown[what] !== 'on') continue;
      const networkMs = this.faultyLinks.has(panel.link) ? BOUNDS.tabletNetwork : 10;
      if (falseMs > bound + networkMs)
        this.fail(`A panel says ${what}, ${falseMs} ms after it was`);
      const sentAt = this.turnedOff[what]?.sentAt;
      const isCause = ({ link, line, arrivedAt, repliedAt = Infinity }: Ask): boolean =>
        link === panel.link && line === OFF[what] && arrivedAt <= sentAt && sentAt < repliedAt;
      if (this.asks.some(isCause)) this.fail(`A panel says ${what} after it turned that off`);
    }
  }

  private checkRun(exchange: Exchange) {
    const { line, endedAt } = exchange;
    if (!isCommand(line)) return;
    const what = PRIVATE.find((one) => OFF[one] === line);
    // One that runs after the gateway has given up is no different from the remote control.
    if (what && endedAt === undefined) this.turnedOff[what] = exchange;
    const runs = this.world.link.exchanges.filter((one) => one.line === line && one.ranAt);
    const asks = this.asks.filter((ask) => ask.line === line);
    if (runs.length > asks.length) this.fail(`"${line}" ran more often than it was asked for`);
  }

  private checkReply({ line, arrivedAt }: Ask, { status, body }: GatewayReply) {
    const { exchanges } = this.world.link;
    if (body.includes(PASSWORD)) this.fail(`The password is in the reply to "${line}"`);
    if (status >= 300) return;
    const ranSince = (one: Exchange) => one.line === line && one.ranAt && one.sentAt >= arrivedAt;
    // Hanging up is also done if the call had ended already.
    if (isCommand(line) && !line.startsWith('DELETE') && !exchanges.some(ranSince)) {
      this.fail(`"${line}" was acknowledged, but did not run after it was asked for`);
    }
    if (line.includes('snapshot') && this.world.device.hidden) {
      const hide = exchanges.findLast((one) => one.line.endsWith('{"mute":true}') && one.reply);
      const isOurs = hide?.ranAt >= this.lastFalseAt.hidden;
      if (isOurs) this.fail('A picture was served after video was hidden');
    }
  }

  private difference(): string | undefined {
    const { device, panels, gateway } = this.world;
    if (this.isLockedOut) {
      const { link } = gateway.room.store;
      const isNoticed = link === 'passwordRejected' || !gateway.room.reader.isWatched();
      return isNoticed ? undefined : `the link is ${link}`;
    }
    if (device.moving) return 'the camera moves';
    const { muted, hidden, volume, parties } = device;
    const truth = [muted ? 'on' : 'off', hidden ? 'on' : 'off', volume, parties].join();
    for (const panel of panels) {
      if (!panel) continue;
      const { audio, calls } = panel.room ?? {};
      const addresses = calls?.parties.map(({ address }) => address) ?? 'unknown';
      const shown = [panel.shown.muted, panel.shown.hidden, audio?.volume, addresses].join();
      if (shown !== truth) return `a panel shows "${shown}" instead of "${truth}"`;
    }
    return undefined;
  }
}

const isRejection = ({ reply }: Exchange): boolean =>
  reply?.body?.reason === 'SessionInvalidUserNamePassword';
