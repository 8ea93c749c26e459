// The one place that removes a meeting's passcode. Replies, the state, the log, MQTT messages and
// problem reports pass it on their way out, so no other code needs to know which field holds one.
import { symbols, type DestinationStream, type Logger } from 'pino';
import { nameWithoutSecrets, withoutSecrets } from '../joining/secrets.ts';
import { textWithoutSecrets } from '../joining/secretsInText.ts';
import type { JoinService } from '../joining/services.ts';

/** Clients send these back, and a calendar's id can look like `20260310.0042@example.com`. */
const RECORD_ID = /^(id|href|imageLocation)$|(?<!^caller)Id$/;
const PARTY_NAME = /name$|^callerid$/i;
const PASSCODE_FIELD = /pass(code|word)$/i;

function cleanText(text: string, services: JoinService[]): string {
  const shown = textWithoutSecrets(text, services);
  // The panel fills a service's own form in, so it needs all of it.
  return shown === text || services.some(({ address }) => address === text) ? text : shown;
}

/** Where a record has an address, even a short number's tones are known for what they are. */
function cleanParty(record: Record<string, unknown>, services: JoinService[]): void {
  const { address } = record;
  if (typeof address !== 'string' || address.includes('{id}')) return;
  record.address = withoutSecrets(address, services);
  if (record.address === address) return;
  for (const [field, name] of Object.entries(record)) {
    if (typeof name !== 'string' || !PARTY_NAME.test(field)) continue;
    record[field] = nameWithoutSecrets(name, address, services);
  }
}

function clean(value: unknown, services: JoinService[]): unknown {
  if (typeof value === 'string') return cleanText(value, services);
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map((item) => clean(item, services));
  const record: Record<string, unknown> = { ...value };
  cleanParty(record, services);
  for (const field in record) {
    const item = record[field];
    if (typeof item === 'object') record[field] = clean(item, services);
    if (typeof item !== 'string' || RECORD_ID.test(field)) continue;
    record[field] = PASSCODE_FIELD.test(field) ? '' : cleanText(item, services);
  }
  return record;
}

/** A copy of plain data without passcodes. `services` say where their addresses hold one. */
export function withoutPasscodes<Value>(value: Value, services: JoinService[]): Value {
  return clean(value, services) as Value;
}

export function jsonWithoutPasscodes(json: string, services: JoinService[]): string {
  return JSON.stringify(clean(JSON.parse(json), services));
}

/** For what belongs to no one room: the services of all, each once. */
export function servicesOf(rooms: { options: { joinServices: JoinService[] } }[]): JoinService[] {
  const all = rooms.flatMap(({ options }) => options.joinServices);
  return [...new Map(all.map((service) => [service.address, service])).values()];
}

/** Changes the logger itself, so that its children and its other users are covered too. */
export function keepPasscodesOutOf(log: Logger, services: () => JoinService[]): void {
  const holder = log as unknown as Record<typeof symbols.streamSym, DestinationStream>;
  const stream = holder[symbols.streamSym];
  holder[symbols.streamSym] = {
    write: (line) => stream.write(`${jsonWithoutPasscodes(line, services())}\n`),
  };
}
