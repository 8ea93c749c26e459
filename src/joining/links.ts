import { addressFor, ZOOM, type JoinService } from './services.ts';

/** What a meeting's link stands for. */
export interface LinkedMeeting {
  /** Empty where the link lacks a part. */
  address: string;
  /** The service's general address, which asks for the id that `address` already holds. */
  reception?: string;
}

const MAX_LINK_LENGTH = 8192;
const MAX_LINKS = 1000;
const MAX_WRAPPINGS = 5;
/** Ends at brackets, quotes and East Asian text, which needs no space after a link. */
const WORD = /[^\s<>"()[\]|«»\u2000-\uffff]+/g;
const SCHEME = /(?:https?|zoommtg|zoomus|msteams):\/\//i;
const BARE_LINK = /^(?:www\.[^@]+$|[\w.-]+\.[a-z]{2,}\/)/i;
const NAME = /^[\w+-][\w.+-]*$/;
const DOMAIN = /^[a-z\d-]+(\.[a-z\d-]+)+$/i;

/** Exactly that host, or one below it. `zoom.us.example.com` is not Zoom. */
export const isUnder = (host: string, domain: string): boolean =>
  host === domain || host.endsWith(`.${domain}`);

function parseUrl(text: string): URL | undefined {
  try {
    return new URL(text);
  } catch {
    return undefined;
  }
}

/** The link inside a redirect by Outlook's Safe Links, Google or Proofpoint. */
function innerLink({ hostname: host, pathname, searchParams, href }: URL): string | undefined {
  if (host === 'urldefense.com') return /\/v3\/__(.+?)__;/.exec(href)?.[1];
  const redirects =
    /(^|\.)safelinks\.protection\.(outlook\.com|office365\.us)$/.test(host) ||
    (/(^|\.)google\.(com|(com?\.)?[a-z]{2})$/.test(host) && pathname === '/url');
  return redirects ? (searchParams.get('url') ?? searchParams.get('q') ?? undefined) : undefined;
}

function unwrap(url: URL, depth = 0): URL {
  const inner = parseUrl(innerLink(url) ?? '');
  return inner && depth < MAX_WRAPPINGS ? unwrap(inner, depth + 1) : url;
}

/** The web links in a plain text, also those typed without `https://`. */
export function* linksIn(text: string): Generator<string> {
  for (const [word] of text.matchAll(WORD)) {
    const start = word.search(SCHEME);
    if (start >= 0) yield word.slice(start);
    else if (BARE_LINK.test(word)) yield `https://${word}`;
  }
}

/** Joins the parts only if each is what it should be, so that a link cannot smuggle in more. */
function addressOf(names: (string | null | undefined)[], domain?: string | null): string {
  const valid = names.every((name) => NAME.test(name ?? '')) && DOMAIN.test(domain ?? '');
  return valid ? `${names.join('.')}@${domain}` : '';
}

export const isGoogleMeet = ({ hostname }: URL): boolean =>
  ['tel.meet', 'meet.google.com'].includes(hostname);

/** Google Meet is dialled by a PIN of 13 digits, through a gateway that the site must name. */
export function meetAddress(pin: string | null, services: JoinService[]): string | undefined {
  const gateway = services.find(({ name }) => /google|^meet$/i.test(name));
  return pin && gateway && /^\d{13}$/.test(pin) ? addressFor(gateway, pin) : undefined;
}

/** The meeting behind one link, if a video system can dial it. */
export function readLink(url: URL, services: JoinService[]): LinkedMeeting | undefined {
  const { hostname: host } = url;
  const path = url.pathname.replace(/\/$/, '');
  const query = (name: string): string | null => url.searchParams.get(name);

  if (isUnder(host, 'zoom.us')) {
    const id = /^\/(?:[jsw]|wc|wc\/join)\/([\d-]+)(?:\/join)?$/.exec(path)?.[1] ?? query('confno');
    const digits = id?.replace(/-/g, '') ?? '';
    return /^\d{9,11}$/.test(digits) ? { address: addressFor(ZOOM, digits) } : undefined;
  }
  if (isUnder(host, 'webex.com') && path === '/msteams') {
    const [tenant, domain] = [query('tenantkey'), query('domain')];
    return {
      address: addressOf([query('confid'), tenant], domain),
      reception: addressOf([tenant], domain),
    };
  }
  if (host.endsWith('.webex.com') && host !== 'www.webex.com') {
    return { address: addressOf([/^\/(?:meet|join)\/([^/]+)$/.exec(path)?.[1]], host) };
  }
  if (host === 'dialin.plcm.vc' && path === '/teams') {
    return {
      address: addressOf([query('key'), query('conf')], 't.plcm.vc'),
      reception: addressOf([query('key')], 't.plcm.vc'),
    };
  }
  if (isUnder(host, 'pexip.me') && path.startsWith('/teams/')) {
    const [, , domain, id] = path.split('/');
    return { address: addressOf([id], domain), reception: addressOf(['teams'], domain) };
  }
  // A company hosts this page of Pexip's itself, so its shape is all that marks it.
  if (/^\/teams(\/join(\.html)?)?$/.test(path) && query('conf')) {
    return {
      address: addressOf([`${query('prefix') ?? ''}${query('conf')}`], query('d')),
      reception: addressOf([query('ivr') ?? 'teams'], query('d')),
    };
  }
  return isGoogleMeet(url) ? { address: meetAddress(query('pin'), services) ?? '' } : undefined;
}

/** The links in a plain text that may lead to a meeting, unwrapped. */
export function meetingUrlsIn(text: string): URL[] {
  const urls: URL[] = [];
  for (const link of linksIn(text)) {
    // Skips the slow parsing for the many links that lead elsewhere.
    if (link.length > MAX_LINK_LENGTH || !/zoom|webex|teams|meet/i.test(link)) continue;
    // The sentence's punctuation is no part of the link, but a prefix often ends in a dot.
    const url = parseUrl(/prefix=\w+\.$/.test(link) ? link : link.replace(/[.,;:!?'*]{1,5}$/, ''));
    if (url && urls.push(unwrap(url)) === MAX_LINKS) break;
  }
  return urls;
}
