import type { Operation } from '../../operation.ts';

// A shorter password, such as "admin", occurs in many replies, and the stars would reveal it.
const SHORTEST_MASKED = 6;

// Stars in a phone number or an id would break it, and tell whoever knows it what the password is.
const ABOUT_OTHERS =
  /^\/rest\/(conferences|calllog|calendar\/meetings|cameras\/far|system\/network|directory\/(?!\w+\/server))/;
const RECORD_ID = /^(id|href|imageLocation)$|(Id|ID|_id)$/;
/** The device's own words, in a reply about others. */
const EXPLANATION = /^(reason|error|message|detail|code)$/;

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function mapFields(record: object, change: (item: unknown, name: string) => unknown): object {
  return Object.fromEntries(
    Object.entries(record).map(([name, item]) => [name, change(item, name)]),
  );
}

/**
 * Stars out the password where a device can repeat it: in what it says about itself, in its errors
 * and in its logs. A factory password is the end of the serial number.
 */
export class PasswordMask {
  // A true private field, so that logging this object cannot print the password.
  readonly #spellings: string[];

  constructor(password: string) {
    const quoted = JSON.stringify(password).slice(1, -1);
    const spellings = [
      encodeURIComponent(password),
      quoted.replaceAll('/', '\\/'),
      quoted,
      password,
      // A host name may spell the serial number in the other case.
      ...(/^[\da-f]+$/i.test(password) ? [password.toLowerCase(), password.toUpperCase()] : []),
    ];
    this.#spellings = password.length < SHORTEST_MASKED ? [] : [...new Set(spellings)];
  }

  /** A decoded reply. One about other parties is left whole, but for the device's explanations. */
  reply(value: unknown, op: Operation): unknown {
    if (typeof value === 'string' || !ABOUT_OTHERS.test(op.path)) return this.body(value);
    if (!isRecord(value)) return value;
    return mapFields(value, (item, name) => (EXPLANATION.test(name) ? this.body(item) : item));
  }

  /** A value with every text in it masked, but for record ids. */
  body(value: unknown): unknown {
    if (typeof value === 'string') {
      return this.#spellings.reduce((text, spelling) => text.replaceAll(spelling, '******'), value);
    }
    if (Array.isArray(value)) return value.map((item) => this.body(item));
    if (!isRecord(value)) return value;
    return mapFields(value, (item, name) => {
      if (RECORD_ID.test(name)) return item;
      return this.body(name === 'serialNumber' && typeof item === 'number' ? String(item) : item);
    });
  }

  /** For the logs. Their length stays the same, so the tar file remains valid. */
  stream(): TransformStream<Uint8Array, Uint8Array> {
    const needles = this.#spellings.map((spelling) => Buffer.from(spelling));
    const overlap = Math.max(0, ...needles.map((needle) => needle.length - 1));
    let held = Buffer.alloc(0);
    return new TransformStream({
      transform(chunk, controller) {
        const bytes = Buffer.concat([held, chunk]);
        for (const needle of needles) {
          for (let at = bytes.indexOf(needle); at >= 0; at = bytes.indexOf(needle, at + 1)) {
            bytes.fill('*', at, at + needle.length);
          }
        }
        // The end may be the start of a password that the next chunk completes.
        const sure = Math.max(0, bytes.length - overlap);
        held = bytes.subarray(sure);
        if (sure > 0) controller.enqueue(bytes.subarray(0, sure));
      },
      flush: (controller) => controller.enqueue(held),
    });
  }
}
