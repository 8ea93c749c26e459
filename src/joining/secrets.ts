import { addressFor, ZOOM, type JoinService } from './services.ts';

// No address is longer, and the patterns below are slow on a long text.
const MAX_LENGTH = 300;
const TONES =
  /^((?:\w+:)?[+\d\s().*#-]{3,}\d)(?:[,;]|[pw](?=[\dpw]))(?:ext=)?[\d*#,;pw]+(?=@|$)|,[\d*#,;]+$/i;
const ESCAPED_TONE = /%(23|2a|2c|3b)/gi;
/** As in `192.0.2.7##ID#PASSCODE`. */
const H323_PASSCODE = /(##\d+)[#*.]+\d[\d#*.]*$/;
/** Zoom's connectors also have regional names. */
const ZOOM_ADDRESS =
  /^(?:(?:sips?|h323):)?([^@.]*\d{3})\.[^@]+@(?:[\w-]+\.)*(?:zoomcrc\.com|zoom\.us|zm[a-z]{2}\.us)\b/i;
/** `ID.PASSCODE@` at any host. Before an IP address, where no mail goes, it may hold letters. */
const ID_AND_PASSCODE =
  /(?<![\w.])(\d{6,})(?:[.*#+]+\d[\d.*#+]*(?=@)|\.[^@]+(?=@(?:\d+(?:\.\d+){3}(?![\w.])|\[)))/;
/** These join a tenant and a meeting id with a dot, and neither is a secret. */
const TENANT_HOST = /@(?:[\w-]+\.)*(?:plcm\.vc|webex\.com|onpexip\.com)(?![\w.-])/i;
const NAMED_HOST = /@[\w.-]*[a-z]/i;
const IPV4 = /^\d+(\.\d+){3}$/;

const wordsOf = (text: string): string[] => text.match(/[\p{L}\d]+/gu) ?? [];

/** The id is a number or the passcode starts with a digit, so that `first.last@` holds none. */
const SLOTS = [
  { id: '\\d+', passcode: '[^@]+' },
  { id: '[^@:]+?', passcode: '\\d[^@]*' },
];

const patterns = new WeakMap<JoinService, RegExp[]>();

function patternsOf(service: JoinService): RegExp[] {
  const known = patterns.get(service);
  if (known) return known;
  const form = service.address.replace(/^(sips?|h323):/i, '').replace(/[.*+?^$()|[\]\\]/g, '\\$&');
  const made = SLOTS.map(({ id, passcode }) => {
    const source = form
      .replace('{id}', `(?<id>${id})`)
      .replace('{passcode}', `(?<passcode>${passcode})`);
    return new RegExp(`^(?:(?:sips?|h323):)?${source}(?:[:;>].*)?$`, 'i');
  });
  patterns.set(service, made);
  return made;
}

/** The id and the passcode in an address of this service. */
export function slotsIn(address: string, service: JoinService): { id?: string; passcode?: string } {
  const fitting = patternsOf(service).find((pattern) => pattern.test(address));
  return fitting?.exec(address)?.groups ?? {};
}

function withoutPasscode(address: string, services: JoinService[], mayGuess: boolean): string {
  for (const service of services) {
    const { id = '', passcode } = slotsIn(address, service);
    if (passcode) return addressFor(service, id);
    // Whatever stands beside the id is the service's own, such as a tenant's number.
    if (/^\d+$/.test(id)) return address;
  }
  const zoomId = ZOOM_ADDRESS.exec(address)?.[1];
  if (zoomId) return addressFor(ZOOM, zoomId);
  if (TENANT_HOST.test(address) || (!mayGuess && NAMED_HOST.test(address))) return address;
  return address.replace(ID_AND_PASSCODE, '$1');
}

/**
 * An address without the meeting passcode in it and the tones after it, fit for a call's title and
 * for recent calls. `services` are the room's own, which say where their addresses hold a passcode.
 */
export function withoutSecrets(address: string, services: JoinService[]): string {
  return cut(address, services, true);
}

/**
 * As `withoutSecrets`, for dialling again. At a host that is not known here, `100200.300@` may be
 * the whole address, and without its end it would reach someone else.
 */
export function toDialAgain(address: string, services: JoinService[]): string {
  return cut(address, services, false);
}

/** Whether `toDialAgain` may give more than this result of `withoutSecrets`. */
export const mayLackItsEnd = (shown: string): boolean =>
  /\d{6}@/.test(shown) && NAMED_HOST.test(shown);

function cut(address: string, services: JoinService[], mayGuess: boolean): string {
  if (address.length > MAX_LENGTH || !/\d/.test(address) || IPV4.test(address)) return address;
  const plain = address
    .replace(/^[^<>]*<((?:sips?|h323|tel):[^<>]+)>.*$/i, '$1')
    .replace(ESCAPED_TONE, decodeURIComponent);
  const shown = withoutPasscode(
    plain.replace(TONES, '$1').replace(H323_PASSCODE, '$1'),
    services,
    mayGuess,
  );
  return shown === plain ? address : shown;
}

/** The name that a device gives a party is often made of its address. */
export function nameWithoutSecrets(name: string, address: string, services: JoinService[]): string {
  const shown = withoutSecrets(address, services);
  if (shown === address) return name;
  const kept = wordsOf(shown);
  const secrets = wordsOf(address).filter((word) => /\d/.test(word) && !kept.includes(word));
  return wordsOf(name).some((word) => secrets.includes(word)) ? shown : name;
}
