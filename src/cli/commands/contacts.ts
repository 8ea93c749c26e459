import { Command, InvalidArgumentError } from 'commander';
import { replaceFile } from '../../gateway/storage/replaceFile.ts';
import {
  ContactsFileError,
  exportContacts,
  FIELDS,
  importContacts,
  MAX_BYTES,
  readContacts,
  type Preview,
  type ReadOptions,
} from '../../contacts/index.ts';
import { describeRejection } from '../contacts/describeRejection.ts';
import * as summary from '../contacts/summary.ts';
import { transfer } from '../contacts/transfer.ts';
import { addDeviceOptions, type DeviceOptions } from '../openDevice.ts';
import { readBytes } from '../readBytes.ts';
import { UsageError } from '../usageError.ts';

type ImportOptions = DeviceOptions & {
  dryRun?: boolean;
  json?: boolean;
  column?: ReadOptions['columns'];
  sheet?: string;
};

const FIELD_NAMES = FIELDS.map(summary.fieldName).join(', ');

/** Adds one `--column TITLE=FIELD` to the earlier ones. */
function addColumn(text: string, earlier: ReadOptions['columns']): ReadOptions['columns'] {
  const [, title, name = ''] = text.match(/^(.+)=(.+)$/s) ?? [];
  const plain = name
    .toLowerCase()
    .replace(/[\s._-]/g, '')
    .replace('favorite', 'favourite');
  const field = FIELDS.find((each) => each.toLowerCase() === plain);
  if (title && field) return { ...earlier, [title.trim()]: field };
  throw new InvalidArgumentError(`Write TITLE=FIELD, where FIELD is one of: ${FIELD_NAMES}.`);
}

async function previewOf(file: string, { column, sheet }: ImportOptions): Promise<Preview> {
  try {
    return readContacts(await readBytes(file, MAX_BYTES), { columns: column, sheet });
  } catch (error) {
    if (!(error instanceof ContactsFileError)) throw error;
    const layout = error.layout ? summary.layoutLines(error.layout) : [];
    throw new UsageError([`${file}: ${describeRejection(error.problem)}`, ...layout].join('\n'));
  }
}

async function runImport(file: string, options: ImportOptions): Promise<void> {
  const print = (lines: string[]): void => {
    if (!options.json && lines.length > 0) console.log(lines.join('\n'));
  };
  const preview = await previewOf(file, options);
  for (const warning of summary.warningLines(preview)) console.error(warning);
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
    .description('add the contacts of a file that the device lacks')
    .argument('<file>', 'a CSV, vCard (.vcf) or Excel (.xlsx) file')
    .option(
      '--column <title=field>',
      `read a column, by title or as #2, as one of: ${FIELD_NAMES} (repeatable)`,
      addColumn,
    )
    .option('--sheet <name>', 'the sheet of a workbook (default: the first with known titles)')
    .option('--dry-run', 'only show what the file holds; needs no device')
    .option('--json', 'print the contacts, problems and counts as JSON')
    .action(runImport);
  addDeviceOptions(contacts.command('export'))
    .description("write the device's local contacts as CSV")
    .argument('[file]', 'default: standard output')
    .action(runExport);
  return contacts;
}
