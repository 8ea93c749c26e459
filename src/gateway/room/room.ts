import type { Logger } from 'pino';
import { createActor, type Actor } from 'xstate';
import { maskBooking } from '../../room/meetings.ts';
import { isBusy } from '../../room/modes.ts';
import { DEFAULT_OPTIONS, type RoomOptions } from '../../room/options.ts';
import type { DeviceLink, Parts, RoomState } from '../../room/state.ts';
import { connect, type Device } from '../../videoos/node/index.ts';
import type { Keys } from '../access/keys.ts';
import { adviceFor } from '../advice.ts';
import { Steering } from '../camera/steering.ts';
import { Poller } from '../polling/poller.ts';
import { Problem } from '../problem.ts';
import type { DataFolder } from '../store/dataFolder.ts';
import type { RoomData } from '../store/formats.ts';
import type { StoredFile } from '../store/storedFile.ts';
import { Broadcast } from './broadcast.ts';
import { Commands } from './commands.ts';
import type { RoomConfig } from './config.ts';
import { Overlays } from './overlays.ts';
import { Pictures } from './pictures.ts';
import { resetSteps } from './reset.ts';
import { resetMachine } from './resetMachine.ts';

export interface RoomSurroundings {
  folder: DataFolder;
  keys: Keys;
  log: Logger;
  build: string;
}

const FIRST_STATE_WAIT_MS = 1000;

/** One device and all that the gateway does for it. Rooms share nothing but the key file. */
export class Room {
  readonly id: string;
  readonly log: Logger;
  readonly device: Device;
  readonly poller: Poller;
  readonly steering: Steering;
  readonly pictures: Pictures;
  readonly commands: Commands;
  readonly broadcast = new Broadcast(() => this.compose());
  private readonly overlays = new Overlays();
  private readonly file: StoredFile<RoomData>;
  private readonly reset: Actor<typeof resetMachine>;
  private busy = false;
  private closing: Promise<void> | undefined;

  /** Throws if the room's stored data is unusable. Nothing is sent before `start`. */
  constructor(
    readonly config: RoomConfig,
    private readonly surroundings: RoomSurroundings,
  ) {
    const { folder } = surroundings;
    const log = (this.log = surroundings.log.child({ room: config.id }));
    this.id = config.id;
    this.file = folder.room(config.id);
    const moves = folder.moves(config.id);

    const tls = folder.tlsOf(config, (error) => log.error(error.message));
    const device = (this.device = connect({
      ...config,
      tls,
      maskPassword: true,
      onExtraRequest: () => this.poller.pacer.charge(),
    }));

    this.poller = new Poller(device.call, config.pollMs, {
      onPart: (part, startedAt, changed) => {
        const lifted = startedAt !== undefined && this.overlays.landed(part, startedAt);
        // Most reads bring no news. The clock's also catches guest keys that have run out.
        if (changed || lifted || part === 'clock') this.publish();
      },
      onLink: (link, error) => this.onLink(link, error),
    });
    this.steering = new Steering({ send: device.send, parts: () => this.parts, moves, log });
    this.pictures = new Pictures(device, this.poller.pacer);
    this.commands = new Commands({
      device,
      log,
      poller: this.poller,
      overlays: this.overlays,
      pictures: this.pictures,
      options: () => this.options,
      publish: () => this.publish(),
      onPresetCleared: (index) =>
        this.namePreset(index, '').catch((error: Error) => log.error(error.message)),
    });
    this.reset = createActor(resetMachine, { input: resetSteps(this) });
  }

  get parts(): Parts {
    return this.overlays.over(this.poller.parts);
  }

  get name(): string {
    return this.config.name ?? (this.poller.parts.system?.name || '');
  }

  get data(): RoomData {
    return this.file.value;
  }

  get options(): RoomOptions {
    const chosen = Object.entries(this.data.options).filter(([, value]) => value !== undefined);
    return { ...DEFAULT_OPTIONS, ...Object.fromEntries(chosen) };
  }

  start(): void {
    // The room that this one replaces may have saved since.
    this.file.refresh();
    this.reset.start();
    this.steering.recover();
    this.poller.start();
    this.publish();
  }

  /** Marks the room as watched. After a quiet spell, waits a moment for what was not kept fresh. */
  async watch(): Promise<void> {
    if (!this.poller.watch() && this.poller.link !== 'connecting') return;
    const until = performance.now() + FIRST_STATE_WAIT_MS;
    const { parts } = this.poller;
    while (!(parts.audio && parts.calls && parts.video) && !this.poller.down) {
      const left = until - performance.now();
      if (left < 1) return;
      await this.broadcast.next(left);
    }
  }

  /** Commands are never kept for later: they would surprise whoever is in the room by then. */
  requireDevice(): void {
    if (!this.poller.down && !this.closing) return;
    // Unwatched, the next look at the device could be half a minute away.
    this.poller.watch();
    throw new Problem('deviceDown', 'The gateway cannot reach the device.');
  }

  touch(): void {
    if (this.data.options.reset && !this.closing) this.reset.send({ type: 'touched' });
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
    await this.surroundings.keys.endGuests(this.id);
    this.publish();
  }

  publish(): void {
    const { parts } = this.poller;
    // An unknown state is no proof that a call has ended.
    this.busy = isBusy(parts) || (this.busy && parts.calls === null);
    const { reset } = this.data.options;
    const afterMs = reset ? reset.minutes * 60_000 : null;
    if (!this.closing) this.reset.send({ type: 'changed', busy: this.busy, afterMs });
    this.broadcast.publish();
  }

  /** Stops the cameras, then logs out. */
  close(): Promise<void> {
    return (this.closing ??= this.windDown());
  }

  private async windDown(): Promise<void> {
    this.reset.stop();
    this.poller.close();
    this.broadcast.publish();
    await Promise.all([this.steering.close(), this.commands.close()]);
    await this.device.close();
    this.broadcast.release();
  }

  private onLink(link: DeviceLink, error: unknown): void {
    const { label } = this.device.address;
    if (link === 'online') this.log.info(`Connected to ${label}`);
    else this.log.error(adviceFor(error, label));
    this.publish();
  }

  private compose(): Omit<RoomState, 'version'> {
    const { parts, options } = this;
    const { build, keys } = this.surroundings;
    return {
      id: this.id,
      name: this.name,
      build,
      device: this.poller.link,
      ...parts,
      presets: parts.presets?.map((slot) => this.pictures.withToken(slot)) ?? null,
      meetings: options.maskMeetings ? (parts.meetings?.map(maskBooking) ?? null) : parts.meetings,
      faults: this.poller.faults,
      tracking: this.commands.tracking,
      activePreset: this.commands.activePreset,
      presetNames: this.data.presetNames,
      scenes: this.data.scenes,
      options,
      guests: keys.guestsOf(this.id).length,
    };
  }
}
