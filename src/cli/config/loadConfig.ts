import { dirname, resolve } from 'node:path';
import { ROOM_ID, type RoomConfig } from '../../gateway/room/config.ts';
import type { DataFolder } from '../../gateway/storage/dataFolder.ts';
import { UsageError } from '../usageError.ts';
import { missingScenes, type MissingScene } from './missingScenes.ts';
import { Place, uniqueIds, type Reading } from './place.ts';
import { readMqtt } from './readMqtt.ts';
import { readRoom } from './readRoom.ts';
import { readText } from './readText.ts';
import { isMapping } from './readValue.ts';
import { configSchema } from './schema.ts';
import { parseSource, type Mistake } from './source.ts';
import { unknownKeys } from './unknownKeys.ts';

const LIST_ROOMS = 'List the rooms under "rooms:", each starting like "- id: boardroom".';

export interface Config {
  rooms: RoomConfig[];
  /** These do not stop a start, since scenes are saved and deleted on a running panel. */
  missingScenes: MissingScene[];
}

async function readRooms(file: unknown, top: Place): Promise<RoomConfig[]> {
  const entries = isMapping(file) ? file : {};
  const strangers = unknownKeys(entries, Object.keys(configSchema.entries));
  for (const { key, message } of strangers) top.at(key).report(message);
  const typedAs = (key: string): string => strangers.find(({ meant }) => meant === key)?.key ?? key;

  const hasBroker = typedAs('mqtt') in entries;
  const mqtt = 'mqtt' in entries ? await readMqtt(entries.mqtt, top.at('mqtt')) : undefined;
  const list = entries[typedAs('rooms')];
  if (!Array.isArray(list) || list.length === 0) {
    top.at('rooms').report(`There is no list of rooms. ${LIST_ROOMS}`);
    return [];
  }

  const rooms: RoomConfig[] = [];
  const checkUnique = uniqueIds('room');
  for (const [at, entry] of list.entries()) {
    const place = top.at(typedAs('rooms'), at);
    if (!isMapping(entry)) {
      place.report(`This is not a room. ${LIST_ROOMS}`);
      continue;
    }
    if (typeof entry.id === 'string' && ROOM_ID.test(entry.id))
      checkUnique(entry.id, place.at('id'));
    const room = await readRoom(entry, place, hasBroker);
    if (room) rooms.push({ ...room, ...(mqtt && { mqtt }) });
  }
  return rooms;
}

/** A line of text for each mistake, in the file's order. */
export function describeMistakes(file: string, mistakes: Mistake[]): string[] {
  const lines = mistakes
    .toSorted((a, b) => a.line - b.line)
    .map(({ line, message }) => `${file}, line ${line}: ${message}`);
  // Rooms that share a block through an anchor share its mistakes too.
  return [...new Set(lines)];
}

/**
 * Reads `roomdeck.yaml`, or throws a `UsageError` with a line for each of its mistakes. With a
 * data folder, it also looks up the scenes that steps name.
 */
export async function loadConfig(
  file: string,
  env: NodeJS.ProcessEnv,
  data?: DataFolder,
): Promise<Config> {
  const { value, mistakes, lineOf } = parseSource(await readText(file));
  const reading: Reading = { env, folder: dirname(resolve(file)), mistakes, lineOf, scenes: [] };
  const rooms = value === undefined ? [] : await readRooms(value, new Place(reading));
  const missing = data ? await missingScenes(reading.scenes, data) : [];
  if (mistakes.length === 0) return { rooms, missingScenes: missing };
  throw new UsageError(describeMistakes(file, [...mistakes, ...missing]).join('\n'));
}
