import * as v from 'valibot';
import type { RoomConfig } from '../../gateway/room/config.ts';
import { InvalidArgumentError, parseAddress } from '../../videoos/node/index.ts';
import { UsageError } from '../usageError.ts';
import { roomSchema, type RoomEntry } from './schema.ts';
import { authoritiesFromFile, passwordFromEnv, passwordFromFile } from './secrets.ts';
import { unknownKeys } from './unknownKeys.ts';

export interface RoomContext {
  env: NodeJS.ProcessEnv;
  /** Where relative paths start. */
  folder: string;
  /** Notes a mistake at one of the room's keys. */
  report(key: string, message: string): void;
}

const KEYS = Object.keys(roomSchema.entries) as (keyof RoomEntry)[];

/** The values that are right. The rest are reported, so that one run finds every mistake. */
function validValues(entry: Record<string, unknown>, { report }: RoomContext): Partial<RoomEntry> {
  const values = KEYS.flatMap((key) => {
    const typed = entry[key];
    const numeric = key === 'pollMs' && typeof typed === 'string' && /^\d+$/.test(typed);
    const result = v.safeParse(roomSchema.entries[key], numeric ? Number(typed) : typed);
    if (result.success) return [[key, result.output]];
    const fault = typed ? 'is not valid' : 'is empty';
    if (key in entry) report(key, `"${key}" ${fault}. ${result.issues[0].message}`);
    return [];
  });
  return Object.fromEntries(values);
}

function checkKeys(entry: Record<string, unknown>, { report }: RoomContext): void {
  const strangers = unknownKeys(entry, KEYS);
  for (const { key, message } of strangers) report(key, message);
  const has = (key: string): boolean =>
    key in entry || strangers.some(({ meant }) => meant === key);

  if (!has('id')) report('id', 'This room has no "id". Add one, such as "id: boardroom".');
  if (!has('device')) {
    report('device', 'This room has no "device". Add its address: "device: room.example.com".');
  }
  if (!has('passwordEnv') && !has('passwordFile')) {
    report('passwordEnv', 'This room has no password. Add "passwordEnv" or "passwordFile".');
  }
  if ('passwordEnv' in entry && 'passwordFile' in entry) {
    report('passwordFile', 'Both "passwordEnv" and "passwordFile" are set. Remove one.');
  }
}

/** Reads one item of `rooms`. The result counts only if nothing was reported. */
export async function readRoom(
  entry: Record<string, unknown>,
  context: RoomContext,
): Promise<RoomConfig | undefined> {
  const { env, folder, report } = context;
  checkKeys(entry, context);
  const values = validValues(entry, context);
  const { id, name, device, user, tls: mode, fingerprint, pollMs } = values;

  async function follow<T>(
    key: Exclude<keyof RoomEntry, 'pollMs'>,
    read: (value: string) => T | Promise<T>,
  ): Promise<T | undefined> {
    try {
      return values[key] === undefined ? undefined : await read(values[key]);
    } catch (error) {
      if (error instanceof UsageError) report(key, `${key}: ${error.message}`);
      else if (error instanceof InvalidArgumentError) report(key, `${error.message}.`);
      else throw error;
      return undefined;
    }
  }

  await follow('device', parseAddress);
  const password =
    (await follow('passwordEnv', (variable) => passwordFromEnv(variable, env))) ??
    (await follow('passwordFile', (path) => passwordFromFile(path, folder)));
  const ca = await follow('caFile', (path) => authoritiesFromFile(path, folder));

  for (const [key, needed] of Object.entries({ caFile: 'ca', fingerprint: 'pinned' })) {
    if (key in entry && mode && mode !== needed) {
      report(key, `"${key}" works only with "tls: ${needed}". Set that, or remove it.`);
    }
  }

  if (!id || !device || !user || !password || !mode || !pollMs) return undefined;
  const tls = { mode, ...(ca && { ca }), ...(fingerprint && { pin: fingerprint }) };
  return { id, ...(name && { name }), device, user, password, tls, pollMs };
}
