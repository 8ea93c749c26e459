// Any text may come here, so each rule needs more than a dot or a comma between digits. Every
// repeat is bounded, or starts only at the start of a word, so that a long text takes linear time.
import { PASSCODE_LABEL } from './findAddress.ts';
import { slotsIn, withoutSecrets } from './secrets.ts';
import { addressFor, takesPasscode, type JoinService } from './services.ts';

const STARS = '******';

const IN_NAME = `[^\\s@<>"'()[\\],;:]`;
const HOST = '(?:[\\w-]{1,63}(?:\\.[\\w-]{1,63}){0,8}|\\[[\\da-f:]{2,45}\\])(?::\\d{1,5})?';
const PAUSE_AND_KEYS = ',[\\d*#,;]{0,60}[\\d#]';
const ADDRESS = new RegExp(
  `(?<!${IN_NAME})(?:(?:sips?|h323):)?${IN_NAME}{1,150}?` +
    `(?:(?:${PAUSE_AND_KEYS})?@${HOST}(?:;\\w{1,20}=[\\w*#-]{1,40}){0,5}|##[\\d.*#]{0,60}[\\d#])` +
    `(?:${PAUSE_AND_KEYS}(?![\\w@]|[.*#+]+\\w))?`,
  'gi',
);
/** After a number: two pauses, keys that end in `#`, or any keys if the number is international. */
const TONES =
  /(?<=\d\d)(?:,,|[,;](?=[\d*,;]{1,40}#)|(?<=\+\d{7,15})[,;pw])[\d*#,;pw]{0,80}[\d#](?!\w|\.\d)/g;
/** A device may name a party by what stands before the `@`. */
const ZOOM_WITHOUT_HOST = /(?<![\w.])(\d{9,11})\.\d{4,10}(?:\.\d{0,10}){0,4}(?<=\d)(?![\w@]|\.\w)/g;
/** A link's passcode is often encrypted, but opens the meeting all the same. */
const IN_LINK =
  /((?:[?&;]|%3F|%26)(?:pwd|passcode|password|pin)(?:=|%3D)|\/meet\/\d{1,20}\?p=)[\w.-]*\w/gi;
const LABELLED = new RegExp(
  `(${PASSCODE_LABEL}(?<!(?:wi-?fi|wlan|door|guest)[ -]?${PASSCODE_LABEL}))` +
    '(?:(\\s?[:=]\\s?)(?:\\d{3} \\d{3}\\b|(?=[a-z]{0,20}\\d)\\w{4,})|(\\s?)\\d{5,10}\\b)',
  'gi',
);
/** Every rule needs one of these. Most texts have none, and cost one test. */
const SUSPECT = /[\d=]/;

/** A text that is nothing but the part of a service's address before its host. */
function withoutBarePasscode(text: string, services: JoinService[]): string {
  if (!/^[\w.*#+,-]{8,60}$/.test(text)) return text;
  for (const service of services.filter(takesPasscode)) {
    const host = /@.*/.exec(service.address)?.[0] ?? '';
    const { id = '', passcode = '' } = slotsIn(text + host, service);
    // A dot also stands in dates and versions, which start with a shorter number.
    const isId = text.includes(`${id}.`) ? /^\d{5,}$/.test(id) : /^\d+$/.test(id);
    if (isId && /^\d{4,}$/.test(passcode)) return addressFor(service, id).replace(/@.*/, '');
  }
  return text;
}

/** Any text without the passcodes in its addresses, dial-in numbers and links, or after a label. */
export function textWithoutSecrets(text: string, services: JoinService[]): string {
  if (!SUSPECT.test(text)) return text;
  const rest = /@|##/.test(text)
    ? text.replace(ADDRESS, (address) => withoutSecrets(address, services))
    : withoutBarePasscode(text, services);
  return rest
    .replace(TONES, '')
    .replace(ZOOM_WITHOUT_HOST, '$1')
    .replace(IN_LINK, `$1${STARS}`)
    .replace(LABELLED, `$1$2$3${STARS}`);
}
