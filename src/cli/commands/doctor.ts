import { Command } from 'commander';
import { adviceFor } from '../../gateway/advice.ts';
import { printable } from '../../room/printable.ts';
import { examine, type Findings } from '../../videoos/node/doctor/examine.ts';
import { publicReport } from '../../videoos/node/doctor/publicReport.ts';
import { InvalidArgumentError, NotVideoOsError, parseAddress } from '../../videoos/node/index.ts';
import { devicePassword } from '../devicePassword.ts';
import { findingsText } from '../doctor/findingsText.ts';
import { longTask } from '../longTask.ts';
import { UsageError } from '../usageError.ts';

interface Options {
  device: string;
  user: string;
  json?: boolean;
}

function causeOf({ failure, features }: Findings, device: string): string {
  if (failure instanceof UsageError) return failure.message;
  if (failure instanceof InvalidArgumentError) return `Bad --${failure.message}.`;
  if (failure instanceof NotVideoOsError) {
    return `${device} has no VideoOS login, so check that this is the device's address.`;
  }
  if (failure) return adviceFor(failure, device);
  const lacking = features
    .filter(({ essential, works }) => essential && !works)
    .map(({ name, reason }) => `${name.toLowerCase()} (${reason})`);
  return `Roomdeck cannot run ${device} without ${new Intl.ListFormat('en').format(lacking)}.`;
}

async function doctor({ device: typed, user, json }: Options): Promise<void> {
  let device = 'The device';
  let findings: Findings;
  try {
    device = parseAddress(typed).label;
    const password = await devicePassword(device);
    findings = await longTask('The check was interrupted.', ({ signal, show }) =>
      examine({ device, user, password, signal, onProgress: show }),
    );
  } catch (failure) {
    findings = { ready: false, failure, features: [], reads: [] };
  }
  if (json) console.log(JSON.stringify(publicReport(findings), null, 2));
  else if (findings.reads.length > 0) console.log(findingsText(device, findings));
  if (!findings.ready) throw new UsageError(printable(causeOf(findings, device), Infinity));
}

export function doctorCommand(): Command {
  return new Command('doctor')
    .description('check, by reads alone, whether Roomdeck will work with a device')
    .requiredOption('--device <host>', 'the device, as HOST, HOST:PORT or https://HOST/')
    .option('--user <name>', 'the account on the device', 'admin')
    .option('--json', 'print a report without private data, fit for a public bug tracker')
    .action(doctor);
}
