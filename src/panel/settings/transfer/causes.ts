import {
  ContactsFileError,
  type FileRejection,
  type RowRejection,
} from '../../../contacts/rejections.ts';
import { quoted } from '../../text/format.ts';
import { s } from '../../text/staff.ts';

/** What is wrong with a file or a row, and what to do about it. */
export function describeFileRejection(problem: FileRejection | RowRejection): string {
  if ('value' in problem) {
    const { column, value, code } = problem;
    return s.csv.cell(quoted(column), quoted(value), s.csv.cellCauses[code]);
  }
  if ('name' in problem) return s.csv[problem.code](quoted(problem.name));
  if (problem.code === 'repeatedColumn') return s.csv.repeatedColumn(quoted(problem.column));
  if (problem.code === 'otherFormat') return s.csv.otherFormat(problem.format);
  // The panel offers only the columns and sheets that the file has.
  if (problem.code === 'unknownColumn' || problem.code === 'unknownSheet') return s.csv.unreadable;
  return s.csv.causes[problem.code];
}

export function whyUnreadable(error: unknown): string {
  if (!(error instanceof ContactsFileError)) return s.csv.unreadable;
  const { problem } = error;
  return 'line' in problem
    ? s.csv.atLine(problem.line, describeFileRejection(problem))
    : describeFileRejection(problem);
}
