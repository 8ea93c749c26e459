import { addressFor, takesPasscode, ZOOM, type JoinService } from './services.ts';

// No address is longer, and the patterns below are slow on a long text.
const MAX_LENGTH = 300;
const TONES =
  /^((?:\w+:)?[+\d\s().*#-]{3,}\d)(?:[,;]|[pw](?=[\dpw]))(?:ext=)?[\d*#,;pw]+(?=@|$)|,[\d*#,;]+$/i;
const ESCAPED_TONE = /%(23|2a|2c|3b)/gi;
/** As in `192.0.2.7##ID#PASSCODE`. */
const H323_PASSCODE = /(##\d+)#[\d#]+$/;
/** Zoom's connectors also have regional names. */
const ZOOM_REGION = /@(?:[\w-]+\.)*(?:zoomcrc\.com|zoom\.us|zm[a-z]{2}\.us)\b/i;

const wordsOf = (text: string): string[] => text.match(/[\p{L}\d]+/gu) ?? [];

function patternOf({ address }: JoinService): RegExp {
  const source = address
    .replace(/^(sips?|h323):/i, '')
    .replace(/[.*+?^$()|[\]\\]/g, '\\$&')
    .replace('{id}', '(?<id>[^@:]+?)')
    .replace('{passcode}', '(?<passcode>[^@]+)')
    .replace(/\{\w+\}/g, '[^@]+');
  return new RegExp(`^(?:(?:sips?|h323):)?${source}(?:[:;>].*)?$`, 'i');
}

/**
 * An address without the meeting passcode in it and the tones after it, fit for a call's title and
 * for recent calls. `services` are the room's own, which say where their addresses hold a passcode.
 */
export function withoutSecrets(address: string, services: JoinService[]): string {
  if (address.length > MAX_LENGTH) return address;
  const bare = address
    .replace(/^[^<>]*<((?:sips?|h323|tel):[^<>]+)>.*$/i, '$1')
    .replace(ESCAPED_TONE, decodeURIComponent)
    .replace(TONES, '$1')
    .replace(H323_PASSCODE, '$1');
  for (const service of [...services, ZOOM].filter(takesPasscode)) {
    const spelt = service === ZOOM ? bare.replace(ZOOM_REGION, '@zoomcrc.com') : bare;
    const id = patternOf(service).exec(spelt)?.groups?.id;
    if (id) return addressFor(service, id);
  }
  return bare;
}

/** The name that a device gives a party is often made of its address. */
export function nameWithoutSecrets(name: string, address: string, services: JoinService[]): string {
  const shown = withoutSecrets(address, services);
  const kept = wordsOf(shown);
  const secrets = wordsOf(address).filter((word) => /\d/.test(word) && !kept.includes(word));
  return wordsOf(name).some((word) => secrets.includes(word))
    ? shown
    : withoutSecrets(name, services);
}

/** The same for a party or a logged call, as the device sent it. Its other fields stay. */
export function partyWithoutSecrets<Party>(party: Party, services: JoinService[]): Party {
  const { address, name, callerId } = (party ?? {}) as Record<string, unknown>;
  const dialled = typeof address === 'string' ? address : '';
  const shown = Object.entries({ address, name, callerId }).flatMap(([field, text]) =>
    typeof text === 'string' ? [[field, nameWithoutSecrets(text, dialled, services)]] : [],
  );
  return { ...party, ...Object.fromEntries(shown) };
}
