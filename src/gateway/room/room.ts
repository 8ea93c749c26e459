import { setMaxListeners } from 'node:events';
import type { Logger } from 'pino';
import { maskBooking } from '../../room/meetings.ts';
import { DEFAULT_OPTIONS, type RoomOptions } from '../../room/options.ts';
import { withoutSshParts } from '../../room/parts.ts';
import type { DeviceLink, Parts, RoomState } from '../../room/state.ts';
import type { MoveCommand, PreparedRequest } from '../../videoos/index.ts';
import type { HttpConnection } from '../../videoos/node/http/connection.ts';
import type { DeviceSession } from '../../videoos/node/deviceSession.ts';
import type { ShellConnection } from '../../videoos/node/ssh/session.ts';
import type { sendHttp } from '../actions/http.ts';
import type { Keys } from '../access/keys.ts';
import { adviceFor } from '../advice.ts';
import type { Press } from '../camera/lease.ts';
import { MoveNotes } from '../camera/moveNotes.ts';
import { Steering } from '../camera/steering.ts';
import { ProblemReports } from '../reports/problemReports.ts';
import { resetSteps } from '../actions/reset.ts';
import { RoomControls } from '../actions/roomControls.ts';
import { RoomReset } from '../actions/roomReset.ts';
import { Runner } from '../actions/runner.ts';
import { StepError } from '../actions/stepError.ts';
import type { DeviceQueue } from '../device/deviceQueue.ts';
import { Problem } from '../problem.ts';
import { SshCommands } from '../ssh/commands.ts';
import { RoomLink } from '../ssh/roomLink.ts';
import { Broadcast } from '../state/broadcast.ts';
import { openLiveDevice } from '../state/liveDevice.ts';
import type { PartReader } from '../state/partReader.ts';
import type { RoomStore } from '../state/roomStore.ts';
import type { DataFolder } from '../storage/dataFolder.ts';
import type { RoomData } from '../storage/formats.ts';
import type { StoredFile } from '../storage/storedFile.ts';
import { Commands } from './commands.ts';
import type { RoomConfig } from './config.ts';
import { DirectoryQueries } from './directoryQueries.ts';
import { Invitations } from './invitations.ts';
import { Pictures } from './pictures.ts';
import { AIM } from './settings.ts';
import { VolumeLimit } from './volumeLimit.ts';
import { Wishes } from './wishes.ts';

export interface RoomDeps {
  folder: DataFolder;
  keys: Keys;
  log: Logger;
  build: string;
  /** Default: HTTPS to the room's device. */
  newConnection?: () => HttpConnection;
  /** Default: SSH to the room's device. */
  newSshConnection?: () => ShellConnection;
  /** Default: a real request. */
  sendHttp?: typeof sendHttp;
}

const FIRST_STATE_WAIT_MS = 1000;

/** One device and all that the gateway does for it. Rooms share nothing but the key file. */
export class Room {
  readonly id: string;
  readonly log: Logger;
  readonly session: DeviceSession;
  readonly queue: DeviceQueue;
  readonly store: RoomStore;
  readonly reader: PartReader;
  readonly steering: Steering;
  readonly pictures: Pictures;
  readonly commands: Commands;
  readonly queries: DirectoryQueries;
  /** Undefined while SSH is off. */
  readonly sshLink: RoomLink | undefined;
  readonly runner: Runner;
  readonly volumeLimit: VolumeLimit;
  readonly controls: RoomControls;
  readonly reports: ProblemReports;
  readonly invitations = new Invitations(() => this.options.joinServices);
  readonly broadcast = new Broadcast(() => this.compose());
  private readonly stopReading: () => void;
  private readonly file: StoredFile<RoomData>;
  private readonly wishes: Wishes;
  private readonly reset: RoomReset;
  /** Aborts when the room closes, which ends its actions. */
  private readonly lifetime = new AbortController();
  private closing: Promise<void> | undefined;

  /** Throws if the room's stored data is unusable. Nothing is sent before `start`. */
  constructor(
    readonly config: RoomConfig,
    private readonly deps: RoomDeps,
  ) {
    const { folder } = deps;
    const log = (this.log = deps.log.child({ room: config.id }));
    this.id = config.id;
    this.file = folder.room(config.id);
    this.reports = new ProblemReports(folder.reports(config.id));

    const { session, queue, store, reader, stopReading } = openLiveDevice({
      ...config,
      tls: folder.tlsOf(config, (error) => log.error(error.message)),
      newConnection: deps.newConnection,
      joining: this.invitations,
      isSteering: () => this.steering.isHeld,
      onLink: (link, error) => this.logLink(link, error),
    });
    this.session = session;
    this.queue = queue;
    this.store = store;
    this.reader = reader;
    this.stopReading = stopReading;
    store.subscribe(() => this.publish());

    this.queries = new DirectoryQueries(queue);
    const notes = new MoveNotes(folder.moves(config.id), log);
    this.steering = new Steering({ queue, store, notes, log });
    this.pictures = new Pictures(queue, store, session.address.origin);
    if (config.ssh !== undefined) {
      this.sshLink = new RoomLink({
        ...{ session, store, reader, log },
        port: config.ssh,
        hostKey: folder.hostKeyOf(config, (error) => log.error(error.message)),
        newConnection: deps.newSshConnection,
      });
    }

    const { signal } = this.lifetime;
    setMaxListeners(Infinity, signal);
    const wishes = (this.wishes = new Wishes(store));
    const commands = (this.commands = new Commands({
      ...{ queue, store, wishes, log },
      pictures: this.pictures,
      ssh: new SshCommands({ link: this.sshLink, store, steering: this.steering }),
      options: () => this.options,
      requireDevice: () => this.requireDevice(),
      onPresetCleared: (index) =>
        this.namePreset(index, '').catch((error: Error) => log.error(error.message)),
    }));
    const limit = (): number => this.options.volumeLimit;
    this.volumeLimit = new VolumeLimit({ store, wishes, commands, log, signal, limit });

    const watchDuring = (work: Promise<unknown>): void => reader.watchDuring(work);
    const runner = (this.runner = new Runner({ wishes, commands, watchDuring, signal }));
    this.controls = new RoomControls(config, {
      ...{ log, runner, wishes, signal },
      id: this.id,
      dataFolder: folder.path,
      sendHttp: deps.sendHttp,
      state: () => this.compose(),
      scenes: () => this.data.scenes,
      touch: () => this.touch(),
      onChange: () => this.publish(),
    });
    const steps = resetSteps({
      ...{ store, runner, log },
      rules: this.controls.rules,
      hasSsh: this.sshLink !== undefined,
      scene: () => this.data.scenes.find(({ id }) => id === this.options.reset?.sceneId),
      endGuests: () => this.endGuests(),
    });
    this.reset = new RoomReset(steps, watchDuring);
  }

