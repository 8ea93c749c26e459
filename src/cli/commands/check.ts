import { Command } from 'commander';
import { DataFolder } from '../../gateway/storage/dataFolder.ts';
import { describeMistakes, loadConfig } from '../config/loadConfig.ts';
import { dataDirOption } from '../options.ts';
import { UsageError } from '../usageError.ts';

async function check({ config, dataDir }: { config: string; dataDir?: string }): Promise<void> {
  const { rooms, missingScenes } = await loadConfig(config, process.env, new DataFolder(dataDir));
  const notes = describeMistakes(config, missingScenes).join('\n');
  if (missingScenes.some(({ noneSaved }) => !noneSaved)) throw new UsageError(notes);
  if (notes) console.error(notes);
  const count = rooms.length === 1 ? '1 room' : `${rooms.length} rooms`;
  console.log(`${config} is valid: ${count}.${notes && ' Its scenes are not saved yet.'}`);
}

export function checkCommand(): Command {
  return new Command('check')
    .description('find the mistakes in a configuration file, without connecting to anything')
    .requiredOption('--config <file>', 'the YAML file')
    .addOption(dataDirOption())
    .action(check);
}
