// Parts of the file's schema. Each message says what to write, and never repeats the value, which
// could be a password.
import * as v from 'valibot';
import { ROOM_ID } from '../../gateway/room/config.ts';

export function text(fix: string, description: string, pattern?: RegExp): v.GenericSchema<string> {
  // The schema's editors do not all know `\p`, so one line is spelt as "no line break".
  const oneLine = /^[^\n\r]*\S[^\n\r]*$/;
  return v.pipe(v.string(fix), v.regex(pattern ?? oneLine, fix), v.description(description));
}

export function oneLine(description: string): v.GenericSchema<string> {
  return text('Write one line of text.', description);
}

export function id(description: string): v.GenericSchema<string> {
  return text(
    'Write 1 to 63 letters, digits, "-" or "_", starting with a letter or digit.',
    description,
    // JSON Schema has no flag for ignoring case.
    new RegExp(ROOM_ID.source.replaceAll('a-z', 'a-zA-Z')),
  );
}

export function choice<const Option extends string>(
  options: readonly Option[],
  description: string,
): v.GenericSchema<Option> {
  const fix = `Write ${options.slice(0, -1).join(', ')} or ${options.at(-1)}.`;
  return v.pipe(v.picklist(options, fix), v.description(description));
}

export function flag(description: string): v.GenericSchema<boolean> {
  return v.pipe(v.boolean('Write true or false.'), v.description(description));
}

export function variable(description: string): v.GenericSchema<string> {
  const fix = 'Write the name of an environment variable, such as ROOM_PASSWORD, without "$".';
  return text(fix, description, /^[A-Za-z_]\w*$/);
}

export function path(description: string): v.GenericSchema<string> {
  return text('Write the path of a file.', `${description}, relative to this file.`);
}

export const passwordKeys = {
  passwordEnv: v.optional(variable('The environment variable that holds the password.')),
  passwordFile: v.optional(path('The file that holds the password')),
};
