import type { Settings } from '../options.ts';
import { Calendar } from './calendar.ts';
import { CallLog } from './callLog.ts';
import { Calls, REJECTED, type SimulatedConnection, type Dialling } from './calls.ts';
import { Cameras } from './cameras.ts';
import { Clock, steadyTime } from './clock.ts';
import { Collaboration } from './collaboration.ts';
import { Directory } from './directory.ts';
import { Refusal } from './refusal.ts';
import { Sessions } from './sessions.ts';

/** The app that makes the room's calls. */
export type Provider = 'poly' | 'teams' | 'zoom';

/** What the device can do to its own network connection. */
export interface Hardware {
  vanishFor(ms: number): Promise<void>;
  changeCertificate(): Promise<void>;
}

export interface Kept {
  keepCertificates: boolean;
  keepCdr: boolean;
  keepDirectory: boolean;
  keepLogs: boolean;
}

const factoryAudio = {
  muted: false,
  muteLocked: false,
  volume: 40,
  testTone: null as string | null,
  acousticFence: false,
};
const factoryModes = {
  videoHidden: false,
  deviceMode: false,
  signage: false,
  environmentApp: false,
  provider: 'poly' as Provider,
  asleep: false,
  framing: 'off',
  selfView: 'auto',
  autoAnswer: 'no',
};
const FACTORY_CONTROLLER = '00005e005301';
const KEPT_LOG_LINES = 500;

/** All of one device's state. Nothing here runs a timer: what changes with time is worked out. */
export class Device {
  readonly settings: Settings;
  readonly clock = new Clock();
  readonly audio = { ...factoryAudio, microphones: 1, tones: '' };
  readonly modes = { ...factoryModes };
  readonly calendar = new Calendar(this.clock);
  readonly callLog = new CallLog(this.clock);
  readonly collaboration = new Collaboration();
  readonly calls: Calls;
  readonly directory: Directory;
  readonly sessions: Sessions;
  cameras = new Cameras();
  controllerMac = FACTORY_CONTROLLER;
  inProviderMeeting = false;
  snapshots = true;
  blastDial = true;
  reboots = 0;
  resets = 0;
  bootedAt = steadyTime();
  log: string[] = [];
  readonly #hardware: Hardware;

  constructor(settings: Settings, hardware: Hardware) {
    this.settings = settings;
    this.#hardware = hardware;
    this.calls = new Calls(settings.ringMs, this.clock, this.callLog);
    this.directory = new Directory(settings.maxLocalEntries);
    this.sessions = new Sessions(settings);
    this.note('System started');
  }

  /** Whether the device's own SIP and H.323 calling is in charge. */
  get makesCalls(): boolean {
    return this.modes.provider === 'poly' && !this.modes.deviceMode;
  }

  dial(dialling: Dialling): SimulatedConnection {
    if (!this.makesCalls) throw new Refusal(403, 'Another app is in charge of calls.');
    const name = dialling.name ?? this.directory.nameOf(dialling.address);
    this.modes.asleep = false;
    return this.calls.dial({ ...dialling, name });
  }

  ring(name: string, address: string): SimulatedConnection {
    const { calls, modes } = this;
    const connection = calls.ring(name, address);
    if (modes.autoAnswer === 'donotdisturb') calls.hangUp(connection, REJECTED);
    else modes.asleep = false;
    if (modes.autoAnswer === 'yes') calls.answer(connection);
    return connection;
  }

  note(event: string): void {
    if (this.log.push(`${this.clock.local()} ${event}`) > KEPT_LOG_LINES) this.log.shift();
  }

  reboot(): Promise<void> {
    this.note('System restarting');
    this.reboots += 1;
    this.bootedAt = steadyTime() + this.settings.rebootMs;
    this.sessions.forgetAll();
    this.calls.dropAll();
    this.inProviderMeeting = false;
    this.directory.queries.clear();
    this.collaboration.end();
    this.audio.testTone = null;
    this.modes.deviceMode = false;
    this.modes.asleep = false;
    for (const camera of this.cameras.near) camera.motor.stop();
    return this.#hardware.vanishFor(this.settings.rebootMs);
  }

  async reset(kept: Kept): Promise<void> {
    const gone = this.reboot();
    this.resets += 1;
    Object.assign(this.audio, factoryAudio);
    Object.assign(this.modes, factoryModes);
    this.controllerMac = FACTORY_CONTROLLER;
    this.cameras = new Cameras();
    this.cameras.presets.fill(null);
    if (!kept.keepCdr) this.callLog.rows.length = 0;
    if (!kept.keepDirectory) this.directory.empty();
    if (!kept.keepLogs) this.log = [];
    if (!kept.keepCertificates) await this.#hardware.changeCertificate();
    await gone;
  }
}
