// People paste the password itself after `passwordEnv` or `passwordFile`, so these errors repeat
// a value only when it has the form of a variable's name or of a path.
import { X509Certificate } from 'node:crypto';
import { resolve } from 'node:path';
import { UsageError } from '../usageError.ts';
import type { Place } from './place.ts';
import { readText } from './readText.ts';

const VARIABLE_NAME = /^(?:[A-Z]+|[A-Z][A-Z\d]*(?:_[A-Z\d]+)+)$/;
const FILE_NAME = /^[\w./-]*(?:\/[\w.-]+|\.[a-z]{2,8})$/;

function usable(secret: string, holder: string, what: string): string {
  // Editors and `echo` end a file with a line break. Spaces may be part of a password.
  const line = secret.replace(/[\r\n]+$/, '');
  if (line === '') throw new UsageError(`There is nothing in ${holder}. Put ${what} in it.`);
  if (!/\p{Cc}/u.test(line)) return line;
  throw new UsageError(`Put only ${what} in ${holder}, on one line.`);
}

/** `what` names the secret in errors, such as "the device's password". */
export function secretFromEnv(name: string, env: NodeJS.ProcessEnv, what: string): string {
  const holder = VARIABLE_NAME.test(name) ? `the variable ${name}` : 'this variable';
  const secret = Object.hasOwn(env, name) ? env[name] : undefined;
  if (secret !== undefined) return usable(secret, holder, what);
  throw new UsageError(`Set ${holder} to ${what}. It is not set now.`);
}

export async function secretFromFile(path: string, folder: string, what: string): Promise<string> {
  const file = resolve(folder, path);
  const holder = FILE_NAME.test(path) ? file : `this file (relative to ${folder})`;
  return usable(await readText(file, holder), holder, what);
}

/** The password that `passwordEnv` or `passwordFile` names, if either does. */
export async function readPassword(
  { passwordEnv, passwordFile }: { passwordEnv?: string; passwordFile?: string },
  place: Place,
  what: string,
): Promise<string | undefined> {
  const { env, folder } = place.reading;
  const atFile = place.at('passwordFile');
  if (passwordEnv && passwordFile) {
    atFile.report('Both "passwordEnv" and "passwordFile" are set. Remove one.');
  }
  return (
    (await place.at('passwordEnv').follow(passwordEnv, (name) => secretFromEnv(name, env, what))) ??
    atFile.follow(passwordFile, (path) => secretFromFile(path, folder, what))
  );
}

export async function authoritiesFromFile(path: string, folder: string): Promise<string> {
  const file = resolve(folder, path);
  const pem = await readText(file);
  try {
    // Node would accept any text here, and then trust nobody.
    new X509Certificate(pem);
    return pem;
  } catch {
    throw new UsageError(`${file} holds no certificate. Give a PEM file ("BEGIN CERTIFICATE").`);
  }
}
