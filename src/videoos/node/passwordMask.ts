// Anything shorter, such as "admin", is all over real replies, and its mask would give it away.
const SHORTEST_MASKED = 6;

/** Stars out the password where a device repeats it. Factory ones are part of the serial number. */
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
    ];
    this.#spellings = password.length < SHORTEST_MASKED ? [] : [...new Set(spellings)];
  }

  /** A decoded reply, with every text in it masked. */
  body(value: unknown): unknown {
    if (typeof value === 'string') {
      return this.#spellings.reduce((text, spelling) => text.replaceAll(spelling, '******'), value);
    }
    if (Array.isArray(value)) return value.map((item) => this.body(item));
    if (typeof value !== 'object' || value === null) return value;
    return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, this.body(item)]));
  }

  /** For a file. Its length stays the same, so a tar of logs remains valid. */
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
