import type { MqttConfig } from '../../gateway/actions/config.ts';
import { mqttSchema } from './controlsSchema.ts';
import { endpointOf, parseUrl } from './endpoint.ts';
import type { Place } from './place.ts';
import { readValue } from './readValue.ts';
import { authoritiesFromFile, readPassword } from './secrets.ts';

const URL_FIX = 'Write mqtt://HOST or mqtts://HOST, with :PORT if it is not the usual one.';

/** Reads the top-level `mqtt`. The result counts only if nothing was reported. */
export async function readMqtt(typed: unknown, place: Place): Promise<MqttConfig | undefined> {
  const values = readValue(mqttSchema, typed, place) ?? {};
  const { user, caFile, commands = false } = values;
  const broker = await place.at('url').follow(values.url, (text) => {
    const url = parseUrl(text, /^mqtts?:\/\//i, URL_FIX);
    const tls = url.protocol === 'mqtts:';
    return { ...endpointOf(url, tls ? 8883 : 1883, URL_FIX), tls };
  });
  const password = await readPassword(values, place, "the broker's password");
  const ca = await place
    .at('caFile')
    .follow(caFile, (file) => authoritiesFromFile(file, place.reading.folder));

  if (password && !user) place.report('The broker has a password but no "user". Add one.');
  if (caFile && broker && !broker.tls) {
    place.at('caFile').report('"caFile" works only with mqtts://. Use that, or remove it.');
  }
  return broker && { ...broker, ca, user, password, commands };
}
