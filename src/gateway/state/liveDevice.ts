import type { Joining } from '../../room/meetings.ts';
import { LIVE_PARTS, timeScaleOf } from '../../room/parts.ts';
import type { DeviceLink } from '../../room/state.ts';
import type { HttpConnection } from '../../videoos/node/http/connection.ts';
import {
  openDeviceSession,
  type ConnectOptions,
  type DeviceSession,
} from '../../videoos/node/deviceSession.ts';
import { CONNECTIONS, DeviceQueue } from '../device/deviceQueue.ts';
import { LinkMonitor } from '../device/linkMonitor.ts';
import { PartReader } from './partReader.ts';
import { RoomStore } from './roomStore.ts';

interface Options extends ConnectOptions {
  pollMs: number;
  joining?: Joining;
  /** The port of the room's SSH link, if it has one. */
  ssh?: number;
  isSteering(): boolean;
  onLink(link: DeviceLink, error: unknown): void;
  /** Default: HTTPS to `device`. */
  newConnection?: () => HttpConnection;
}

export interface LiveDevice {
  session: DeviceSession;
  queue: DeviceQueue;
  store: RoomStore;
  reader: PartReader;
  /** Ends the polls, and claims nothing more about the room. Commands can still be sent. */
  stopReading(): void;
}

/** Wires one device's login, queue and store together. Nothing is sent before `reader.start`. */
export function openLiveDevice(options: Options): LiveDevice {
  const { pollMs, isSteering } = options;
  const session = openDeviceSession(
    { ...options, maskPassword: true, reuseReplies: true, onExtraRequest: () => queue.charge() },
    CONNECTIONS,
    options.newConnection,
  );
  const monitor = new LinkMonitor(
    (link, error) => {
      options.onLink(link, error);
      store.setLink(link);
      queueMicrotask(reader.readDue);
    },
    () => LIVE_PARTS.forEach((part) => reader.readEarly(part, 'asked')),
  );
  const queue = new DeviceQueue({
    channels: session.channels,
    timeScale: timeScaleOf(pollMs),
    isSteering,
    onLeave: () => monitor.asked(),
    onSettled: (error) => monitor.settled(error),
  });
  const store: RoomStore = new RoomStore({
    pollMs,
    hasSsh: options.ssh !== undefined,
    isWatched: (part) => reader.isWatched(part),
    onDue: (part, reason) => reader.readEarly(part, reason),
  });
  const reader = new PartReader(store, queue, pollMs, options.joining);

  function stopReading(): void {
    reader.close();
    monitor.close();
    store.setLink('connecting');
  }
  return { session, queue, store, reader, stopReading };
}
