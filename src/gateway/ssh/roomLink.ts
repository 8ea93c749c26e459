import type { Logger } from 'pino';
import { createActor, type Actor } from 'xstate';
import { LIVE_PARTS } from '../../room/parts.ts';
import type { SshState, SshStatus } from '../../room/ssh.ts';
import {
  AsleepError,
  type SshEvent,
  type SshLink,
  type SshOptions,
} from '../../videoos/node/index.ts';
import { openSshLink } from '../../videoos/node/ssh/link.ts';
import type { ShellConnection } from '../../videoos/node/ssh/session.ts';
import { Problem } from '../problem.ts';
import type { LiveDevice } from '../state/liveDevice.ts';
import { sshAdviceFor, sshFailureOf } from './advice.ts';
import { outdateOn } from './events.ts';
import { commandProblem, sshDown } from './problems.ts';
import { refreshMachine } from './refreshMachine.ts';

interface Deps
  extends Pick<LiveDevice, 'session' | 'store' | 'reader'>, Pick<SshOptions, 'port' | 'hostKey'> {
  log: Logger;
  newConnection?: () => ShellConnection;
  publish(): void;
}

type Settings = Omit<SshState, 'status'>;

const UNKNOWN: Settings = { framing: null, selfView: null, doNotDisturb: null, sharedSource: null };

/** A room's SSH link, and what is known through it. Nothing is sent before `start`. */
export class RoomLink {
  /** Events received so far. */
  events = 0;
  private link: SshLink | undefined;
  private settings = UNKNOWN;
  private logged: SshStatus = 'connecting';
  /** The store's record of tracking when it was last compared with the device. */
  private checkedTracking: object | undefined;
  private readonly refresh: Actor<typeof refreshMachine>;

  constructor(private readonly deps: Deps) {
    this.refresh = createActor(refreshMachine, {
      input: { readSettings: () => this.readSettings(), isWatched: () => deps.reader.isWatched() },
    });
  }

  get state(): SshState {
    return { status: this.status, ...this.settings };
  }

  get status(): SshStatus {
    if (this.link?.online) return 'online';
    const failure = this.link?.error === undefined ? 'connecting' : sshFailureOf(this.link.error);
    const rest = this.deps.store.link;
    if (failure === 'passwordRejected' || rest === 'passwordRejected') return 'passwordRejected';
    return rest === 'online' || rest === 'connecting' ? failure : 'waitingForRest';
  }

  start(): void {
    const { session, store, port, hostKey, newConnection } = this.deps;
    this.refresh.start();
    this.link = openSshLink(
      {
        address: session.address,
        account: session.account,
        logIn: () => this.restOnline(),
        isAsleep: (maxAgeMs) => this.isAsleep(maxAgeMs),
      },
      {
        port,
        hostKey,
        newConnection,
        onEvent: (event) => this.onEvent(event),
        onChange: () => this.onChange(),
      },
    );
    // Tracking is set over REST, which cannot read it back.
    store.subscribe(() => {
      if (store.remembered.tracking === this.checkedTracking) return;
      this.checkedTracking = store.remembered.tracking;
      this.outdate();
    });
  }

  close(): void {
    this.link?.close();
    this.refresh.stop();
  }

  /** Reads the settings again soon. */
  outdate(): void {
    if (this.link?.online) this.refresh.send({ type: 'outdated' });
  }

  /** Throws the cause if the link is down. */
  require(): SshLink {
    const { link, status } = this;
    if (link && status === 'online') return link;
    throw sshDown(status === 'online' ? 'connecting' : status);
  }

  /** Runs a command, and notes the settings that its success has confirmed. */
  async run(
    command: (link: SshLink) => Promise<void>,
    confirmed: Partial<Settings> = {},
  ): Promise<void> {
    const link = this.require();
    try {
      await command(link);
    } catch (error) {
      // It may have run all the same.
      this.outdate();
      throw commandProblem(error);
    }
    this.note(confirmed);
  }

  private note(change: Partial<Settings>): void {
    this.settings = this.link?.online ? { ...this.settings, ...change } : UNKNOWN;
    this.deps.publish();
  }

  private onEvent(event: SshEvent): void {
    this.events += 1;
    outdateOn(event, this.deps.store);
    if (event === 'content' || event === 'wake') this.outdate();
  }

  private onChange(): void {
    const { link, deps } = this;
    if (!link) return;
    const status = link.online ? 'online' : sshFailureOf(link.error);
    if (status !== this.logged) {
      if (link.online) deps.log.info(`Connected to ${link.address.label} over SSH`);
      else deps.log.error(sshAdviceFor(link.error));
    }
    // An event may have been missed, and a device that restarts drops this link first.
    if (link.online || this.logged === 'online') deps.store.hint(...LIVE_PARTS);
    this.logged = status;
    deps.reader.hasEvents = link.online;
    this.note({});
    this.outdate();
  }

  /** The link waits for REST, which can tell a locked account from a wrong password. */
  private restOnline(): Promise<void> {
    const { store } = this.deps;
    return new Promise((resolve) => {
      const look = (): void => {
        if (store.link !== 'online') return;
        unsubscribe();
        resolve();
      };
      const unsubscribe = store.subscribe(look);
      look();
    });
  }

  private async isAsleep(maxAgeMs: number): Promise<boolean> {
    const asleep = (await this.deps.store.read('system', maxAgeMs))?.asleep;
    if (typeof asleep === 'boolean') return asleep;
    throw new Problem('deviceSilent', 'The device does not say over REST whether it is asleep.');
  }

  private async readSettings(): Promise<void> {
    const { link } = this;
    if (!link?.online) return;
    const reads: [keyof Settings, () => Promise<Settings[keyof Settings]>][] = [
      ['framing', () => link.get('framing')],
      ['sharedSource', () => link.get('contentSource')],
      ['doNotDisturb', async () => (await link.get('autoAnswer')) === 'donotdisturb'],
      ['selfView', () => link.get('selfView')],
    ];
    await this.readTracking(link).catch(() => {});
    for (const [name, read] of reads) {
      // What could not be read because the device sleeps has not changed.
      const value = await read().catch((error: unknown) =>
        error instanceof AsleepError ? this.settings[name] : null,
      );
      if (value !== this.settings[name]) this.note({ [name]: value });
    }
  }

  private async readTracking(link: SshLink): Promise<void> {
    const { store } = this.deps;
    const before = store.remembered.tracking;
    // Asked for together, so that no change of camera comes between them.
    const [index, on] = await Promise.all([link.get('camera'), link.get('tracking')]);
    if (index === null) return;
    if (store.readings.cameras?.find((one) => one.selected)?.index !== index) store.hint('cameras');
    // A write over REST in the meantime is newer than this reading.
    if (store.remembered.tracking !== before || before[index] === on) return;
    const tracking = (this.checkedTracking = { ...before, [index]: on });
    store.remember({ tracking });
  }
}
