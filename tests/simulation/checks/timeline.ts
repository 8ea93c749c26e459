import type { ModelDevice } from '../modelDevice.ts';

const TRUTH = {
  mute: (device) => device.muted,
  video: (device) => device.hidden,
  volume: (device) => device.volume,
  camera: (device) => device.cameras.selected.people,
  framing: (device) => device.framing,
  selfView: (device) => device.selfView,
  doNotDisturb: (device) => device.autoAnswer === 'donotdisturb',
  sharing: (device) => device.sharing !== null,
  sleep: (device) => device.asleep,
  call: (device) => device.parties.length > 0,
  laptop: (device) => device.deviceMode,
} satisfies Record<string, (device: ModelDevice) => unknown>;

/** Every value that each of the device's settings has had. */
export class Timeline {
  private readonly settings;

  constructor(private readonly device: ModelDevice) {
    this.settings = Object.entries(TRUTH).map(([name, read]) => ({
      name,
      read,
      values: [{ value: read(device), from: -Infinity, until: Infinity }],
    }));
  }

  update() {
    for (const { read, values } of this.settings) {
      const value = read(this.device);
      const last = values[values.length - 1];
      if (value === last.value) continue;
      last.until = performance.now();
      values.push({ value, from: last.until, until: Infinity });
    }
  }

  /** Oldest first. Empty for what cannot be read, such as the last preset. */
  of(setting: string): { value: unknown; from: number; until: number }[] {
    this.update();
    return this.settings.find(({ name }) => name === setting)?.values ?? [];
  }

  /** The values that it has had at any moment since then. */
  since(setting: string, at: number) {
    return this.of(setting).flatMap(({ value, until }) => (until >= at ? [value] : []));
  }

  /** For how long it has been on without a break. */
  onForMs(setting: string) {
    const { value, from } = this.of(setting).at(-1);
    return value ? performance.now() - from : 0;
  }
}
