// The keys for displays, controls, rules and MQTT. A title names the object in messages.
import * as v from 'valibot';
import { RULE_EVENTS } from '../../gateway/actions/config.ts';
import { CONTROL_ICONS } from '../../room/controls.ts';
import { choice, flag, id, oneLine, passwordKeys, path, text, variable } from './fields.ts';

type Keys<Entries extends v.ObjectEntries> = v.StrictObjectSchema<Entries, string>;

function keys<Entries extends v.ObjectEntries>(
  title: string,
  example: string,
  entries: Entries,
): v.GenericSchema<v.InferInput<Keys<Entries>>, v.InferOutput<Keys<Entries>>> {
  return v.pipe(v.strictObject(entries, `Write a ${title} like { ${example} }.`), v.title(title));
}

const LIST = 'Write a list, with "- " before each item.';
const name = v.optional(oneLine('Shown on the panel. Default: the id.'));
const payload = (description: string): v.GenericSchema<string> =>
  v.pipe(v.string('Write text. Put JSON in single quotes.'), v.description(description));

const secretFix = 'Write text, { env: VARIABLE } or { file: PATH }.';
const secret = v.union(
  [
    text(secretFix, 'The value itself.'),
    v.strictObject({ env: variable('The environment variable that holds the value.') }, secretFix),
    v.strictObject({ file: path('The file that holds the value') }, secretFix),
  ],
  secretFix,
);
export type Secret = v.InferOutput<typeof secret>;

const display = keys('display', 'id: projector, pjlink: 192.0.2.20', {
  id: id('Names the display in steps.'),
  name,
  pjlink: text('Write HOST or HOST:PORT.', 'The address of the display. Default port: 4352.'),
  ...passwordKeys,
});

export const stepEntries = {
  display: v.optional(
    keys('display step', 'id: projector, power: on', {
      id: id("One of this room's displays."),
      power: v.optional(choice(['on', 'off'], 'Turns the display on or off.')),
      input: v.optional(
        text(
          'Write the two digits of a PJLink input, such as "32". The manual of the display lists them.',
          'The PJLink input. It is chosen once the display is on.',
          /^[1-5][1-9]$/,
        ),
      ),
    }),
  ),
  http: v.optional(
    keys('web request', 'method: POST, url: "http://192.0.2.30/scene"', {
      method: v.optional(
        choice(['GET', 'POST', 'PUT', 'PATCH', 'DELETE'], 'Default: POST with a body, else GET.'),
      ),
      url: secret,
      headers: v.optional(v.record(v.string(), secret, 'Write "name: value" for each header.')),
      body: v.optional(payload('Sent as it is.')),
    }),
  ),
  tcp: v.optional(
    keys('TCP step', 'address: "192.0.2.40:4999", send: "ON\\r"', {
      address: text('Write HOST:PORT.', 'HOST:PORT.'),
      send: v.pipe(
        payload('In double quotes, \\r is a carriage return and \\x02 is the byte 2.'),
        v.minLength(1, 'Write the text to send.'),
      ),
      encoding: v.optional(
        choice(['utf8', 'latin1'], 'With latin1, \\x80 to \\xFF are sent as single bytes.'),
        'utf8',
      ),
    }),
  ),
  mqtt: v.optional(
    keys('message', 'topic: boardroom/sign, payload: busy', {
      topic: text('Write a topic without "+" or "#".', 'The topic.', /^[^+#\n\r]{1,1000}$/),
      payload: payload('Sent as it is.'),
      retain: v.optional(flag('Whether the broker keeps the message.'), false),
    }),
  ),
  scene: v.optional(text('Write the name of a scene.', 'A scene that was saved on the panel.')),
};

export const stepSchema = keys('step', 'scene: Presentation', {
  name: v.optional(oneLine('What the panel calls the step if it fails, such as "Lights".')),
  ...stepEntries,
});

const control = keys('control', 'id: present, do: [{ scene: Presentation }]', {
  id: id('Names the control in rules and requests.'),
  name,
  icon: v.optional(choice(CONTROL_ICONS, 'Shown beside the name.')),
  do: v.pipe(
    v.array(stepSchema, LIST),
    v.minLength(1, 'List at least one step.'),
    v.description('The steps, in order.'),
  ),
});

const rule = keys('rule', 'when: callStarted, run: present', {
  when: choice(RULE_EVENTS, 'The event.'),
  run: text('Write the id of one control.', "One of this room's controls."),
});

export const controlKeys = {
  displays: v.optional(v.array(display, LIST)),
  controls: v.optional(v.array(control, LIST)),
  rules: v.optional(v.array(rule, LIST)),
};

export const mqttSchema = keys('broker', 'url: mqtt://broker.example.com', {
  url: text('Write mqtt://HOST or mqtts://HOST.', 'mqtt://HOST[:PORT] or mqtts://HOST[:PORT].'),
  user: v.optional(oneLine('The account on the broker.')),
  ...passwordKeys,
  caFile: v.optional(path('With mqtts: the authorities to trust, as PEM')),
  commands: v.optional(flag('Whether messages may mute, set the volume and run controls.'), false),
});
