import { InsufficientStorageError, InvalidArgumentError } from '../../../videoos/errors.ts';
import { s } from '../../text/staff.ts';
import { explain, speech } from '../../text/text.svelte.ts';

/** As `explain`, with a form's own advice for what was typed wrongly. */
export function explainInput(error: unknown, advice: string): string | undefined {
  if (error instanceof InsufficientStorageError) return s.directory.full;
  return error instanceof InvalidArgumentError ? advice : explain(error);
}

/** The text for a name that the device gave, if there is one. */
export function lookUp<Value>(table: Record<string, Value>, name = ''): Value | undefined {
  return Object.hasOwn(table, name) ? table[name] : undefined;
}

export function formatSize(bytes: number): string {
  const [unit, size] = bytes < 1e6 ? ['kilobyte', bytes / 1e3] : ['megabyte', bytes / 1e6];
  return size.toLocaleString(speech.locale, { style: 'unit', unit, maximumFractionDigits: 1 });
}
