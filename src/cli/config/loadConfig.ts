import { dirname, resolve } from 'node:path';
import { ROOM_ID, type RoomConfig } from '../../gateway/room/config.ts';
import { UsageError } from '../usageError.ts';
import { readRoom } from './readRoom.ts';
import { readText } from './readText.ts';
import { configSchema } from './schema.ts';
import { parseSource, type Path } from './source.ts';
import { unknownKeys } from './unknownKeys.ts';

type Report = (path: Path, message: string) => void;

const LIST_ROOMS = 'List the rooms under "rooms:", each starting like "- id: boardroom".';

function isMapping(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function roomEntries(file: unknown, report: Report): unknown[] {
  const top = isMapping(file) ? file : {};
  const strangers = unknownKeys(top, Object.keys(configSchema.entries));
  for (const { key, message } of strangers) report([key], message);
  const rooms = top[strangers.find(({ meant }) => meant === 'rooms')?.key ?? 'rooms'];
  if (Array.isArray(rooms) && rooms.length > 0) return rooms;
  report(['rooms'], `There is no list of rooms. ${LIST_ROOMS}`);
  return [];
}

/** Reads `roomdeck.yaml`, or throws a `UsageError` with a line for each of its mistakes. */
export async function loadConfig(
  file: string,
  env: NodeJS.ProcessEnv,
): Promise<{ rooms: RoomConfig[] }> {
  const { value, mistakes, lineOf } = parseSource(await readText(file));
  const report: Report = (path, message) => mistakes.push({ line: lineOf(path), message });
  const folder = dirname(resolve(file));
  const rooms: RoomConfig[] = [];
  // Ids name files, and some file systems ignore case.
  const idLines = new Map<string, number>();

  for (const [place, entry] of (value === undefined ? [] : roomEntries(value, report)).entries()) {
    const reportKey = (key: string, message: string): void =>
      report(['rooms', place, key], message);
    if (!isMapping(entry)) {
      report(['rooms', place], `This is not a room. ${LIST_ROOMS}`);
      continue;
    }
    if (typeof entry.id === 'string' && ROOM_ID.test(entry.id)) {
      const taken = idLines.get(entry.id.toLowerCase());
      if (taken) {
        const clash = `The id "${entry.id}" is already used on line ${taken}`;
        reportKey('id', `${clash} (case does not count). Give each room its own.`);
      } else idLines.set(entry.id.toLowerCase(), lineOf(['rooms', place, 'id']));
    }
    const room = await readRoom(entry, { env, folder, report: reportKey });
    if (room) rooms.push(room);
  }

  if (mistakes.length === 0) return { rooms };
  const lines = mistakes
    .toSorted((a, b) => a.line - b.line)
    .map(({ line, message }) => `${file}, line ${line}: ${message}`);
  throw new UsageError(lines.join('\n'));
}
