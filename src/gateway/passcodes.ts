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

function clean(value: unknown, services: JoinService[]): unknown {
  if (typeof value === 'string') {
    // The form of a service's address, which the panel fills in.
    const isForm = services.some(({ address }) => address === value);
    return isForm ? value : textWithoutSecrets(value, services);
  }
  if (Array.isArray(value)) return value.map((item) => clean(item, services));
  if (typeof value !== 'object' || value === null) return value;

  // Where a record has an address, even a short number's tones are known for what they are.
  const { address } = value as { address?: unknown };
  const dialled = typeof address === 'string' && !address.includes('{id}') ? address : '';
  const fields = Object.entries(value).map(([name, item]: [string, unknown]) => {
    if (typeof item !== 'string') return [name, clean(item, services)];
    if (RECORD_ID.test(name)) return [name, item];
    if (PASSCODE_FIELD.test(name)) return [name, ''];
    if (dialled && item === dialled) return [name, clean(withoutSecrets(item, services), services)];
    const isName = dialled && PARTY_NAME.test(name);
    return [name, clean(isName ? nameWithoutSecrets(item, dialled, services) : item, services)];
  });
  return Object.fromEntries(fields);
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
