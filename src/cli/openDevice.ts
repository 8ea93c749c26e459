import { Option, type Command } from 'commander';
import { adviceFor } from '../gateway/advice.ts';
import { linkAfter } from '../gateway/device/deviceLinkMachine.ts';
import { DEFAULT_POLL_MS, type RoomConfig } from '../gateway/room/config.ts';
import { DataFolder } from '../gateway/storage/dataFolder.ts';
import { connect, parseAddress, type Device } from '../videoos/node/index.ts';
import { chooseRoom } from './chooseRoom.ts';
import { loadConfig } from './config/loadConfig.ts';
import { devicePassword } from './devicePassword.ts';
import { dataDirOption } from './options.ts';
import { UsageError } from './usageError.ts';

export interface DeviceOptions {
  device?: string;
  user: string;
  config?: string;
  room?: string;
  dataDir?: string;
}

export function addDeviceOptions(command: Command): Command {
  return command
    .option('--device <host>', 'the device, as HOST, HOST:PORT or https://HOST/')
    .option('--user <name>', 'the account on the device', 'admin')
    .addOption(
      new Option('--config <file>', 'take the device from this configuration').conflicts('device'),
    )
    .option('--room <id>', 'which room, if there are several')
    .addOption(dataDirOption());
}

/** The one room of `--device`. */
export async function singleRoom(device: string, user: string): Promise<RoomConfig> {
  const password = await devicePassword(parseAddress(device).label);
  return { id: 'main', device, user, password, tls: { mode: 'pinned' }, pollMs: DEFAULT_POLL_MS };
}

async function roomOf(options: DeviceOptions, folder: DataFolder): Promise<RoomConfig> {
  if (options.config) {
    return chooseRoom((await loadConfig(options.config, process.env)).rooms, options.room);
  }
  if (options.device) return singleRoom(options.device, options.user);
  const { rooms } = folder.served.value;
  if (rooms.length === 0) {
    throw new UsageError('Name the device with --device HOST or --config FILE.');
  }
  return singleRoom(chooseRoom(rooms, options.room).device, options.user);
}

/** Runs `work` against the device that the options name, and logs out afterwards. */
export async function withDevice<Result>(
  options: DeviceOptions,
  work: (device: Device) => Promise<Result>,
): Promise<Result> {
  const folder = new DataFolder(options.dataDir);
  const room = await roomOf(options, folder);
  const { label } = parseAddress(room.device);
  const tls = folder.tlsOf(room, (error) => console.error(error.message));
  const device = connect({ ...room, tls });
  try {
    return await work(device);
  } catch (error) {
    throw linkAfter(error) ? new UsageError(adviceFor(error, label, room.password)) : error;
  } finally {
    await device.close();
  }
}
