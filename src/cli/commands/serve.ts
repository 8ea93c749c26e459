import { readFile } from 'node:fs/promises';
import { setFlagsFromString } from 'node:v8';
import { Command, Option } from 'commander';
import type { Logger } from 'pino';
import { startGateway, type Gateway, type GatewayOptions } from '../../gateway/gateway.ts';
import { isLoopback, type ListenOptions } from '../../gateway/http/listen.ts';
import type { RoomConfig } from '../../gateway/room/config.ts';
import { DataFolder } from '../../gateway/storage/dataFolder.ts';
import { keyLink } from '../../room/keyLink.ts';
import { givenAdminPin } from '../adminPin.ts';
import { describeMistakes, loadConfig } from '../config/loadConfig.ts';
import { runUntilStopped } from '../lifetime.ts';
import { createLog } from '../log.ts';
import { singleRoom } from '../openDevice.ts';
import { dataDirOption, portOption, publicUrlOption, sshOption } from '../options.ts';
import { PANEL_DIR } from '../panelDir.ts';
import { printPairing } from '../printPairing.ts';
import { UsageError } from '../usageError.ts';

interface ServeOptions {
  device?: string;
  user: string;
  ssh?: number;
  config?: string;
  port: number;
  host: string;
  dataDir?: string;
  tlsCert?: string;
  tlsKey?: string;
  publicUrl?: string;
}

async function readRooms(
  options: ServeOptions,
  folder: DataFolder,
  log: Logger,
): Promise<RoomConfig[]> {
  const { config, device, user, ssh } = options;
  if (config && ssh) {
    throw new UsageError('--ssh is for --device. With --config, add "ssh: true" to each room.');
  }
  if (config) {
    const { rooms, missingScenes } = await loadConfig(config, process.env, folder);
    for (const line of describeMistakes(config, missingScenes)) log.warn(line);
    return rooms;
  }
  if (device) return [{ ...(await singleRoom(device, user)), ssh }];
  throw new UsageError('Give --device HOST for one room, or --config FILE for many.');
}

async function readTls({ tlsCert, tlsKey }: ServeOptions): Promise<ListenOptions['tls']> {
  if (!tlsCert && !tlsKey) return undefined;
  if (!tlsCert || !tlsKey) throw new UsageError('Give --tls-cert and --tls-key together.');
  const read = (path: string): Promise<string> =>
    readFile(path, 'utf8').catch(({ code }: NodeJS.ErrnoException) => {
      throw new UsageError(`Cannot read ${path} (${code}), so check its path and permissions.`);
    });
  return { cert: await read(tlsCert), key: await read(tlsKey) };
}

function warnOfUnverified(rooms: RoomConfig[], log: Logger): void {
  for (const { id } of rooms.filter((room) => room.tls.mode === 'unverified')) {
    log.warn(
      { room: id },
      'The certificate is not checked, so an impostor would get the password.',
    );
  }
}

/** Makes the first key while none exists, since nobody could open a panel otherwise. */
async function offerFirstKey(gateway: Gateway): Promise<void> {
  if (gateway.keys.list().length > 0) return;
  const [only, another] = gateway.rooms.list();
  if (!only || another) {
    console.log(
      'No panel is paired yet. Run "roomdeck pair --room ID", or "roomdeck pair --admin".',
    );
    return;
  }
  const { key, code } = await gateway.keys.pair(only.id);
  printPairing({ key, code, url: gateway.url + keyLink(only.id, key) });
}

async function reload(gateway: Gateway, options: ServeOptions, log: Logger): Promise<void> {
  try {
    const rooms = await readRooms(options, gateway.folder, log);
    await gateway.reload(rooms);
    warnOfUnverified(rooms, log);
    log.info({ rooms: rooms.length }, 'Reloaded the configuration');
  } catch (error) {
    log.error(`Kept the old configuration. ${(error as Error).message}`);
  }
}

async function run(
  settings: GatewayOptions,
  options: ServeOptions,
  stopped: Promise<void>,
): Promise<void> {
  const { host, tls, rooms, folder, log } = settings;
  const starting = startGateway(settings);
  if (options.config) {
    let reloading = Promise.resolve();
    process.on('SIGHUP', () => {
      // One after the other, so that an older reading of the file cannot win.
      reloading = reloading.then(async () => reload(await starting, options, log)).catch(() => {});
    });
  }
  const gateway = await starting;
  try {
    if (!tls && !isLoopback(host)) {
      log.warn(
        'Keys will cross the network unencrypted. Use --tls-cert and --tls-key, or a reverse proxy with HTTPS.',
      );
    }
    warnOfUnverified(rooms, log);
    await offerFirstKey(gateway);
    log.info({ port: gateway.port, data: folder.path }, `Listening on ${gateway.url}`);
    await stopped;
    log.info('Stopping');
  } finally {
    await gateway.close();
  }
}

async function serve(options: ServeOptions): Promise<void> {
  // On a machine with much memory, V8 lets garbage grow to several times the live heap.
  setFlagsFromString('--heap-growing-percent=50');
  const { host, port, publicUrl } = options;
  const folder = new DataFolder(options.dataDir);
  const tls = await readTls(options);
  const log = createLog();
  const rooms = await readRooms(options, folder, log);
  const adminPin = givenAdminPin();
  const settings = {
    host,
    port,
    tls,
    publicUrl,
    rooms,
    folder,
    log,
    adminPin,
    panelDir: PANEL_DIR,
  };
  await runUntilStopped(log, options.config ? [] : ['SIGHUP'], (stopped) =>
    run(settings, options, stopped),
  );
}

export function serveCommand(): Command {
  return new Command('serve')
    .description('run the gateway for real devices')
    .option(
      '--device <host>',
      'one room; its password comes from ROOMDECK_DEVICE_PASSWORD or a prompt',
    )
    .option('--user <name>', 'the account on that device', 'admin')
    .addOption(sshOption("also use that device's command line over SSH"))
    .addOption(
      new Option('--config <file>', 'many rooms, from YAML; SIGHUP reloads it').conflicts('device'),
    )
    .addOption(portOption(8080))
    .option('--host <address>', 'address to listen on', '0.0.0.0')
    .addOption(dataDirOption())
    .option('--tls-cert <file>', 'serve HTTPS with this PEM certificate')
    .option('--tls-key <file>', 'and this PEM key')
    .addOption(publicUrlOption())
    .action(serve);
}
