import type { Logger } from 'pino';
import { partiesIn } from '../../room/calls.ts';
import { LIVE_PARTS } from '../../room/parts.ts';
import type { SshState, SshStatus } from '../../room/ssh.ts';
import type { StorePart, StoreParts } from '../../room/state.ts';
import type { SshEvent, SshLink, SshOptions } from '../../videoos/node/index.ts';
import { openSshLink } from '../../videoos/node/ssh/link.ts';
import type { ShellConnection } from '../../videoos/node/ssh/session.ts';
import { Problem } from '../problem.ts';
import type { LiveDevice } from '../state/liveDevice.ts';
import type { SshSource } from '../state/partReader.ts';
import { sshAdviceFor, sshFailureOf } from './advice.ts';
import { outdateOn } from './events.ts';
import { commandProblem, sshDown } from './problems.ts';

interface Deps
  extends Pick<LiveDevice, 'session' | 'store' | 'reader'>, Pick<SshOptions, 'port' | 'hostKey'> {
  log: Logger;
  newConnection?: () => ShellConnection;
}

/** Joins a room's SSH link to its store. Nothing is sent before `start`. */
export class RoomLink implements SshSource {
  /** Events received so far. */
  events = 0;
  private link: SshLink | undefined;
  private logged: SshStatus = 'connecting';
  private openCommands = 0;
  /** The reading that `noteTracking` saw last. */
  private noted: StoreParts['cameraInUse'] = null;

  constructor(private readonly deps: Deps) {}

  get state(): SshState {
    const { parts, history } = this.deps.store;
    const doNotDisturb = parts.doNotDisturb?.on ?? null;
    return {
      status: this.status,
      framing: parts.framing?.mode ?? null,
      selfView: parts.selfView?.mode ?? null,
      doNotDisturb,
      ...(doNotDisturb === null && history.doNotDisturb?.on && { wasDoNotDisturb: true }),
      sharedSource: parts.sharedSource?.index ?? null,
    };
  }

  get isBusy(): boolean {
    return this.openCommands > 0 || this.isCallBeingSetUp;
  }

  /** Poly advises against commands at that time. Polls wait, but a command is still sent. */
  private get isCallBeingSetUp(): boolean {
    const { store } = this.deps;
    // With no panel open, the reading expires between two polls while the call still rings.
    const calls = store.faults.calls ? store.readings.calls : store.history.calls;
    return partiesIn(calls, 'calling', 'incoming').length > 0 || store.isWritten('calls');
  }

  get status(): SshStatus {
    if (this.link?.online) return 'online';
    const failure = this.link?.error === undefined ? 'connecting' : sshFailureOf(this.link.error);
    const rest = this.deps.store.link;
    if (failure === 'passwordRejected' || rest === 'passwordRejected') return 'passwordRejected';
    return rest === 'online' || rest === 'connecting' ? failure : 'waitingForRest';
  }

  start(): void {
    const { session, store, reader, port, hostKey, newConnection } = this.deps;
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
        isPaused: () => this.isBusy,
        onEvent: (event) => this.onEvent(event),
        onChange: () => this.onChange(),
      },
    );
    reader.ssh = this;
    store.subscribe(() => this.noteTracking());
  }

  close(): void {
    this.link?.close();
    this.deps.store.setSshOnline(false);
  }

  readonly get: SshSource['get'] = async (name) => this.require().get(name);

  /** Throws the cause if the link is down. */
  require(): SshLink {
    const { link, status } = this;
    if (link && status === 'online') return link;
    throw sshDown(status === 'online' ? 'connecting' : status);
  }

  /**
   * Runs a command as a write to the store. If it succeeds, the device has given the values in
   * `confirmed`, so they show at once. The parts in `outdated` are read again.
   */
  async run(
    command: (link: SshLink) => Promise<void>,
    confirmed: Partial<StoreParts>,
    outdated: StorePart[] = [],
  ): Promise<void> {
    const { store, reader } = this.deps;
    const link = this.require();
    const parts = Object.keys(confirmed) as StorePart[];
    const endWrite = store.beginWrite([...parts, ...outdated]);
    this.openCommands += 1;
    try {
      await command(link);
    } catch (error) {
      throw commandProblem(error);
    } finally {
      this.openCommands -= 1;
      endWrite();
      queueMicrotask(reader.readDue);
    }
    for (const part of parts) store.accept(part, performance.now(), confirmed[part] ?? null);
  }

  private onEvent(event: SshEvent): void {
    this.events += 1;
    outdateOn(event, this.deps.store);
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
    if (link.online || this.logged === 'online') deps.store.hint(...LIVE_PARTS, 'system');
    this.logged = status;
    deps.store.setSshOnline(link.online);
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

  /** Tracking is set over REST, which cannot read it back. */
  private noteTracking(): void {
    const { store } = this.deps;
    const reading = store.known('cameraInUse', Infinity);
    if (reading?.index == null) return;
    const { index, tracking: on } = reading;
    const inUse = store.readings.cameras?.find(({ selected }) => selected);
    if (reading !== this.noted && inUse?.index !== index) store.hint('cameras');
    this.noted = reading;
    const others = Object.entries(store.remembered.tracking).filter(([at]) => at !== String(index));
    store.remember({
      tracking: Object.fromEntries(on === null ? others : [...others, [index, on]]),
    });
  }
}
