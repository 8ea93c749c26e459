import { Command } from 'commander';
import { replaceFile } from '../../gateway/store/replaceFile.ts';
import {
  ContactsFileError,
  exportContacts,
  importContacts,
  MAX_BYTES,
  readContacts,
  type Preview,
} from '../../room/csv/index.ts';
import * as summary from '../contacts/summary.ts';
import { transfer } from '../contacts/transfer.ts';
import { addDeviceOptions, type DeviceOptions } from '../openDevice.ts';
import { readBytes } from '../readBytes.ts';
import { UsageError } from '../usageError.ts';

type ImportOptions = DeviceOptions & { dryRun?: boolean; json?: boolean };

async function previewOf(file: string): Promise<Preview> {
  try {
    return readContacts(await readBytes(file, MAX_BYTES));
  } catch (error) {
    throw error instanceof ContactsFileError ? new UsageError(`${file}: ${error.message}`) : error;
  }
}

async function runImport(file: string, options: ImportOptions): Promise<void> {
  const print = (lines: string[]): void => {
    if (!options.json && lines.length > 0) console.log(lines.join('\n'));
  };
  const preview = await previewOf(file);
  if (preview.encoding === 'windows-1252') {
    console.error('The file was read as Windows-1252. If accents are wrong, save it as CSV UTF-8.');
  }
  if (options.dryRun) print(preview.rows.map(({ contact }) => summary.contactLine(contact)));
  print(summary.previewLines(preview));

  const result = options.dryRun
    ? undefined
    : await transfer(options, (call, hooks) => importContacts(call, preview.rows, hooks));
  print(result ? summary.resultLines(result) : ['This was a dry run: nothing was imported.']);
  if (options.json) console.log(summary.jsonReport(preview, result));
  if (preview.problems.length > 0 || result?.problems.length) process.exitCode = 1;
}

async function runExport(file: string | undefined, options: DeviceOptions): Promise<void> {
  const { csv, count, leftOut } = await transfer(options, exportContacts);
  if (file === undefined || file === '-') process.stdout.write(csv);
  else {
    await replaceFile(file, csv).catch(({ code }: NodeJS.ErrnoException) => {
      throw new UsageError(`Cannot write ${file} (${code}). Name a file in a writable folder.`);
    });
  }
  console.error(`Exported ${summary.countOf(count, 'contact')}.`);
  if (leftOut.length > 0) {
    console.error(`Left out, as groups or without an address: ${summary.listOf(leftOut)}.`);
  }
}

export function contactsCommand(): Command {
  const contacts = new Command('contacts').description("import or export a device's contacts");
  addDeviceOptions(contacts.command('import'))
    .description('add the contacts of a CSV file that the device lacks')
    .argument('<file>', 'a CSV file with a header row')
    .option('--dry-run', 'only show what the file holds; needs no device')
    .option('--json', 'print the contacts, problems and counts as JSON')
    .action(runImport);
  addDeviceOptions(contacts.command('export'))
    .description("write the device's local contacts as CSV")
    .argument('[file]', 'default: standard output')
    .action(runExport);
  return contacts;
}
