// People paste the password itself after `passwordEnv` or `passwordFile`, so these errors repeat
// a value only when it has the form of a variable's name or of a path.
import { X509Certificate } from 'node:crypto';
import { resolve } from 'node:path';
import { UsageError } from '../usageError.ts';
import { readText } from './readText.ts';

const VARIABLE_NAME = /^(?:[A-Z]+|[A-Z][A-Z\d]*(?:_[A-Z\d]+)+)$/;
const FILE_NAME = /^[\w./-]*(?:\/[\w.-]+|\.[a-z]{2,8})$/;

function usable(password: string, holder: string): string {
  // Editors and `echo` end a file with a line break. Spaces may be part of the password.
  const line = password.replace(/[\r\n]+$/, '');
  if (line === '') throw new UsageError(`There is nothing in ${holder}. Put the password in it.`);
  if (!/\p{Cc}/u.test(line)) return line;
  throw new UsageError(`Put only the password in ${holder}, on one line.`);
}

export function passwordFromEnv(name: string, env: NodeJS.ProcessEnv): string {
  const holder = VARIABLE_NAME.test(name) ? `the variable ${name}` : 'this variable';
  const password = Object.hasOwn(env, name) ? env[name] : undefined;
  if (password !== undefined) return usable(password, holder);
  throw new UsageError(`Set ${holder} to the device's password. It is not set now.`);
}

export async function passwordFromFile(path: string, folder: string): Promise<string> {
  const file = resolve(folder, path);
  const holder = FILE_NAME.test(path) ? file : `this file (relative to ${folder})`;
  return usable(await readText(file, holder), holder);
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
