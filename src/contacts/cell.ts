import { singleLine } from './contact.ts';

/** Between several addresses in one cell, as Google writes it. */
export const SEPARATOR = ':::';

const words = (list: string): RegExp =>
  new RegExp(
    `^[(<[]?(?:${list.trim().split(/\s+/).join('|').replaceAll('_', ' ')})[)>\\]]?$`,
    'iu',
  );

// What people and programs write for "nothing".
const NOTHING = words(`
  [\\p{Pd}./\\x5f]+ \\? #?n/a n\\.a\\.? #nv none unknown empty blank undefined tb[acd] \\\\n
  not_(?:available|applicable|set|known|listed|provided) no_(?:phone|number|e-?mail)
  k\\._?a\\.? n\\.v\\.? keine[rs]? keine_angabe unbekannt entfällt leer nicht_(?:vorhanden|bekannt)
  aucune? néant inconnue? vide s/o n/c non_(?:renseigné|communiqué|disponible)
  ningun[oa] desconocido vacío n/d s/n s/d sin_datos no_(?:tiene|aplica|disponible)
  system\\.\\w+\\[\\] microsoft\\.activedirectory\\.[\\w.]+
`);
// These also mean "nothing" in an address column, but each can be somebody's name.
const NOTHING_OR_NAME = words(`
  na nan nil null no nein non kein nc nd ka x+ [\\p{P}\\p{S}\\s]+ (?:0[\\s().-]*){4,}
  n_?/_?a(?:_\\(.*\\))? t\\.b\\.[acd]\\.? false falsch faux falso
  nothing missing pending unassigned unavailable unlisted void ohne fehlt offen sans rien nada pendiente
  (?:not|nicht|non)_\\p{L}+
  (?:no|keine?|ohne|pas_de|sans|sin)_(?:sip|h\\.?323|ip|data|info|value|video|phone|mobile|address|telefon|nummer|adresse|numéro|téléphone|número|teléfono|correo|e?-?mail)
`);

export function isEmptyName(text: string): boolean {
  return NOTHING.test(text) || /^(NULL|null|NA|NaN)$/.test(text);
}

export function isEmptyValue(text: string): boolean {
  return !text || NOTHING.test(text) || NOTHING_OR_NAME.test(text);
}

// A spreadsheet runs these as a formula, strips their leading zero, or rounds them.
const CHANGED_BY_SPREADSHEET = /^(?:[=+\-@＝＋－＠]|0\d+$|\d{12,}$)/;

function needsEscape(text: string): boolean {
  const bare = text.replace(/^'+/, '');
  return CHANGED_BY_SPREADSHEET.test(bare) || isEmptyName(bare);
}

/** Adds the apostrophe that makes a spreadsheet, and our import, keep a value as it is. */
export function escapeCell(value: string): string {
  return needsEscape(value) ? `'${value}` : value;
}

/** Undoes `escapeCell`, and `="0123"`, which is the other common way to keep a leading zero. */
export function unescapeCell(text: string): string {
  if (text.startsWith("'") && needsEscape(text)) return text.slice(1);
  return text.match(/^="([^"]*)"$/)?.[1]?.trim() ?? text;
}

/** Trims each line of a cell. Line breaks stay, because they can separate two addresses. */
export function tidyCell(cell: string): string {
  // Control characters are marked as lost letters, so that their row is reported.
  const marked = cell.replace(/[^\P{Cc}\s]/gu, '\ufffd');
  return marked
    .split(/[\r\n]/)
    .map(singleLine)
    .filter(Boolean)
    .join('\n');
}
