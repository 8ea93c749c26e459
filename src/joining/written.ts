// Tells an address for video systems from an email address, which looks the same.
import { isUnder } from './links.ts';

const anyOf = (...words: string[]): RegExp => new RegExp(words.join('|'), 'giu');

/** What a heading calls the room's kind of system. Most languages say SIP. */
const VIDEO_SYSTEM = anyOf(
  '\\bsip\\b|\\bh\\.?323\\b|\\bvtc\\b|\\bvmr\\b',
  'v[ií]d[eé]o[ -]?(?:conferenc\\p{L}{1,3} )?(?:system|systeem|device|endpoint|unit|addres|adres)\\p{L}{0,4}',
  'videokonferen[zs]\\p{L}{0,12}|videovergader\\p{L}{0,12}|(?:room|raum) ?systems?',
  '(?:syst[eè]me|appareil|sistema|dispositivo|adresse|direcci[oó]n|indirizzo|endere[cç]o) (?:d[ei] )?(?:v[ií]d[eé]o|visio)\\p{L}{0,12}',
  'ビデオ ?(?:システム|会議)|视频(?:系统|会议)|視訊(?:系統|會議)|비디오 시스템|видео(?:систем|конференц)\\p{L}{0,4}',
);
/** Words that make a heading of it: "Join by SIP", "SIP address: dial". */
const JOINING = anyOf(
  '(?:join|dial|call|connect|beitr|teiln|einw[aä]hl|w[aä]hl|anruf|rejoi|particip|compos|appel)\\p{L}{0,8}',
  '(?:marqu|marca|llam|unirse|[uú]nase|unirte|partecip|chiam|entra|ingres|disqu|deelne|delta|anslut|dołącz|liity)\\p{L}{0,6}',
  '(?:add?res|direcci|indirizz|endere|applica|anwendung|aplica|syst[eè]m|sistem|device|endpoint|подключ|присоедин)\\p{L}{0,6}',
  '(?:p[rř]ipoj|p[rř]es|kat[ıi]l|csatlak|haszn[aá]lat|tilslut|al[aă]tur|(?:ber)?gabung|melalui|tham gia|приєдн|συμμετ)\\p{L}{0,6}',
  '\\b(?:ile|prin|qua|via|kautta)\\b|через|μέσω|عبر|انضم|הצטרפ',
  'tenant key|\\b(?:uri|url|via|by|per|par|por|uber|przez|using|or|oder|ou|o|sie|an?)\\b|über|参加|加入|참가|참여|アドレス|地址',
);
const EMAIL_TALK =
  /mail|courriel|correo|メール|邮|почт|question|frage|pregunt|help|hilfe|\baide|ayuda|support|problem|trouble|issue|[ck]ontact|kontakt|organi[sz]|rsvp|\bask|write/i;
/** A signature gives one address as both "Email" and "SIP". That is a person, and not the meeting. */
const LABELLED_EMAIL = /(?:mail|courriel|correo) ?: ?([\w.+-]{1,64}@[a-z\d.-]{1,120}[a-z])/gi;
const MAILBOX = /^(info|help|support|service|no-?reply|admin|messenger|it)(desk)?$/i;

const HEADING_LENGTH = 120;
const MAX_NAME_LENGTH = 200;
// Judging a heading is slow, and no real invitation has this many.
const MAX_CHECKS = 500;
/** Takes each word whole, with or without a host, so that no character is read twice. */
const WORD_AND_HOST =
  /([\w.%+*#:'\u00c0-\u1fff-]+)(?:@((?:[a-z\d-]{1,63}\.){1,8}[a-z\d-]{1,63}(?::\d{2,5})?(?:;transport=\w{3})?))?/gi;
/** What comes before the @: perhaps the end of a label, perhaps a scheme, and the name. */
const NAME = /^((?:[^:]*:)??['*-]*)((?:sips?:|h323:)?)([\w+][\w.%+*#-]*)$/i;
const IN_LINK = /(mailto:|\/\/|[?&]\w+=)$/i;
const BARE_URI =
  /\b(?:sips?|h323):(?:[a-z\d-]{1,63}\.){1,8}[a-z\d]{1,63}(?:##\d{1,20})?(?![\w.+-]{0,128}@)/gi;

const looksLikeId = (local: string): boolean => /(^|\.)\d{4,}(\.|$)/.test(local);

/** Whether the domain takes calls for this name, and no mail. */
function isConnector(local: string, domain: string): boolean {
  if (domain === 'webex.com') return looksLikeId(local);
  return ['zoomcrc.com', 'webex.com', 'plcm.vc', 'onpexip.com'].some((one) => isUnder(domain, one));
}

function followsHeading(before: string, local: string): boolean {
  const heading = [...before.matchAll(VIDEO_SYSTEM)].pop();
  if (!heading) return false;
  const lead =
    before
      .slice(0, heading.index)
      .split(/[\n>]|[.?!] |\S*[@/]\S{4,}/)
      .pop()
      ?.slice(-40) ?? '';
  // Brackets hold examples of such systems.
  const between = before.slice(heading.index + heading[0].length).replace(/\([^()@]*\)/, '');
  if (EMAIL_TALK.test(lead + between) || /[@?]|[.!]\s/.test(between)) return false;
  if (looksLikeId(local)) return between.length <= 60;
  // A name could be anyone's, so nothing but the heading may lead up to it.
  const isHeading =
    !/\p{L}/u.test(lead) || between.includes(':') || (lead + between).search(JOINING) >= 0;
  return isHeading && !/[a-z\u0370-\u052f]{3}/i.test(between.replace(JOINING, ''));
}

/** The addresses for video systems that a plain text spells out, in order. */
export function* writtenAddresses(text: string): Generator<string> {
  const headings = text.matchAll(VIDEO_SYSTEM);
  let heading = headings.next().value;
  const emails = new Set(
    Array.from(text.matchAll(LABELLED_EMAIL), ([, one]) => one?.toLowerCase()),
  );
  let checks = 0;
  for (const { 1: word = '', 2: host, index } of text.matchAll(WORD_AND_HOST)) {
    if (!host || word.length > MAX_NAME_LENGTH) continue;
    const [, label = '', scheme = '', local = ''] = NAME.exec(word) ?? [];
    const start = index + label.length;
    const before = text.slice(Math.max(0, start - HEADING_LENGTH), start);
    while (heading && heading.index < start - HEADING_LENGTH) heading = headings.next().value;
    const nearHeading = heading && heading.index < start && (checks += 1) <= MAX_CHECKS;
    const isForVideo =
      scheme ||
      (!MAILBOX.test(local) &&
        (isConnector(local, host.toLowerCase()) || (nearHeading && followsHeading(before, local))));
    if (!local || !isForVideo || IN_LINK.test(before)) continue;
    if (!emails.has(`${local}@${host}`.toLowerCase())) yield `${scheme}${local}@${host}`;
  }
  for (const [uri] of text.matchAll(BARE_URI)) yield uri;
}
