import { Command } from 'commander';
import { adviceFor } from '../../gateway/advice.ts';
import { sshAdviceFor } from '../../gateway/ssh/advice.ts';
import { DataFolder, hostKeyName } from '../../gateway/storage/dataFolder.ts';
import {
  parseAddress,
  readFingerprint,
  readHostKey,
  sshAddress,
} from '../../videoos/node/index.ts';
import { chooseRoom } from '../chooseRoom.ts';
import { dataDirOption, sshOption } from '../options.ts';
import { UsageError } from '../usageError.ts';

interface TrustOptions {
  room?: string;
  device?: string;
  ssh?: number;
  fingerprint?: string[];
  dataDir?: string;
}

/** A certificate or host key that the device offers now. */
interface Offer {
  /** Such as `certificate of HOST:PORT`. */
  title: string;
  pinName: string;
  fingerprint: string;
}

/** A certificate's digits can be spelt in several ways. A host key's letters keep their case. */
function normalised(fingerprint: string): string {
  const bare = fingerprint.replace(/^\s*SHA256:|[:=\s]/gi, '');
  return /^[\da-f]{64}$/i.test(bare) ? bare.toUpperCase() : bare;
}

function targetOf(options: TrustOptions, folder: DataFolder): { device: string; ssh?: number } {
  const { rooms } = folder.served.value;
  if (!options.device && rooms.length === 0) {
    throw new UsageError(
      `No gateway has used ${folder.path}, so give its --data-dir, or --device.`,
    );
  }
  const { label } = parseAddress(options.device ?? chooseRoom(rooms, options.room).device);
  const served = rooms.find((room) => room.device === label && room.ssh);
  return { device: label, ssh: options.ssh ?? served?.ssh };
}

async function certificateOffer(device: string): Promise<Offer> {
  const fingerprint = await readFingerprint(device).catch((error: unknown) => {
    throw new UsageError(adviceFor(error, device));
  });
  return { title: `certificate of ${device}`, pinName: device, fingerprint };
}

async function hostKeyOffer(device: string, port: number): Promise<Offer> {
  const address = sshAddress(parseAddress(device), port);
  const fingerprint = await readHostKey(device, port);
  return { title: `SSH host key of ${address.label}`, pinName: hostKeyName(address), fingerprint };
}

async function trust(options: TrustOptions): Promise<void> {
  const folder = new DataFolder(options.dataDir);
  const { device, ssh } = targetOf(options, folder);
  const offers = [await certificateOffer(device)];
  try {
    if (ssh) offers.push(await hostKeyOffer(device, ssh));
  } catch (error) {
    if (options.ssh) throw new UsageError(sshAdviceFor(error));
    // A device that was reset has its SSH off, and its new certificate is needed all the same.
    console.error(`The host key was not read. ${sshAdviceFor(error)}`);
  }

  const given = options.fingerprint?.map(normalised);
  const offered = offers.map(({ fingerprint }) => fingerprint);
  if (given?.some((one) => !offered.map(normalised).includes(one))) {
    throw new UsageError(
      `${device} offers ${offered.join(' and ')}, not the fingerprint given, so nothing changed.`,
    );
  }
  for (const { title, pinName, fingerprint } of offers) {
    const before = folder.pins.value.pins[pinName];
    if (before === fingerprint) {
      console.log(`The ${title} is already trusted: ${fingerprint}`);
    } else if (given && !given.includes(normalised(fingerprint))) {
      console.log(`Left the ${title} as it was. To trust it, add --fingerprint ${fingerprint}`);
    } else {
      await folder.pins.update(({ pins }) => ({ pins: { ...pins, [pinName]: fingerprint } }));
      console.log(
        `Now trusting the ${title}.\n  Before: ${before ?? 'none'}\n  Now:    ${fingerprint}`,
      );
    }
  }
}

export function trustCommand(): Command {
  return new Command('trust')
    .description('accept the certificate and the SSH host key that a device offers now')
    .option('--room <id>', 'which room, if there are several')
    .option('--device <host>', 'a device that no gateway has served yet')
    .addOption(sshOption("read the host key too; default: as in the gateway's room"))
    .option('--fingerprint <sha256...>', 'accept only these, and only if the device offers them')
    .addOption(dataDirOption())
    .action(trust);
}
