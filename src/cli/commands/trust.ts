import { Command } from 'commander';
import { adviceFor } from '../../gateway/advice.ts';
import { DataFolder } from '../../gateway/store/dataFolder.ts';
import { parseAddress, readFingerprint } from '../../videoos/node/index.ts';
import { chooseRoom } from '../chooseRoom.ts';
import { dataDirOption } from '../options.ts';
import { UsageError } from '../usageError.ts';

interface TrustOptions {
  room?: string;
  device?: string;
  fingerprint?: string;
  dataDir?: string;
}

const digits = (fingerprint: string): string => fingerprint.replace(/[:\s]/g, '').toUpperCase();

async function trust(options: TrustOptions): Promise<void> {
  const folder = new DataFolder(options.dataDir);
  const { rooms } = folder.served.value;
  if (!options.device && rooms.length === 0) {
    throw new UsageError(
      `No gateway has used ${folder.path}, so give its --data-dir, or --device.`,
    );
  }
  const { label } = parseAddress(options.device ?? chooseRoom(rooms, options.room).device);
  const offered = await readFingerprint(label).catch((error: unknown) => {
    throw new UsageError(adviceFor(error, label));
  });
  if (options.fingerprint && digits(options.fingerprint) !== digits(offered)) {
    throw new UsageError(
      `${label} offers ${offered}, not the fingerprint given, so nothing changed.`,
    );
  }
  const before = folder.pins.value.pins[label];
  if (before === offered) {
    return console.log(`The certificate of ${label} is already trusted: ${offered}`);
  }
  await folder.pins.update(({ pins }) => ({ pins: { ...pins, [label]: offered } }));
  console.log(
    `Now trusting the certificate of ${label}.\n  Before: ${before ?? 'none'}\n  Now:    ${offered}`,
  );
}

export function trustCommand(): Command {
  return new Command('trust')
    .description('accept the certificate that a device offers now')
    .option('--room <id>', 'which room, if there are several')
    .option('--device <host>', 'a device that no gateway has served yet')
    .option('--fingerprint <sha256>', 'accept it only if it has this fingerprint')
    .addOption(dataDirOption())
    .action(trust);
}
