import type { Device } from '../device/device.ts';

export type Topic = 'mute' | 'volume' | 'sleep' | 'vcbutton' | 'callstatus';

const onOff = (on: boolean): string => (on ? 'on' : 'off');

function callLines({ calls }: Device): string[] {
  return calls.listed().map(({ id, incoming, name, address, state, hungUp, rate }) => {
    const direction = incoming ? 'incoming' : 'outgoing';
    const status = hungUp ? 'disconnected' : state.toLowerCase();
    // Callers choose their names, and a line break in one would make a line of its own.
    const party = `${name}:${address}`.replace(/[\r\n]/g, ' ');
    return `notification:callstatus:${direction}:${id}:${party}:${status}:${rate}:0:videocall`;
  });
}

/** The lines that describe the device now. Each one that was not true before is an event. */
function describe(device: Device): Record<Topic, string[]> {
  const { audio, modes, collaboration } = device;
  return {
    mute: [`mute near ${onOff(audio.muted)}`, `videomute near ${onOff(modes.videoHidden)}`],
    // From 0 to 50, unlike REST.
    volume: [`volume ${Math.round(audio.volume / 2)}`],
    sleep: [modes.asleep ? 'listen going to sleep' : 'listen waking up'],
    vcbutton: [`Control event: vcbutton ${collaboration.content ? 'play' : 'stop'}`],
    callstatus: callLines(device),
  };
}

/** Finds the events since its last look, so that no part of the device has to announce them. */
export class EventWatcher {
  readonly #device: Device;
  #before: Record<Topic, string[]>;

  constructor(device: Device) {
    this.#device = device;
    this.#before = describe(device);
  }

  take(topics: Set<Topic>): string[] {
    const before = this.#before;
    const now = (this.#before = describe(this.#device));
    const lines = [...topics].flatMap((topic) =>
      now[topic].filter((line) => !before[topic].includes(line)),
    );
    // A caller who gives up leaves the list at once.
    const gone = topics.has('callstatus')
      ? before.callstatus.filter(
          (line) => line.includes(':ringing:') && now.callstatus.length < before.callstatus.length,
        )
      : [];
    const ended = gone.filter((line) => !now.callstatus.includes(line));
    return [...lines, ...ended.map((line) => line.replace(':ringing:', ':disconnected:'))];
  }
}
