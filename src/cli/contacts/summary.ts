import { describeProblem } from '../../room/csv/index.ts';
import type { Contact, ImportResult, Preview, RowProblem } from '../../room/csv/index.ts';
import { printable } from '../../room/printable.ts';

export function countOf(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

export function listOf(names: string[]): string {
  return names.map((name) => `"${printable(name)}"`).join(', ');
}

export function contactLine({ name, sip, h323, phone, email, favourite }: Contact): string {
  const addresses = [...sip, ...h323, ...phone, ...email].map((each) => printable(each));
  return `${favourite ? '*' : ' '} ${printable(name)}: ${addresses.join(', ')}`;
}

export function previewLines(preview: Preview): string[] {
  const { rows, problems, repeats, ignoredColumns } = preview;
  const badRows = new Set(problems.map(({ line }) => line)).size;
  return [
    ...problems.map(describeProblem),
    ignoredColumns.length > 0 && `Ignored columns: ${listOf(ignoredColumns)}.`,
    repeats.length > 0 && `Skipped ${countOf(repeats.length, 'repeated row')}.`,
    `The file has ${countOf(rows.length, 'contact')} and ${countOf(badRows, 'bad row')}.`,
  ].filter((line) => line !== false);
}

export function resultLines({ added, existing, problems }: ImportResult): string[] {
  const there = existing.toLocaleString('en');
  return [
    ...problems.map(describeProblem),
    `Added ${countOf(added, 'contact')}. Already on the device: ${there}.`,
  ];
}

/** What `--json` prints. A dry run has no `result`. */
export function jsonReport(preview: Preview, result?: ImportResult): string {
  const explained = (problem: RowProblem): object => ({
    ...problem,
    message: describeProblem(problem),
  });
  const report = {
    contacts: preview.rows.map(({ contact }) => contact),
    repeats: preview.repeats,
    ignoredColumns: preview.ignoredColumns,
    ...result,
    problems: [...preview.problems, ...(result?.problems ?? [])].map(explained),
  };
  return JSON.stringify(report, null, 2);
}
