import { outdateOn } from '../../src/gateway/ssh/events.ts';
import { readPicture } from '../../src/panel/camera/requests.ts';
import { eventOf } from '../../src/videoos/node/ssh/commands.ts';
import { SimulatedClock } from './clock.ts';
import { DeviceLink, type DeviceSpeed } from './deviceLink.ts';
import { KEYS, SimulatedGateway, type GatewayReply } from './gateway.ts';
import type { Action } from './history.ts';
import { ModelDevice } from './modelDevice.ts';
import { SimulatedPanel } from './panel.ts';
import { PanelLink, type Ask } from './panelLink.ts';

export const QUICK: DeviceSpeed = { latencyMs: 2, serialMs: 0, effectAt: 0 };

const COMMANDS = { muted: 'mute', hidden: 'videomute' };

/** A device, a gateway and up to two panels, on one simulated clock. Only one can exist at a time. */
export class World {
  /** The checks take these over. */
  readonly observer: {
    onTimer(): void;
    onAsk(ask: Ask): void;
    onReply(ask: Ask, reply: GatewayReply): void;
  } = { onTimer() {}, onAsk() {}, onReply() {} };
  readonly clock = new SimulatedClock(() => this.observer.onTimer());
  readonly device = new ModelDevice();
  readonly link: DeviceLink;
  readonly gateway: SimulatedGateway;
  readonly panels: (SimulatedPanel | undefined)[] = [];
  private presses = 0;
  private dials = 0;

  constructor(readonly speed = QUICK) {
    this.link = new DeviceLink(this.device, speed);
    this.gateway = new SimulatedGateway(this.link.newConnection);
  }

  openPanel(index: number) {
    const link = new PanelLink(this.gateway, this.observer);
    return (this.panels[index] = new SimulatedPanel(link, KEYS[index]));
  }

  /** One request as a script sends it. Its `reply` is there once the clock has run far enough. */
  request(method: string, path: string, data?: unknown) {
    const headers = { authorization: 'Bearer admin' };
    const sent: { at: number; reply?: GatewayReply & { at: number } } = { at: this.clock.now };
    void this.gateway.handle(method, path, headers, JSON.stringify(data)).then((reply) => {
      sent.reply = { ...reply, at: this.clock.now };
    });
    return sent;
  }

  /** A line from the device's command line. */
  announce(line: string) {
    const event = eventOf(line);
    if (!event) throw new Error(`"${line}" is no event`);
    outdateOn(event, this.gateway.room.store);
  }

  act(action: Action) {
    const { device } = this;
    if ('panel' in action) return this.actOnPanel(action);
    switch (action.do) {
      case 'remote': {
        const { what, on, eventAfterMs } = action;
        device[what] = on;
        const line = `${COMMANDS[what]} near ${on ? 'on' : 'off'}`;
        if (eventAfterMs !== null) setTimeout(() => this.announce(line), eventAfterMs);
        return;
      }
      case 'forgeEvent':
        for (let count = 0; count < action.times; count += 1) {
          setTimeout(() => this.announce(action.line), count * 20);
        }
        return;
      case 'deviceFault':
        return this.link.inject(action.fault, action.forMs);
      case 'reboot':
        return device.reboot(action.forMs);
      case 'changePassword':
        device.password = 'another';
        return device.expireSession();
      case 'expireSession':
        return device.expireSession();
      case 'hangDisk':
        this.gateway.diskHangs = true;
    }
  }

  close() {
    this.clock.uninstall();
  }

  private actOnPanel(action: Action & { panel: number }) {
    if (action.do === 'killPanel' || action.do === 'replacePanel') {
      this.panels[action.panel]?.die();
      this.panels[action.panel] = undefined;
      if (action.do === 'replacePanel') this.openPanel(action.panel);
      return;
    }
    const panel = this.panels[action.panel];
    if (action.do === 'panelFault') return panel?.link.inject(action.fault, action.forMs);
    if (!panel?.isReady) return;
    switch (action.do) {
      case 'press': {
        const holder = (this.presses += 1);
        panel.stick.send({ type: 'press', holder, direction: action.direction });
        const release = () => panel.link.isDead || panel.stick.send({ type: 'release', holder });
        return void setTimeout(release, action.forMs);
      }
      case 'tapMute':
        return panel.mute.send({ type: 'tap' });
      case 'tapHide':
        return panel.hide.send({ type: 'tap' });
      case 'volume':
        return panel.volume.send({ type: 'set', volume: action.volume });
      case 'dial': {
        const name = `${(this.dials += 1)}@example.com`;
        const to = { kind: 'addresses', addresses: [name], dialType: 'AUTO' };
        return panel.calls.send({ type: 'dial', attempt: { name, to } });
      }
      case 'hangUp':
        return panel.calls.send({ type: 'hangUp' });
      case 'picture':
        readPicture(panel, 'near').catch(() => {});
    }
  }
}
