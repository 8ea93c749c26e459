import type { CellCode, FileRejection, RowRejection } from '../../contacts/rejections.ts';
import { printable } from '../../room/printable.ts';

const AS_TEXT = 'Format the column as text, type the value again and save.';

const SAVE_AS = 'Save or export the contacts as CSV, vCard (.vcf) or Excel (.xlsx).';
const NAME_COLUMNS = 'Or say what a column holds, as in --column "#1=name" --column "#2=phone".';

const plainCauses = {
  tooLarge: 'The file is over 10 MB. Split it.',
  tooManyRows: 'The file has over 20,000 rows. Split it.',
  tooLargeUnpacked: 'The file unpacks to over 10 MB. Split it, or save it as "CSV UTF-8".',
  tooManyColumns: 'The file has over 500 columns. Remove those that are not needed.',
  empty: 'The file is empty.',
  notText: `The file is binary data in an unknown format. ${SAVE_AS}`,
  xml:
    'The file is XML. Only the video system reads XML, and only its own export: on the panel, open ' +
    `Settings, Directory, Files and choose "Import XML". Otherwise: ${SAVE_AS}`,
  encrypted: 'The file is an Office file with a password. Save a copy without the password.',
  damaged: 'The workbook (.xlsx) or ZIP file is damaged or incomplete. Save or copy it again.',
  noHeader:
    'No header row was found. Add one with "name" and at least one of "sip", "h323", "phone" ' +
    `and "email", separated by commas, semicolons or tabs. ${NAME_COLUMNS}`,
  noNameColumn: `No column holds the names. Give one the title "name". ${NAME_COLUMNS}`,
  noAddressColumn: `No column holds addresses. Give one the title "sip", "h323", "phone" or "email". ${NAME_COLUMNS}`,
  brokenCard:
    'The card lacks its BEGIN:VCARD or END:VCARD line, so it may be cut off. Export it again.',
  unknownEncoding:
    'The encoding is mixed, or neither Unicode nor Windows-1252. Save as "CSV UTF-8".',
  brokenQuote: 'A quote (") is not closed at the end of its cell. Close it or remove it.',
  noName: 'The row has no name.',
  noAddress: 'The row has no SIP or H.323 address, phone number or email address.',
  extraCells: 'The row has more cells than the header. Quote any value that holds the separator.',
};

const cellCauses: Record<CellCode, string> = {
  mangledNumber: `was rewritten as a number by a spreadsheet, and may have lost digits. ${AS_TEXT}`,
  date: `is a date. A spreadsheet may have made it from a number. ${AS_TEXT}`,
  lostLetters:
    'has "?" where the export lost a letter. Export the file again as UTF-8: in PowerShell with ' +
    'Export-Csv -Encoding UTF8, and in Excel as "CSV UTF-8".',
  unclearNumbers: 'could be one number or several. Write each in full, with ":::" between them.',
  spreadsheetError: `is a spreadsheet's error message. ${AS_TEXT}`,
  garbled: 'holds garbled characters. Type it again, and save as "CSV UTF-8".',
  tooLong: 'is over 1,000 characters.',
  badAddress: 'is not one address. Remove the spaces, or put ":::" between addresses.',
  badPhone: 'is not a phone number.',
  badEmail: 'is not an email address.',
  badFavourite: 'is neither yes nor no.',
};

function causeOf(problem: FileRejection | RowRejection): string {
  if ('value' in problem) {
    const { value, column, code } = problem;
    return `"${printable(value)}" in column "${printable(column)}" ${cellCauses[code]}`;
  }
  switch (problem.code) {
    case 'repeatedColumn':
      return `Column "${printable(problem.column)}" repeats an earlier one. Remove one of them. ${NAME_COLUMNS}`;
    case 'otherFormat':
      return `The file's format is ${problem.format}, which cannot be imported. ${SAVE_AS}`;
    case 'unknownColumn':
      return `The file has no column "${printable(problem.column)}". Give --column a title, or "#" and a position.`;
    case 'unknownSheet':
      return `The file has no sheet "${printable(problem.sheet)}" with anything on it.`;
    case 'differs':
      return `"${printable(problem.name)}" is on the device with some other addresses. Edit or delete it there.`;
    case 'refused':
      return `The device refused "${printable(problem.name)}": ${printable(problem.reason, 200)}`;
    default:
      return plainCauses[problem.code];
  }
}

/** The problem in English, safe to print on a terminal. */
export function describeRejection(problem: FileRejection | RowRejection): string {
  return ('line' in problem ? `Line ${problem.line}: ` : '') + causeOf(problem);
}
