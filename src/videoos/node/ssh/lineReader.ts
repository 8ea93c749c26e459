import { stripVTControlCharacters } from 'node:util';

const MAX_LINE_BYTES = 4096;
const CR = 0x0d;
const LF = 0x0a;
// The prompt ends no line, so it stands before whatever comes next.
const PROMPTS = /^(\s*->)+/;

/** Turns the shell's output, cut anywhere, into whole lines. It never holds more than one. */
export class LineReader {
  readonly #line = Buffer.alloc(MAX_LINE_BYTES);
  /** Counts on past the buffer's end. Such a line is dropped whole, so no part passes for a line. */
  #length = 0;

  /** The lines that `chunk` completes, without prompts, control characters or outer spaces. */
  read(chunk: Uint8Array): string[] {
    const lines: string[] = [];
    for (const byte of chunk) {
      if (byte !== CR && byte !== LF) {
        if (this.#length < MAX_LINE_BYTES) this.#line[this.#length] = byte;
        this.#length += 1;
        continue;
      }
      const line = this.#length > 0 && this.#length <= MAX_LINE_BYTES && this.#decode();
      if (line) lines.push(line);
      this.#length = 0;
    }
    return lines;
  }

  #decode(): string {
    const text = stripVTControlCharacters(this.#line.toString('utf8', 0, this.#length));
    return text
      .replace(/\p{Cc}/gu, '')
      .replace(PROMPTS, '')
      .trim();
  }
}
