import { validateHeaderName, validateHeaderValue } from 'node:http';
import type * as v from 'valibot';
import type { Step } from '../../gateway/actions/config.ts';
import { UsageError } from '../usageError.ts';
import { stepEntries, type Secret, type stepSchema } from './controlsSchema.ts';
import { parseEndpoint, parseUrl } from './endpoint.ts';
import type { Place } from './place.ts';
import type { Valid } from './readValue.ts';
import { secretFromEnv, secretFromFile } from './secrets.ts';
import { unknownName } from './unknownKeys.ts';

type NamedEntry = Valid<v.InferOutput<typeof stepSchema>>;
type StepEntry = Omit<NamedEntry, 'name'>;
type Reader<Kind extends keyof StepEntry> = (
  values: NonNullable<StepEntry[Kind]>,
  place: Place,
  room: StepContext,
) => Promise<Step | undefined>;

export interface StepContext {
  id: string;
  displayIds: string[];
  hasBroker: boolean;
}

async function reveal(secret: Valid<Secret>, { reading }: Place, what: string): Promise<string> {
  if (typeof secret === 'string') return secret;
  if ('env' in secret) return secretFromEnv(String(secret.env), reading.env, what);
  return secretFromFile(String('file' in secret && secret.file), reading.folder, what);
}

function checkedHeader(name: string, value: string): [string, string] {
  try {
    validateHeaderName(name);
    validateHeaderValue(name, value);
    return [name.toLowerCase(), value];
  } catch {
    throw new UsageError('Use only plain letters, digits and signs in a header and its name.');
  }
}

const readers: { [Kind in keyof StepEntry]-?: Reader<Kind> } = {
  async display(values, place, { displayIds }) {
    const { id, power, input } = values;
    if (id && !displayIds.includes(id))
      place.at('id').report(unknownName('display', id, displayIds));
    if (!('power' in values || 'input' in values)) {
      place.report('This display step does nothing. Add "power" or "input".');
    }
    if (power === 'off' && input) {
      place.at('input').report('A display that is off takes no input. Remove "input".');
    }
    return id ? { kind: 'display', id, power, input } : undefined;
  },

  async http({ method, body, ...values }, place) {
    const url = await place.at('url').follow(values.url, async (secret) => {
      const fix = 'Write an address that starts with http:// or https://.';
      return parseUrl(await reveal(secret, place, 'the address'), /^https?:\/\//i, fix).href;
    });
    const headers: Record<string, string> = {};
    for (const [name, secret] of Object.entries(values.headers ?? {})) {
      await place.at('headers', name).follow(secret, async (value) => {
        const [key, text] = checkedHeader(name, await reveal(value, place, "the header's value"));
        headers[key] = text;
      });
    }
    if (!url) return undefined;
    return { kind: 'http', method: method ?? (body ? 'POST' : 'GET'), url, headers, body };
  },

  async tcp({ address, send = '', encoding = 'utf8' }, place) {
    const endpoint = await place.at('address').follow(address, parseEndpoint);
    const atSend = place.at('send');
    if (/\\[rn]$/.test(send))
      atSend.report('"\\r" and "\\n" work only in double quotes. Add them.');
    if (encoding === 'latin1' && /[\u0100-\uffff]/.test(send)) {
      atSend.report('"send" has a character that latin1 lacks. Remove "encoding".');
    }
    return endpoint && { kind: 'tcp', ...endpoint, send, encoding };
  },

  async mqtt({ topic = '', payload = '', retain = false }, place, { hasBroker }) {
    if (!hasBroker)
      place.report('This step needs a broker. Add "mqtt:" with its "url" above "rooms:".');
    // A rule could otherwise unmute, or run itself.
    if (/^roomdeck\/[^/]+\/(state$|set\/)/.test(topic)) {
      place
        .at('topic')
        .report("This topic is one of Roomdeck's own. Use another, or a scene step.");
    }
    return { kind: 'mqtt', topic, payload, retain };
  },

  async scene(typed, place, { id }) {
    const name = typed.trim();
    place.reading.scenes.push({ room: id, name, line: place.line });
    return { kind: 'scene', name };
  },
};

/** Reads one item of `do`. The result counts only if nothing was reported. */
export async function readStep(
  { name, ...entry }: NamedEntry,
  place: Place,
  room: StepContext,
): Promise<Step | undefined> {
  const kinds = Object.keys(entry) as (keyof StepEntry)[];
  const [kind, another] = kinds;
  if (!kind && !place.hasMistake) {
    place.report(`This step is empty. Add one of: ${Object.keys(stepEntries).join(', ')}.`);
  }
  if (another) place.at(another).report(`A step does one thing. Put "- " before "${another}".`);
  const values = kind && entry[kind];
  // The compiler cannot see that `kind` picks the reader and its values alike.
  const step = values ? await readers[kind](values as never, place.at(kind), room) : undefined;
  return step && name ? { ...step, label: name } : step;
}
