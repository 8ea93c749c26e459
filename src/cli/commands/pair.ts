import { Command } from 'commander';
import { Keys } from '../../gateway/access/keys.ts';
import { urlOf } from '../../gateway/http/listen.ts';
import { ROOM_ID } from '../../gateway/room/config.ts';
import { DataFolder } from '../../gateway/storage/dataFolder.ts';
import { givenName } from '../../room/api/routes.ts';
import { checked } from '../../videoos/request.ts';
import { keyLink } from '../../room/keyLink.ts';
import { chooseRoom } from '../chooseRoom.ts';
import { dataDirOption, publicUrlOption } from '../options.ts';
import { printPairing } from '../printPairing.ts';
import { UsageError } from '../usageError.ts';

interface PairOptions {
  room?: string;
  name?: string;
  admin?: boolean;
  dataDir?: string;
  publicUrl?: string;
  json?: boolean;
}

async function pair(options: PairOptions): Promise<void> {
  const folder = new DataFolder(options.dataDir);
  const served = folder.served.value;
  const name = options.name === undefined ? undefined : checked(givenName, options.name, '--name');
  if (options.room !== undefined && !ROOM_ID.test(options.room)) {
    throw new UsageError('A room id has only letters, digits, "-" and "_".');
  }
  // Keys may be made before the first start, when the rooms are not known yet.
  const rooms = served.rooms.length > 0 ? served.rooms : [{ id: options.room ?? 'main' }];
  const everyRoom = options.admin && options.room === undefined && rooms.length > 1;
  const room = everyRoom ? undefined : chooseRoom(rooms, options.room);
  if (!served.url) {
    console.error(
      `No gateway has used ${folder.path} yet. If one is running, give its --data-dir.`,
    );
  }

  const { key, code } = await new Keys(folder.keys).pair(
    options.admin ? null : (room?.id ?? null),
    name,
  );
  const gatewayUrl = options.publicUrl ?? served.url ?? urlOf({ host: '0.0.0.0', port: 8080 });
  const url = gatewayUrl + keyLink(room?.id ?? null, key);
  if (options.json) console.log(JSON.stringify({ key, code, url }));
  else printPairing({ key, code, url });
}

export function pairCommand(): Command {
  return new Command('pair')
    .description('make a key for a panel, valid at once')
    .option('--room <id>', 'which room, if there are several')
    .option('--name <text>', 'what to call the panel in lists and logs')
    .option('--admin', 'make an admin key, which opens every room and its settings')
    .addOption(dataDirOption())
    .addOption(publicUrlOption())
    .option('--json', 'print {"key","code","url"}')
    .action(pair);
}
