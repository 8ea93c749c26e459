import type {
  ContactRecord,
  Field,
  FileLayout,
  ImportResult,
  Preview,
  RowRejection,
} from '../../contacts/index.ts';
import { printable } from '../../room/printable.ts';
import { describeRejection } from './describeRejection.ts';

export function countOf(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

export function listOf(names: string[]): string {
  return names.map((name) => `"${printable(name)}"`).join(', ');
}

export function contactLine({ name, sip, h323, phone, email, favourite }: ContactRecord): string {
  const addresses = [...sip, ...h323, ...phone, ...email].map((each) => printable(each));
  return `${favourite ? '*' : ' '} ${printable(name)}: ${addresses.join(', ')}`;
}

/** A field as `--column` spells it, such as `first-name`. */
export function fieldName(field: Field): string {
  return field.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

/** How the file was read: its sheet, and each column that holds something. */
export function layoutLines({ columns, sheets }: FileLayout): string[] {
  const lines = columns.map(({ position, title, field, sample }) => {
    const reading = field === 'ignore' ? 'ignored' : `read as ${fieldName(field)}`;
    return `Column #${position} "${printable(title)}": ${reading} (for example "${printable(sample, 30)}")`;
  });
  const others = sheets?.names.filter((name) => name !== sheets.chosen) ?? [];
  if (!sheets || others.length === 0) return lines;
  const sheet = `Sheet "${printable(sheets.chosen)}" is used. Choose another with --sheet: ${listOf(others)}.`;
  return [sheet, ...lines];
}

/** What the user should check, because the file does not settle it. */
export function warningLines({ encoding, numericColumns }: Preview): string[] {
  return [
    encoding === 'windows-1252' &&
      'The file was read as Windows-1252. If accents are wrong, save it as UTF-8.',
    numericColumns.length > 0 &&
      `The workbook holds ${listOf(numericColumns)} as numbers, so Excel may have dropped a ` +
        'leading 0 or +. If so, format the column as text and type the numbers again.',
  ].filter((line) => line !== false);
}

export function previewLines(preview: Preview): string[] {
  const { rows, problems, repeats } = preview;
  const badRows = new Set(problems.map(({ line }) => line)).size;
  return [
    ...layoutLines(preview),
    ...problems.map(describeRejection),
    repeats.length > 0 && `Skipped ${countOf(repeats.length, 'repeated row')}.`,
    `The file has ${countOf(rows.length, 'contact')} and ${countOf(badRows, 'bad row')}.`,
  ].filter((line) => line !== false);
}

export function resultLines({ added, existing, problems }: ImportResult): string[] {
  const there = existing.toLocaleString('en');
  return [
    ...problems.map(describeRejection),
    `Added ${countOf(added, 'contact')}. Already on the device: ${there}.`,
  ];
}

/** What `--json` prints. A dry run has no `result`. */
export function jsonReport(preview: Preview, result?: ImportResult): string {
  const explained = (problem: RowRejection): object => ({
    ...problem,
    message: describeRejection(problem),
  });
  const report = {
    contacts: preview.rows.map(({ contact }) => contact),
    repeats: preview.repeats,
    ignoredColumns: preview.ignoredColumns,
    format: preview.format,
    columns: preview.columns,
    sheets: preview.sheets,
    ...result,
    problems: [...preview.problems, ...(result?.problems ?? [])].map(explained),
  };
  return JSON.stringify(report, null, 2);
}
