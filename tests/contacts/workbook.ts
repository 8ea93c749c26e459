import { strToU8, zipSync } from 'fflate';

export const zip = (files) =>
  Buffer.from(
    zipSync(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, strToU8(text)]))),
  );

/**
 * An xlsx file with the rows of each named sheet. A cell is text, a number, `[number, format]`, or
 * `{ xml }` with the rest of its `<c` element. A format is a pattern or a built-in one's id.
 */
export function workbook(sheets, more = {}) {
  const strings = [];
  const formats = [0];
  const cell = (value, column, row) => {
    const start = `<c r="${String.fromCharCode(65 + column)}${row + 1}"`;
    if (value.xml) return `${start} ${value.xml}</c>`;
    if (typeof value === 'string') return `${start} t="s"><v>${strings.push(value) - 1}</v></c>`;
    const [number, format = 0] = [value].flat();
    return `${start} s="${formats.push(format) - 1}"><v>${number}</v></c>`;
  };
  const row = (cells, at) =>
    `<row r="${at + 1}">${cells.map((each, column) => (each ? cell(each, column, at) : '')).join('')}</row>`;
  const parts = Object.values(sheets).map((rows, at) => [
    `xl/worksheets/s${at}.xml`,
    `<worksheet><sheetData>${rows.map(row).join('')}</sheetData></worksheet>`,
  ]);

  const names = Object.keys(sheets);
  const each = (items, write) => items.map(write).join('');
  const link = (id, type, target) =>
    `<Relationship Id="${id}" Type="x/${type}" Target="${target}"/>`;
  const idOf = (format, at) => (typeof format === 'number' ? format : 164 + at);
  const custom = (format, at) =>
    typeof format === 'number' ? '' : `<numFmt numFmtId="${164 + at}" formatCode="${format}"/>`;
  return zip({
    'xl/workbook.xml': `<workbook><sheets>${each(names, (name, at) => `<sheet name="${name}" r:id="r${at}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>
      ${each(names, (_, at) => link(`r${at}`, 'worksheet', `worksheets/s${at}.xml`))}
      ${link('a', 'sharedStrings', '/xl/text.xml')}${link('b', 'styles', 'styles.xml')}</Relationships>`,
    'xl/text.xml': `<sst>${each(strings, (text) => `<si><t>${text}</t></si>`)}</sst>`,
    'xl/styles.xml': `<styleSheet><numFmts>${each(formats, custom)}</numFmts>
      <cellXfs>${each(formats, (format, at) => `<xf numFmtId="${idOf(format, at)}"/>`)}</cellXfs></styleSheet>`,
    ...Object.fromEntries(parts),
    ...more,
  });
}
