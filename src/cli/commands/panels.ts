import { setTimeout as sleep } from 'node:timers/promises';
import { Command } from 'commander';
import { Keys } from '../../gateway/access/keys.ts';
import { KEY_CHECK_MS } from '../../gateway/access/watchKeys.ts';
import { DataFolder } from '../../gateway/storage/dataFolder.ts';
import type { Key } from '../../gateway/storage/formats.ts';
import { dataDirOption } from '../options.ts';
import { UsageError } from '../usageError.ts';

interface PanelsOptions {
  room?: string;
  dataDir?: string;
  json?: boolean;
}

const keysIn = ({ dataDir }: PanelsOptions): Keys => new Keys(new DataFolder(dataDir).keys);

function list(options: PanelsOptions): void {
  const panels = keysIn(options)
    .list()
    .map(({ id, name, level, room, createdAt }) => {
      return { id, name, level, room, created: new Date(createdAt).toISOString() };
    });
  if (options.json) return console.log(JSON.stringify(panels));
  if (panels.length === 0) return console.log('No panel is paired. Run "roomdeck pair".');
  const width = Math.max(4, ...panels.map(({ room }) => room?.length ?? 0));
  console.log(`ID        LEVEL  ${'ROOM'.padEnd(width)}  PAIRED      NAME`);
  for (const { id, name, level, room, created } of panels) {
    console.log([id, level, (room ?? 'all').padEnd(width), created.slice(0, 10), name].join('  '));
  }
}

async function revoke(name: string, options: PanelsOptions): Promise<void> {
  const keys = keysIn(options);
  const matches = (key: Key): boolean =>
    [key.name, key.id].includes(name) && (options.room ?? key.room) === key.room;
  const found = keys.list().filter(matches);
  if (new Set(found.map((key) => key.room)).size > 1) {
    throw new UsageError('Several rooms have a panel of that name, so add --room or give its id.');
  }
  const ended = await keys.revoke(matches).catch(({ cause }: Error) => {
    // What this process remembers is of no use to the gateway.
    throw new UsageError(
      `The key still works. ${(cause as Error).message} Settings on a panel can end it meanwhile.`,
    );
  });
  if (ended.length === 0) {
    throw new UsageError(
      `No panel is called ${JSON.stringify(name)}; "roomdeck panels list" shows them.`,
    );
  }
  // A running gateway has read the change by then, so a script can rely on it.
  await sleep(3 * KEY_CHECK_MS);
  for (const key of ended) console.log(`Revoked ${key.name} (${key.id}).`);
}

export function panelsCommand(): Command {
  const panels = new Command('panels').description('list and revoke keys');
  panels
    .command('list')
    .description('show every key')
    .addOption(dataDirOption())
    .option('--json', 'print JSON')
    .action(list);
  panels
    .command('revoke')
    .description('end a key, at once')
    .argument('<name>', 'its name or id')
    .option('--room <id>', 'which room, if several have that name')
    .addOption(dataDirOption())
    .action(revoke);
  return panels;
}
