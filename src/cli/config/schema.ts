// Each message says what to write, and never repeats the value, which could be a password.
import * as v from 'valibot';
import { DEFAULT_POLL_MS, MAX_POLL_MS, MIN_POLL_MS, ROOM_ID } from '../../gateway/room/config.ts';

function text(fix: string, description: string, pattern?: RegExp): v.GenericSchema<string> {
  // The schema's editors do not all know `\p`, so one line is spelt as "no line break".
  const oneLine = /^[^\n\r]*\S[^\n\r]*$/;
  return v.pipe(v.string(fix), v.regex(pattern ?? oneLine, fix), v.description(description));
}

const pollFix = `Write a whole number from ${MIN_POLL_MS} to ${MAX_POLL_MS}, without a unit.`;

export const roomSchema = v.strictObject({
  id: text(
    'Write 1 to 63 letters, digits, "-" or "_", starting with a letter or digit.',
    'Names the room in links and commands. Unique, whatever its case.',
    // JSON Schema has no flag for ignoring case.
    new RegExp(ROOM_ID.source.replaceAll('a-z', 'a-zA-Z')),
  ),
  name: v.optional(
    text('Write one line of text.', 'Shown on the panel. Default: the name of the device.'),
  ),
  device: text(
    'Write HOST, HOST:PORT or https://HOST/, with an IPv6 address in quotes.',
    'The address of the device: HOST, HOST:PORT or https://HOST/.',
  ),
  user: v.optional(text('Write one line of text.', 'The account on the device.'), 'admin'),
  passwordEnv: v.optional(
    text(
      'Write the name of an environment variable, such as ROOM_PASSWORD, without "$".',
      'The environment variable that holds the password.',
      /^[A-Za-z_]\w*$/,
    ),
  ),
  passwordFile: v.optional(
    text('Write the path of a file.', 'The file that holds the password, relative to this file.'),
  ),
  tls: v.optional(
    v.pipe(
      v.picklist(['pinned', 'ca', 'unverified'], 'Write pinned, ca or unverified.'),
      v.description("How the device's certificate is checked."),
    ),
    'pinned',
  ),
  caFile: v.optional(
    text(
      'Write the path of a file.',
      'With "tls: ca": the authorities to trust, as PEM, relative to this file.',
    ),
  ),
  fingerprint: v.optional(
    text(
      'Write the 64 hex digits of a SHA-256 fingerprint, as "roomdeck doctor" prints them.',
      'With "tls: pinned": the SHA-256 fingerprint to accept. Default: the first one seen.',
      /^(?:[\dA-Fa-f]{2}:?){31}[\dA-Fa-f]{2}$/,
    ),
  ),
  pollMs: v.optional(
    v.pipe(
      v.number(pollFix),
      v.integer(pollFix),
      v.minValue(MIN_POLL_MS, pollFix),
      v.maxValue(MAX_POLL_MS, pollFix),
      v.description('How often mute, volume and calls are read, in milliseconds.'),
    ),
    DEFAULT_POLL_MS,
  ),
});

export type RoomEntry = v.InferOutput<typeof roomSchema>;

export const configSchema = v.pipe(
  v.strictObject({
    $schema: v.optional(v.pipe(v.string(), v.description('For editors. Roomdeck ignores it.'))),
    rooms: v.pipe(v.array(roomSchema), v.minLength(1)),
  }),
  v.title('Roomdeck configuration'),
);
