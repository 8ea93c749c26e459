import * as v from 'valibot';
import type { RoomConfig } from '../../gateway/room/config.ts';
import { joinServices } from '../../room/options.ts';
import { DEFAULT_SSH_PORT, parseAddress } from '../../videoos/node/index.ts';
import type { Place } from './place.ts';
import { readControls } from './readControls.ts';
import { readValue } from './readValue.ts';
import { roomSchema } from './schema.ts';
import { authoritiesFromFile, readPassword } from './secrets.ts';

/** `readValue` has checked each service. This checks the list as a whole. */
function readJoinServices(listed: unknown, place: Place): Pick<RoomConfig, 'joinServices'> {
  if (!listed) return {};
  const result = v.safeParse(joinServices, listed);
  if (result.success) return { joinServices: result.output };
  for (const { path, message } of result.issues) if (!path) place.report(message);
  return {};
}

/** Reads one item of `rooms`. The result counts only if nothing was reported. */
export async function readRoom(
  entry: Record<string, unknown>,
  place: Place,
  hasBroker: boolean,
): Promise<RoomConfig | undefined> {
  const values = readValue(roomSchema, entry, place) ?? {};
  const { id, name, device, user, tls: mode, fingerprint, pollMs, hostKey } = values;

  await place.at('device').follow(device, parseAddress);
  if (!('passwordEnv' in values || 'passwordFile' in values)) {
    place.report('This room has no password. Add "passwordEnv" or "passwordFile".');
  }
  const password = await readPassword(values, place, "the device's password");
  const ca = await place
    .at('caFile')
    .follow(values.caFile, (path) => authoritiesFromFile(path, place.reading.folder));

  for (const [key, needed] of Object.entries({ caFile: 'ca', fingerprint: 'pinned' })) {
    if (key in entry && mode && mode !== needed) {
      place.at(key).report(`"${key}" works only with "tls: ${needed}". Set that, or remove it.`);
    }
  }
  if (hostKey && !('ssh' in values)) {
    place.at('hostKey').report('"hostKey" works only with "ssh: true". Set that, or remove it.');
  }
  const port = values.ssh === true ? DEFAULT_SSH_PORT : values.ssh;
  const ssh = port ? { ssh: port, ...(hostKey && { hostKey }) } : {};
  const controls = await readControls(values, place, hasBroker);
  const services = readJoinServices(values.joinServices, place.at('joinServices'));

  if (!id || !device || !user || !password || !mode || !pollMs) return undefined;
  const tls = { mode, ...(ca && { ca }), ...(fingerprint && { pin: fingerprint }) };
  return {
    id,
    ...(name && { name }),
    device,
    user,
    password,
    tls,
    pollMs,
    ...ssh,
    ...services,
    ...controls,
  };
}
