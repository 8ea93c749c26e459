import { EventEmitter } from 'node:events';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { SETTINGS } from '../../../src/videoos/node/ssh/commands.ts';
import { LineReader } from '../../../src/videoos/node/ssh/lineReader.ts';
import { Terminal } from '../../../src/videoos/node/ssh/terminal.ts';

const RUNS = { seed: 14, numRuns: 500 };
const sizes = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1 });
const ending = fc.constantFrom('\r\r\n', '\r\n', ' \r\r\n', '\n', '\r');
const prompt = fc.constantFrom('', '-> ', '-> -> ', '\x1b[0m-> ');

function cut(bytes, lengths) {
  const chunks = [];
  for (let at = 0; at < bytes.length; at += chunks.at(-1).length) {
    chunks.push(bytes.subarray(at, at + lengths[chunks.length % lengths.length]));
  }
  return chunks;
}

function readAll(chunks) {
  const reader = new LineReader();
  return chunks.flatMap((chunk) => reader.read(chunk));
}

afterEach(() => void vi.useRealTimers());

test('gives back the lines, however they are prompted, ended and cut', () => {
  const text = fc.constantFrom(
    'mute near on',
    'volume 7',
    'Hi, my name is : Büro 会议室 🎥',
    'a->b',
  );
  fc.assert(
    fc.property(fc.array(fc.tuple(prompt, text, ending)), sizes, (lines, lengths) => {
      const bytes = Buffer.from(lines.flat().join(''));
      expect(readAll(cut(bytes, lengths))).toEqual(lines.map(([, line]) => line));
    }),
    RUNS,
  );
});

test('reads any bytes alike in any cuts, gives only clean lines, and recovers after them', () => {
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(10, 13, 27, 32, 45, 62, 91));
  fc.assert(
    fc.property(fc.array(byte, { size: 'large' }), sizes, (noise, lengths) => {
      const bytes = Buffer.concat([Buffer.from(noise), Buffer.from('\r\nvolume 3\r\r\n')]);
      const lines = readAll(cut(bytes, lengths));
      expect(lines).toEqual(readAll([bytes]));
      expect(lines.at(-1)).toBe('volume 3');
      expect(lines.filter((line) => !/^\P{Cc}+$/u.test(line))).toEqual([]);
    }),
    RUNS,
  );
});

test('drops a line of more than 4096 bytes whole', () => {
  const lines = [4096, 4097, 3_000_000].map((length) => 'mute near on'.padStart(length));
  const bytes = Buffer.from([...lines, 'volume 1', ''].join('\r\n'));
  expect(readAll(cut(bytes, [4096]))).toEqual(['mute near on', 'volume 1']);
});

test('finds the reply to a get among echoes, old replies, events and noise', async () => {
  vi.useFakeTimers();
  const events = ['mute near on', 'volume 50', 'notification:callstatus:autoanswer yes'];
  const harmless = [...events, 'Hi, my name is : autoanswer yes', 'autoanswer yes x', ''];
  const some = (...lines) => fc.array(fc.tuple(prompt, fc.constantFrom(...lines), ending));
  const old = some(...harmless, 'autoanswer yes', 'error: late');
  await fc.assert(
    fc.asyncProperty(old, some(...harmless), sizes, async (before, between, lengths) => {
      const outputs = [
        '-> sleep\r\r\n',
        [before, '-> autoanswer get\r\r\n', between, 'autoanswer no \r\r\n-> '].flat(2).join(''),
      ];
      const shell = Object.assign(new EventEmitter(), {
        write() {
          for (const chunk of cut(Buffer.from(outputs.shift()), lengths)) shell.emit('data', chunk);
        },
      });
      const onEvent = vi.fn();
      const { signal: ended } = new AbortController();
      const terminal = new Terminal({ shell, ended, onEvent, redact: String });
      const replies = [{ line: 'sleep' }, SETTINGS.autoAnswer.get].map((one) => terminal.send(one));
      await vi.runAllTimersAsync();
      expect(await replies[1]).toBe('no');
      const sent = [...before, ...between].filter(([, line]) => events.includes(line));
      expect(onEvent).toHaveBeenCalledTimes(sent.length);
    }),
    RUNS,
  );
});
