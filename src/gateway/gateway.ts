import { getRequestListener } from '@hono/node-server';
import { parseAddress } from '../videoos/node/index.ts';
import { AccessControl } from './access/accessControl.ts';
import { Keys } from './access/keys.ts';
import { watchKeys } from './access/watchKeys.ts';
import { createApp } from './app.ts';
import { MqttGateway } from './mqtt/mqttGateway.ts';
import type { RequestContext } from './http/context.ts';
import { isLoopback, listen, urlOf, type ListenOptions } from './http/listen.ts';
import { PanelFiles } from './http/panelFiles.ts';
import type { GatewayLog } from './metrics.ts';
import { keepPasscodesOutOf, servicesOf } from './passcodes.ts';
import type { RoomConfig } from './room/config.ts';
import { Rooms } from './room/rooms.ts';
import type { Landing } from './routes/pages.ts';
import type { DataFolder } from './storage/dataFolder.ts';
import type { Key } from './storage/formats.ts';
import { RoomLocks } from './storage/roomLocks.ts';

export interface GatewayOptions extends ListenOptions {
  rooms: RoomConfig[];
  folder: DataFolder;
  /** The built panel. */
  panelDir: string;
  log: GatewayLog;
  /** Without one, no panel can be raised to admin. */
  adminPin?: string;
  /** The address in links, ending in `/`, where it is not the one listened on. */
  publicUrl?: string;
  landing?: Landing;
  /** Keys that work in this gateway alone, and never reach the data folder. */
  unstoredKeys?: Key[];
}

export interface Gateway {
  /** The address for links, ending in `/`. */
  readonly url: string;
  readonly port: number;
  readonly folder: DataFolder;
  readonly keys: Keys;
  readonly rooms: Rooms;
  /** Serves these rooms from now on, without disturbing those that are unchanged. */
  reload(rooms: RoomConfig[]): Promise<void>;
  /** Stops every camera, logs out of every device, and frees the port. */
  close(): Promise<void>;
}

/** Starts serving. A device that is off does not stop it; unusable stored data does. */
export async function startGateway(options: GatewayOptions): Promise<Gateway> {
  const { folder, log, publicUrl } = options;
  const files = new PanelFiles(options.panelDir);
  const keys = new Keys(
    folder.keys,
    (error) => log.error((error as Error).message),
    options.unstoredKeys,
  );
  const rooms = new Rooms({ folder, keys, log, build: files.build });
  keepPasscodesOutOf(log, () => servicesOf(rooms.list()));
  const mqtt = new MqttGateway({
    dataFolder: folder.path,
    log,
    rooms: () => rooms.list().flatMap((room) => room.controls.mqtt ?? []),
  });
  const locks = new RoomLocks(folder.path);
  const accessControl = new AccessControl(keys, options.adminPin);

  /**
   * The panel completes a relative link with its own address. That fails for a phone only if the
   * panel runs on this machine, so such a panel gets the gateway's LAN address.
   */
  function linkTo(path: string, c: RequestContext): string {
    if (publicUrl) return url + path;
    const onThisMachine =
      isLoopback(new URL(c.req.url).hostname) && !c.req.header('x-forwarded-for');
    return onThisMachine && !isLoopback(options.host) ? url + path : path;
  }

  const app = createApp({ rooms, keys, accessControl, log, linkTo }, files, options.landing);
  const serve = getRequestListener(app.fetch);
  // The port opens before the rooms do. Requests wait, or a panel would be told its room is gone.
  let markOpen: () => void;
  const roomsOpen = new Promise<void>((resolve) => (markOpen = resolve));
  const { server, port } = await listen(options, (request, response) => {
    void roomsOpen
      .then(() => accessControl.lookUp(request.headers.authorization))
      .then(() => serve(request, response));
  });
  const url = publicUrl ?? urlOf({ ...options, port });
  const stopWatching = watchKeys(keys, folder.keys, (ended) => {
    for (const room of rooms.list()) {
      if (!ended.some((key) => (key.room ?? room.id) === room.id)) continue;
      room.publish();
      room.broadcast.release();
    }
  });

  async function reload(configs: RoomConfig[]): Promise<void> {
    try {
      const ids = configs.map(({ id }) => id);
      await locks.take(ids);
      await folder.loadRooms(ids);
      await rooms.set(configs);
      markOpen();
      mqtt.use(rooms.list()[0]?.config.mqtt);
    } finally {
      await locks.keepOnly(server.listening ? rooms.list().map(({ id }) => id) : []);
    }
    const served = configs.map(({ id, device, ssh }) => ({
      id,
      device: parseAddress(device).label,
      ssh,
    }));
    // Only `pair`, `trust` and `contacts` need this file, so a failed save does not stop the start.
    await folder.served
      .update(() => ({ url, rooms: served }))
      .catch((error: Error) => log.error(error.message));
  }

  async function close(): Promise<void> {
    const closed = new Promise((resolve) => server.close(resolve));
    await rooms.close();
    mqtt.use(undefined);
    await stopWatching();
    await locks.keepOnly([]);
    server.closeAllConnections();
    await closed;
  }

  await reload(options.rooms).catch(async (error: unknown) => {
    await close();
    throw error;
  });
  return { url, port, folder, keys, rooms, reload, close };
}
