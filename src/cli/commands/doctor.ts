import { Command } from 'commander';
import { adviceFor } from '../../gateway/advice.ts';
import { sshAdviceFor } from '../../gateway/ssh/advice.ts';
import { DataFolder, hostKeyName } from '../../gateway/storage/dataFolder.ts';
import { StorageError } from '../../gateway/storage/storedFile.ts';
import { printable } from '../../room/printable.ts';
import { examine, type Findings } from '../doctor/examine.ts';
import type { SshExamination } from '../doctor/examineSsh.ts';
import { publicReport } from '../doctor/publicReport.ts';
import {
  InvalidArgumentError,
  NotVideoOsError,
  parseAddress,
  sshAddress,
} from '../../videoos/node/index.ts';
import { devicePassword } from '../devicePassword.ts';
import { findingsText } from '../doctor/findingsText.ts';
import { longTask } from '../longTask.ts';
import { dataDirOption, sshOption } from '../options.ts';
import { UsageError } from '../usageError.ts';

interface Options {
  device: string;
  user: string;
  ssh?: number;
  dataDir?: string;
  json?: boolean;
}

function causeOf({ failure, features }: Findings, device: string, password: string): string {
  if (failure instanceof UsageError || failure instanceof StorageError) return failure.message;
  if (failure instanceof InvalidArgumentError) return `Bad --${failure.message}.`;
  if (failure instanceof NotVideoOsError) {
    return `${device} has no VideoOS login, so check that this is the device's address.`;
  }
  if (failure) return adviceFor(failure, device, password);
  const lacking = features
    .filter(({ essential, works }) => essential && !works)
    .map(({ name, reason }) => `${name.toLowerCase()} (${reason})`);
  return `Roomdeck cannot run ${device} without ${new Intl.ListFormat('en').format(lacking)}.`;
}

/** With the gateway's stored fingerprint, if any, so that a changed host key is found here too. */
function sshExamination({ device, ssh: port, dataDir }: Options): SshExamination | undefined {
  if (!port) return undefined;
  const { pins } = new DataFolder(dataDir).pins.value;
  return { port, hostKey: pins[hostKeyName(sshAddress(parseAddress(device), port))] };
}

async function doctor(options: Options): Promise<void> {
  const { device: typed, user, json } = options;
  let device = 'The device';
  let password = '';
  let findings: Findings;
  try {
    device = parseAddress(typed).label;
    const ssh = sshExamination(options);
    password = await devicePassword(device);
    findings = await longTask('The check was interrupted.', ({ signal, show }) =>
      examine({ device, user, password, ssh, signal, onProgress: show }),
    );
  } catch (failure) {
    findings = { ready: false, failure, features: [], reads: [] };
  }
  if (json) console.log(JSON.stringify(publicReport(findings), null, 2));
  else if (findings.reads.length > 0) console.log(findingsText(device, findings));
  if (!findings.ready)
    throw new UsageError(printable(causeOf(findings, device, password), Infinity));
  if (findings.ssh?.failure) throw new UsageError(sshAdviceFor(findings.ssh.failure));
}

export function doctorCommand(): Command {
  return new Command('doctor')
    .description('check, by reads alone, whether Roomdeck will work with a device')
    .requiredOption('--device <host>', 'the device, as HOST, HOST:PORT or https://HOST/')
    .option('--user <name>', 'the account on the device', 'admin')
    .addOption(sshOption('also check the command line over SSH'))
    .addOption(dataDirOption())
    .option('--json', 'print a report without private data, fit for a public bug tracker')
    .action(doctor);
}
