import { SimulatedClock } from './clock.ts';
import { DeviceLink, type DeviceSpeed } from './deviceLink.ts';
import { Endpoints } from './endpoints.ts';
import { SimulatedGateway } from './gateway.ts';
import { ModelDevice, PASSWORD } from './modelDevice.ts';
import { ModelDisk } from './modelDisk.ts';
import { SimulatedPanel } from './panel.ts';
import { PanelLink } from './panelLink.ts';
import { ROOM_IDS } from './site.ts';
import { SshLink } from './sshLink.ts';
import { perform, type Step } from './steps.ts';
import { Traffic, type GatewayReply } from './traffic.ts';

export const QUICK: DeviceSpeed = { latencyMs: 2, serialMs: 0, effectAt: 0 };

const LOGIN = { device: '192.0.2.1', user: 'admin', password: PASSWORD, tls: { mode: 'pinned' } };

/** A device, a gateway and up to two panels, on one simulated clock. Only one can exist at a time. */
export class World {
  /** The checks take this over. */
  afterEachTimer = () => {};
  readonly clock = new SimulatedClock(() => {
    this.ssh.announceChanges();
    this.afterEachTimer();
  });
  readonly traffic = new Traffic();
  readonly device = new ModelDevice();
  readonly endpoints = new Endpoints(this.traffic);
  readonly link: DeviceLink;
  readonly ssh: SshLink;
  readonly disk: ModelDisk;
  readonly panels: (SimulatedPanel | undefined)[] = [];
  gateway: SimulatedGateway;
  config = { id: ROOM_IDS[0], ...LOGIN, pollMs: 500 };
  /** How often a room was opened, by a start or a reload. */
  openings = 0;

  constructor(
    readonly speed = QUICK,
    roomData = {},
  ) {
    this.link = new DeviceLink(this.device, this.traffic, speed);
    this.ssh = new SshLink(this.device, this.traffic, speed.latencyMs);
    this.disk = new ModelDisk(roomData);
    this.gateway = new SimulatedGateway(this);
  }

  /** Starts a gateway, or reloads the one that runs. */
  serve(change = {}) {
    this.config = { ...this.config, ...change };
    this.openings += 1;
    if (!this.gateway.isAlive) this.gateway = new SimulatedGateway(this);
    return this.gateway.serve(this.config);
  }

  openPanel(index: number) {
    this.panels[index]?.die();
    const link = new PanelLink(() => this.gateway);
    return (this.panels[index] = new SimulatedPanel(link, `${this.config.id}-${index}`));
  }

  /** One request as a script sends it. Its `reply` is there once the clock has run far enough. */
  request(method: string, path: string, data?: unknown) {
    const headers = { authorization: 'Bearer admin' };
    const sent: { at: number; reply?: GatewayReply & { at: number } } = { at: this.clock.now };
    void this.gateway.handle(method, path, headers, JSON.stringify(data)).then((reply) => {
      sent.reply = reply && { ...reply, at: this.clock.now };
    });
    return sent;
  }

  act(step: Step) {
    perform(this, step);
  }

  close() {
    this.clock.uninstall();
  }
}
