import * as v from 'valibot';
import { DEFAULT_POLL_MS, MAX_POLL_MS, MIN_POLL_MS } from '../../gateway/room/config.ts';
import { joinServices } from '../../room/options.ts';
import { controlKeys, mqttSchema } from './controlsSchema.ts';
import { choice, id, oneLine, passwordKeys, path, text } from './fields.ts';

const pollFix = `Write a whole number from ${MIN_POLL_MS} to ${MAX_POLL_MS}, without a unit.`;

const sshFix = 'Write true for port 22, a port from 1 to 65535, or false.';
const sshPort = v.pipe(
  v.number(sshFix),
  v.integer(sshFix),
  v.minValue(1, sshFix),
  v.maxValue(65_535, sshFix),
);

const roomKeys = v.strictObject({
  id: id('Names the room in links and commands. Unique, whatever its case.'),
  name: v.optional(oneLine('Shown on the panel. Default: the name of the device.')),
  device: text(
    'Write HOST, HOST:PORT or https://HOST/, with an IPv6 address in quotes.',
    'The address of the device: HOST, HOST:PORT or https://HOST/.',
  ),
  user: v.optional(oneLine('The account on the device.'), 'admin'),
  ...passwordKeys,
  tls: v.optional(
    choice(['pinned', 'ca', 'unverified'], "How the device's certificate is checked."),
    'pinned',
  ),
  caFile: v.optional(path('With "tls: ca": the authorities to trust, as PEM')),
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
  ssh: v.optional(
    v.pipe(
      v.union([v.boolean(), sshPort], sshFix),
      v.description("Also uses the device's command line over SSH: true for port 22, or a port."),
    ),
  ),
  hostKey: v.optional(
    text(
      'Write "SHA256:" and 43 characters, as "roomdeck doctor --ssh" prints them.',
      'With "ssh": the fingerprint of the host key to accept. Default: the first one seen.',
      /^SHA256:[A-Za-z\d+/]{43}$/,
    ),
  ),
  joinServices: v.optional(joinServices),
  ...controlKeys,
});

export const roomSchema = v.pipe(roomKeys, v.title('room'));

export type RoomEntry = v.InferOutput<typeof roomSchema>;

export const configSchema = v.pipe(
  v.strictObject({
    $schema: v.optional(v.pipe(v.string(), v.description('For editors. Roomdeck ignores it.'))),
    mqtt: v.optional(mqttSchema),
    rooms: v.pipe(v.array(roomSchema), v.minLength(1)),
  }),
  v.title('Roomdeck configuration'),
);