  get parts(): Parts {
    return this.store.parts;
  }

  private get isDown(): boolean {
    return this.store.link !== 'online' && this.store.link !== 'connecting';
  }

  get name(): string {
    return this.config.name ?? (this.parts.system?.name || '');
  }

  get data(): RoomData {
    return this.file.value;
  }

  get options(): RoomOptions {
    const chosen = Object.entries(this.data.options).filter(([, value]) => value !== undefined);
    const { joinServices = DEFAULT_OPTIONS.joinServices } = this.config;
    return { ...DEFAULT_OPTIONS, joinServices, ...Object.fromEntries(chosen) };
  }

  start(): void {
    this.reset.start();
    this.steering.recover();
    this.reader.watchAlways(this.controls.watched);
    this.reader.start();
    this.sshLink?.start();
    this.controls.start();
    this.publish();
  }

  /** Marks the room as watched. After a quiet spell, waits a moment for what was not kept fresh. */
  async watch(): Promise<void> {
    if (!this.reader.watch() && this.store.link !== 'connecting') return;
    const until = performance.now() + FIRST_STATE_WAIT_MS;
    const { parts } = this;
    while (!(parts.audio && parts.calls && parts.video) && !this.isDown) {
      const left = until - performance.now();
      if (left < 1) return;
      await this.broadcast.next(left);
    }
  }

  /** Commands are never kept for later: they would surprise whoever is in the room by then. */
  requireDevice(): void {
    if (!this.isDown && !this.closing) return;
    // Unwatched, the next look at the device could be half a minute away.
    this.reader.watch();
    throw new Problem('deviceDown', 'The gateway cannot reach the device.', { notSent: true });
  }

  /** Hands a start or a stop to the camera's lease, which alone sends moves to the device. */
  async steer(request: PreparedRequest, sender: Omit<Press, 'direction'>): Promise<void> {
    const { action, direction } = request.data as Partial<MoveCommand>;
    const press = { ...sender, direction };
    this.pictures.cameraMoved();
    if (action === 'moveStop') return this.steering.stop(request, press);
    this.requireDevice();
    const isNear = request.path.includes('/near/');
    if (isNear) this.wishes.make(AIM);
    await this.steering.start(request, press);
    if (isNear) this.store.remember({ activePreset: null });
  }

  touch(): void {
    this.reset.touch();
  }

  async save(change: (data: RoomData) => RoomData): Promise<void> {
    await this.file.update(change);
    this.publish();
  }

  async namePreset(index: number, name: string): Promise<void> {
    if ((this.data.presetNames[index] ?? '') === name) return;
    await this.save((data) => {
      const named = Object.entries<string>({ ...data.presetNames, [index]: name });
      return { ...data, presetNames: Object.fromEntries(named.filter(([, text]) => text)) };
    });
  }

  async endGuests(): Promise<void> {
    await this.deps.keys.endGuests(this.id);
    this.publish();
  }

  publish(): void {
    this.reset.update(this.parts, this.data.options.reset);
    this.broadcast.publish();
    this.controls.update(this.store);
  }

  /** Stops the cameras, then logs out. */
  close(): Promise<void> {
    return (this.closing ??= this.windDown());
  }

  private async windDown(): Promise<void> {
    this.reset.close();
    this.lifetime.abort(new StepError('unreachable', 'the room was closed or reloaded'));
    this.sshLink?.close();
    this.controls.close();
    // Stopping a camera can take seconds, and nothing keeps the mute true meanwhile.
    this.stopReading();
    await Promise.all([this.steering.close(), this.commands.close()]);
    await this.queries.close();
    this.queue.close();
    await this.session.close();
    this.broadcast.release();
  }

  private logLink(link: DeviceLink, error: unknown): void {
    const { label } = this.session.address;
    if (link === 'online') this.log.info(`Connected to ${label}`);
    else this.log.error(adviceFor(error, label, this.config.password));
  }

  private compose(): Omit<RoomState, 'version'> {
    const { parts, options } = this;
    const { build, keys } = this.deps;
    return {
      id: this.id,
      name: this.name,
      build,
      device: this.store.link,
      ...withoutSshParts(parts),
      presets: parts.presets?.map((slot) => this.pictures.withToken(slot)) ?? null,
      meetings: options.maskMeetings ? (parts.meetings?.map(maskBooking) ?? null) : parts.meetings,
      faults: withoutSshParts(this.store.faults),
      ...this.store.remembered,
      ssh: this.sshLink?.state ?? null,
      presetNames: this.data.presetNames,
      scenes: this.data.scenes,
      ...this.controls.state,
      options,
      guests: keys.guestsOf(this.id).length,
    };
  }
}
