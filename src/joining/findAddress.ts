import { isGoogleMeet, isUnder, meetAddress, meetingUrlsIn, readLink } from './links.ts';
import { TO_PLAIN_TEXT } from './plainText.ts';
import { addressFor, WEBEX, ZOOM, type JoinService } from './services.ts';
import { writtenAddresses } from './written.ts';

const ID = '(\\d(?:[ -]?\\d){8,10})(?![ -]?\\d)';
const LABELLED_ID = new RegExp(
  '(?:meeting[ -]?(?:id|number|kennnummer|nummer)|(?:id|num[eé]ro|n[uú]mero) (?:de |da |della |la ){0,2}(?:r[eé]|ri)uni|' +
    `vergader|ミーティング ?(?:id|番号)|会议(?:号| ?id)|회의 id|идентификатор)[^\\d\\n+]{0,30}\\s?${ID}`,
  'i',
);
const NAMED_ID = new RegExp(
  `\\b(zoom|webex)(?:[ -]?(?:meeting|id|number)){0,2}[ :#(-]{1,4}${ID}`,
  'i',
);
const SERVICE_NAME = /(?:^|[\s(])(zoom|webex)\b(?![.@]\w)/i;
const MEET_PIN = /\bpin ?:? ?(\d(?: ?\d){12})(?! ?\d)/i;
/** What invitations call a passcode, as part of a pattern. */
export const PASSCODE_LABEL =
  '(?:pass ?code|password|passwort|kenncode|kennwort|code secret|code d.acc[eè]s|mot de passe|' +
  'c[oó]digo de ac+es+o|contrase[nñ]a|senha|codice d.accesso|wachtwoord|toegangscode|l[oö]senkod|' +
  'kod dost[eę]pu|パスコード|密码|密碼|암호|код доступа|пароль)';
const PASSCODE = new RegExp(
  `${PASSCODE_LABEL}\\s?[:=]?\\s?(\\d{3} \\d{3}|\\d{1,10})(?![\\w@!#$%&*+=-]|[.?]\\w)` +
    // Zoom's numbers for phones end in the passcode, whatever the language.
    '|#,{2,8}\\*(\\d{1,10})#',
  'gi',
);
const OTHER_PASSWORD = /(wi-?fi|wlan|host|door|guest)[ -]?$/i;

/** For an id that stands by itself, as it does beside a link that does not hold it. */
function fromId(text: string, urls: URL[], services: JoinService[]): string | undefined {
  const pin = urls.some(isGoogleMeet) && MEET_PIN.exec(text)?.[1];
  if (pin) return meetAddress(pin.replace(/ /g, ''), services);
  const [, nameBeside, named] = NAMED_ID.exec(text) ?? [];
  const id = (named ?? LABELLED_ID.exec(text)?.[1])?.replace(/\D/g, '');
  if (!id) return undefined;
  // Where there is a link, its host says whose id this is, whatever the words claim.
  const name = nameBeside ?? (urls.length === 0 && SERVICE_NAME.exec(text)?.[1]);
  if (name) return addressFor(/zoom/i.test(name) ? ZOOM : WEBEX, id);
  for (const { hostname: host } of urls) {
    if (isUnder(host, 'zoom.us')) return addressFor(ZOOM, id);
    if (isUnder(host, 'webex.com')) return addressFor(WEBEX, id);
  }
  return undefined;
}

function passcodeIn(text: string): string | undefined {
  for (const { 1: labelled, 2: dialled, index } of text.matchAll(PASSCODE)) {
    const before = text.slice(Math.max(0, index - 8), index);
    if (!OTHER_PASSWORD.test(before)) return (labelled ?? dialled)?.replace(' ', '');
  }
  return undefined;
}

/** The id in a Zoom address that has no passcode yet. */
export function zoomIdOf(address: string): string | undefined {
  return /^(?:sip:)?(\d{9,11})@zoomcrc\.com$/i.exec(address)?.[1];
}

/** `findJoinAddress` in steps. It yields after each pass over the text, so that other work can run. */
export function* searchInvitation(
  invitation: string,
  services: JoinService[],
): Generator<void, string | undefined> {
  let text = invitation;
  for (const pass of TO_PLAIN_TEXT) {
    text = pass(text);
    yield;
  }
  const [written] = writtenAddresses(text);
  yield;
  const urls = meetingUrlsIn(text);
  yield;
  const linked = urls.map((url) => readLink(url, services)).find((meeting) => meeting?.address);
  const isReception =
    written?.replace(/^sip:/i, '').toLowerCase() === linked?.reception?.toLowerCase();
  const address =
    (isReception ? undefined : written) ?? linked?.address ?? fromId(text, urls, services);
  const zoomId = address && zoomIdOf(address);
  const passcode = zoomId && passcodeIn(text);
  return passcode ? addressFor(ZOOM, zoomId, passcode) : address;
}

/**
 * The address that a room dials to join a meeting, from a link or a whole invitation in text or
 * HTML. It may hold the meeting's passcode. Links are only read, never fetched, and an ordinary
 * email address is never returned. `services` may name the site's gateway to Google Meet.
 */
export function findJoinAddress(
  invitation: string,
  services: JoinService[] = [],
): string | undefined {
  const search = searchInvitation(invitation, services);
  let step = search.next();
  while (!step.done) step = search.next();
  return step.value;
}
