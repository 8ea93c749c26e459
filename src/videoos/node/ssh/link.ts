import { createActor, waitFor } from 'xstate';
import { TimeoutError, UnexpectedReplyError } from '../../errors.ts';
import type { Device } from '../connect.ts';
import { pinStoreOf, type PinStore } from '../http/tls.ts';
import { sshAddress, type SshAddress } from './address.ts';
import type { SshEvent } from './commands.ts';
import { SshControls, type Send } from './controls.ts';
import { SshDownError } from './errors.ts';
import { SshSession, type SshSessionDeps } from './session.ts';
import { sshMachine } from './sshMachine.ts';

export interface SshOptions {
  /** Default 22. */
  port?: number;
  /**
   * A fingerprint, as `SHA256:…`. Default: trust the first host key seen, for the life of this
   * link.
   */
  hostKey?: string | PinStore;
  /** Something may have changed at the device. Read it over REST. */
  onEvent?: (event: SshEvent) => void;
  /** `online` or `error` has changed. */
  onChange?: () => void;
}

/** What the link needs of REST. */
export interface RestSide extends Pick<Device, 'address' | 'account'> {
  logIn(): Promise<void>;
  /** By a reading that is no older than this. Throws if the device does not say. */
  isAsleep(maxAgeMs: number): Promise<boolean>;
}

/** The device's command line. It stays connected, and reconnects by itself, until it is closed. */
export interface SshLink extends Pick<
  SshControls,
  'get' | 'set' | 'setAsleep' | 'setDoNotDisturb'
> {
  readonly address: SshAddress;
  readonly online: boolean;
  /** Why the link is down. Undefined while it is up, and before its first failure. */
  readonly error: unknown;
  /** Resolves once the link is up. Rejects with the cause if it is down. */
  ready(): Promise<void>;
  close(): void;
}

/** Opens the command line of a device, with the account of its REST client. */
export function connectSsh(device: Device, options: SshOptions = {}): SshLink {
  async function isAsleep(): Promise<boolean> {
    const { state } = await device.system.get();
    if (!state) throw new UnexpectedReplyError('The device does not say whether it is asleep');
    return state === 'ASLEEP';
  }
  return openSshLink({ ...device, isAsleep }, options);
}

/** As `connectSsh`, for a program that orders its REST requests itself. */
export function openSshLink(
  rest: RestSide,
  options: SshOptions & Pick<SshSessionDeps, 'newConnection' | 'isPaused'>,
): SshLink {
  const address = sshAddress(rest.address, options.port);
  const pins = pinStoreOf(options.hostKey);
  const controls = new SshControls({ sender, isAsleep: rest.isAsleep });
  let session: SshSession;

  const newConnection = (): SshSession =>
    (session = new SshSession({
      address,
      pins,
      newConnection: options.newConnection,
      isPaused: options.isPaused,
      account: rest.account,
      logInOverRest: () => rest.logIn(),
      onEvent(event) {
        controls.notice(event);
        options.onEvent?.(event);
      },
    }));
  const actor = createActor(sshMachine, { input: { newConnection } });

  const link: SshLink = {
    address,
    get online() {
      const snapshot = actor.getSnapshot();
      return snapshot.status === 'active' && snapshot.hasTag('online');
    },
    get error() {
      return actor.getSnapshot().context.error;
    },
    async ready() {
      await waitFor(actor, () => link.online || link.error !== undefined).catch(() => {});
      if (!link.online) throw link.error ?? new SshDownError('The SSH link was closed');
    },
    get: (name) => controls.get(name),
    set: (name, value, signal) => controls.set(name, value, signal),
    setAsleep: (on, signal) => controls.setAsleep(on, signal),
    setDoNotDisturb: (on, signal) => controls.setDoNotDisturb(on, signal),
    close: () => void actor.stop(),
  };

  function sender(): Send {
    if (!link.online) throw new SshDownError('The SSH link is down', { cause: link.error });
    const current = session;
    return (command, check) =>
      current.send(command, check).catch((error: unknown) => {
        if (error instanceof TimeoutError && link.online) actor.send({ type: 'doubted' });
        throw error;
      });
  }

  let told = { online: false, error: undefined as unknown };
  actor.subscribe(() => {
    const { online, error } = link;
    if (online === told.online && error === told.error) return;
    told = { online, error };
    options.onChange?.();
  });
  actor.start();
  return link;
}
