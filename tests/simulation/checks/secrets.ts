import { PASSCODE, PASSWORD } from '../modelDevice.ts';
import type { Check, Evidence } from './check.ts';

/** The password and a meeting's passcode are in no reply and no log line. */
export function secretsStay({ world: { traffic }, fail }: Evidence): Check {
  function look(text: string | Buffer, where: string) {
    if (text.includes(PASSWORD)) fail(`The password is in ${where}`);
    if (text.includes(PASSCODE)) fail(`The passcode is in ${where}`);
  }
  traffic.on('answered', ({ line, reply }) => look(reply.body, `the reply to "${line}"`));
  traffic.on('logged', (line) => look(line, `the log: ${line}`));
  return {};
}
