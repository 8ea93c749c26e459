/** A typed or pasted address, as the device should get it. */
export interface DialString {
  address: string;
  /** Keys to send once the call connects: `,` is a pause, and `;` waits for a tap. */
  tones: string;
}

const PHONE = /^\+?[\d\s().\-/*#]+$/;
const IPV4 = /^(25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)(\.\d{1,3}){3}(#|\/|$)/;
/** "Extension" in the panel's languages and in `tel:` links, or the PIN after a dial-in number. */
const EXTENSION =
  /[\s,;(-]*(?:ext(?:ension|ensi[oó]n|n)?|x|poste|durchwahl|dw|app|anexo|int(?:erno)?|pin)[\s.:=#]*(?=\d)/i;
/** What a signature or an invitation writes before a number: "Phone:", "Tel." or "(US)". */
const LABEL =
  /^(?:(?:t[eé]l[eé]?(?:f[oó]no?|phone)?|phone|mobile?|m[oó]vil|cell)\s*[.:]+|\([a-z]{2}\)(?=\s*\+))\s*/i;
/** The place that an invitation names after a dial-in number's tones: "…# US (Chicago)". */
const PLACE = /(,[\d*]+#)\s+[\p{L}(][\p{L}\s(),.'-]*$/u;
/** Countries whose numbers keep their leading zero after the country code. */
const KEEPS_ZERO = /^(39|225|229|241|242|378)$/;

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** An escape stays where the plain character would break the URI: a space, or a second `@`. */
function decodedUri(uri: string): string {
  return uri.replace(/(%[\da-f]{2})+/gi, (escaped) => {
    const plain = decoded(escaped);
    return /[\s\p{C}]/u.test(plain) || (plain.includes('@') && uri.includes('@')) ? escaped : plain;
  });
}

/** The number of a `tel:` link. Of its parameters, only an extension and tones can be dialled. */
function fromTelLink(link: string): string {
  return decoded(link)
    .replace(/;postd=/i, ',')
    .replace(/;(?!ext=)[a-z][a-z-]+(=[^;]*)?/gi, '');
}

/** Dots group a number like 555.010.0199, but in 12345.678 they are part of a meeting's id. */
function dotsAreLayout(number: string, digits: string): boolean {
  return (
    /^[+0]|[(/]/.test(number) ||
    /^\d{3}\.\d{4}$/.test(digits) ||
    (/^\d{1,4}(\.\d{2,4}){2,}$/.test(digits) && digits.length > 10)
  );
}

/** A phone number without its layout. Undefined for anything else. */
function toPhoneNumber(text: string): string | undefined {
  const number = text.trim().replace(/^\(\+/, '+').replace('[0]', '(0)');
  if (!PHONE.test(number) || !/[\d*#]/.test(number) || IPV4.test(number)) return undefined;
  const digits = number
    // After a country code, a zero in brackets is the trunk prefix, which is not dialled.
    .replace(/^\(?(\+|00|011)[\s.-]*([1-9]\d{0,2})[\s)./-]*\(\s*0/, (all, exit, country) =>
      KEEPS_ZERO.test(country) ? all : exit + country,
    )
    .replace(/[\s()/-]/g, '');
  return dotsAreLayout(number, digits) ? digits.replace(/\./g, '') : digits;
}

/** Phones also write a pause as `p`, and a wait as `w`. */
function toTones(text: string): string | undefined {
  const tones = text
    .replace(/p/gi, ',')
    .replace(/w/gi, ';')
    .replace(/[\s().-]/g, '');
  return /^[\d*#,;]*$/.test(tones) ? tones.replace(/[,;]+$/, '') : undefined;
}

function asPhoneCall(text: string): DialString | undefined {
  const dashed = text.replace(/[\p{Pd}\u2212]/gu, '-');
  const marked = dashed.replace(LABEL, '').replace(PLACE, '$1').replace(EXTENSION, ';');
  const end = marked.search(/[,;pw]|$/i);
  const address = toPhoneNumber(marked.slice(0, end));
  const tones = toTones(marked.slice(end));
  if (address === undefined || tones === undefined) return undefined;
  // A short name such as 4x4 or 720p60 is an alias.
  return address.length < 4 && /[a-z]/i.test(text) ? undefined : { address, tones };
}

/** Only a phone number loses its layout. Any address may be followed by a comma and tones. */
export function parseDialString(typed: string): DialString {
  const plain = typed
    // Reads full-width digits and signs, and odd spaces, as the plain ones.
    .normalize('NFKC')
    .replace(/[\p{Cf}\p{Cc}\p{DI}]/gu, '')
    .trim()
    .replace(/^<([^<>]+)>$/, '$1');
  const text = /^(sips?|h323):/i.test(plain)
    ? decodedUri(plain)
    : plain.replace(/^(?:tel|callto):(?:\/\/)?\s*(.*)/i, (_, link) => fromTelLink(link));
  // In a SIP address, tones may also come before the host.
  const [, name = text, tones = '', host = ''] =
    /^([^,]*)(,[\d\s*#,;]*)$/.exec(text) ?? /^([^,@]*\d)(,[\d*#,;]*)(@[^,]+)$/.exec(text) ?? [];
  return (
    asPhoneCall(text) ?? { address: name.trim() + host, tones: (name && toTones(tones)) ?? '' }
  );
}
