// The column titles of real exports and of hand-typed lists, in English, German, French and Spanish.

/** Words that only say which of a contact's addresses a column holds, as in "Other Phone 2". */
const QUALIFIERS = `
  business, work, office, home, private, personal, primary, secondary, main, other, alternate,
  alternative, additional, default, preferred, direct, desk, company, contact, room, system, car,
  radio, assistant, assistants, internal, external, user, number, numbers, no, num, value, values,
  address, addresses, codec, endpoint, device, conference, conferencing,
  geschäftlich, geschäftliche, dienstlich, dienstliche, dienst, geschäft, geschäfts, arbeit, büro,
  privat, haupt, primäre, sekundäre, weitere, weiteres, andere, sonstige, firma, firmen, auto, funk,
  assistent, raum, intern, extern, für hörbehinderte, nummer, nummern, nr, adresse, adressen,
  bureau, travail, pro, professionnel, professionnelle, personnel, personnelle, perso, domicile,
  maison, principal, principale, secondaire, autre, voiture, société, assistante, salle, numéro, n,
  de, du, l,
  trabajo, oficina, casa, particular, empresa, organización, secundaria, secundario, alternativa,
  adicional, otro, otra, coche, automóvil, ayudante, asistente, contacto, sala, directo, dirección,
  del, la`;

interface Titles {
  /** Complete titles. */
  exact?: string;
  /** Titles that may stand with each other, with `QUALIFIERS` and with a number. */
  qualified?: string;
}

/** The first row that matches a title wins. `columns.ts` turns these kinds into fields. */
const TITLES = {
  displayName: {
    exact: `display name, displayed name, display, full name, complete name, formatted name,
      caller name, caller id name, directory name, last name first name, first name last name,
      first and last name, name and surname, anzeigename, angezeigter name, vollständiger name,
      voller name, vor und nachname, name vorname, vorname name, vorname nachname, nachname vorname,
      nom complet, nom affiché, nom à afficher, nom d'affichage, nom prénom, prénom nom,
      nom et prénom, prénom et nom, nombre completo, nombre mostrado, nombre para mostrar,
      nombre a mostrar, nombre visible, nombre y apellidos, nombre y apellido, apellidos y nombre,
      apellidos nombre`,
  },
  /** The whole name or a part of it. "fn" is the first name only beside a desk phone's "ln". */
  name: { exact: 'name, names, fn, nom, noms, nombre, nombres' },
  roomName: {
    exact: `room name, meeting room name, conference room name, system name, endpoint name,
      device name, codec name, resource name, raumname, raumbezeichnung, name des raums,
      systemname, gerätename, nom de la salle, nom de salle, nom salle, nom du système,
      nombre de la sala, nombre de sala, nombre sala, nombre del sistema`,
  },
  contactName: {
    exact: `contact name, user full name, employee name, staff name, person name, kontaktname,
      nom du contact, nom de contact, nombre de contacto, nombre del contacto`,
  },
  commonName: { exact: 'cn, common name' },
  room: {
    exact: `room, rooms, meeting room, conference room, video room, system, video system, endpoint,
      meeting space, space, venue, codec, device, resource,
      raum, räume, konferenzraum, besprechungsraum, meetingraum, sitzungszimmer, videosystem,
      salle, salles, salle de réunion, salle de conférence, système, sala, salas, sala de reuniones,
      sala de juntas, sala de conferencias, sistema`,
  },
  person: {
    exact: `contact, person, contact person, employee, user, kontakt, ansprechpartner, mitarbeiter,
      teilnehmer, personne, interlocuteur, collaborateur, contacto, persona, persona de contacto,
      empleado`,
  },
  login: { exact: 'sAMAccountName, uid, user name, login, benutzername, identifiant, usuario' },
  place: {
    exact: `site, site name, location, location name, description, standort, bezeichnung,
      beschreibung, lieu, emplacement, libellé, sede, ubicación, descripción`,
  },
  company: {
    exact: `company, company name, business name, society, organization, organisation, organization name,
      organisation name, organization 1 name, org, o, customer, customer name, client, firma,
      firmenname, unternehmen, kunde, société, entreprise, raison sociale, nom de la société,
      nom de l'entreprise, empresa, compañía, organización, nombre de la empresa, cliente`,
  },
  /** The LDAP attribute. A directory's "Name" beside it is never the last name. */
  givenName: { exact: 'given name, gn' },
  firstName: {
    exact: `first name, first names, first, forename, fname, contact first name, vorname, vornamen,
      prénom, prénoms, nombre de pila, primer nombre`,
  },
  middleName: {
    exact: `middle name, middle, additional name, weitere vornamen, zweiter vorname,
      deuxième prénom, second prénom, segundo nombre`,
  },
  lastName: {
    exact: `last name, last, family name, surname, sn, ln, lname, contact last name, nachname,
      familienname, zuname, nom de famille, apellido, apellidos, primer apellido, apellido 1,
      apellido paterno`,
  },
  secondLastName: { exact: 'segundo apellido, apellido 2, apellido materno' },
  favourite: {
    exact: `favourite, favourites, favorite, favorites, starred, favorit, favoriten, favori,
      favoris, favorito, favoritos`,
  },
  labels: { exact: 'labels, group membership' },
  phoneType: { qualified: 'phone type, phone label, number type' },
  sip: {
    exact: 'im address, msRTCSIP-PrimaryUserAddress, sip proxy address',
    qualified: 'sip, sip uri, sip url, sip id, sip alias, sip extension, uri sip, video sip',
  },
  h323: {
    qualified: `h323, h323 name, h323 alias, h323 id, h323 extension, h323 ext, h323 ip, h323 e164,
      h323 uri, h323 durchwahl, nom h323, alias h323, nombre h323, extension h323, e164, e164 alias,
      ip, ipv4, ipv6`,
  },
  phone: {
    exact: 'line uri, ddi, did, tty tdd phone, téléphone tdd tty, número de devolución de llamada',
    qualified: `phone, phones, telephone, telephones, tel, ph, mobile, mob, cell, cellular, gsm,
      landline, ip phone, direct dial, direct line, switchboard, callback, pager, isdn,
      telefon, rufnummer, rufnummern, mobil, mobilfunk, handy, festnetz, zentrale, rückmeldung,
      tél, portable, fixe, cellulaire, ligne directe, rnis,
      teléfono, teléfonos, telf, tfno, tlf, tlfno, móvil, celular, fijo, centralita, rdsi`,
  },
  email: {
    qualified: `email, emails, mail, smtp, windows email, courriel, mél, messagerie, courrier,
      électronique, correo, electrónico`,
  },
  // The remaining titles can also mean something else, so the column's values decide.
  /** The first part of a phone number. Active Directory's is a country's ISO code. */
  countryCode: {
    exact: `country code, country calling code, country prefix, landesvorwahl, ländervorwahl,
      indicatif pays, code pays, código de país, prefijo internacional`,
  },
  areaCode: {
    exact: `area code, dialling code, dialing code, phone prefix, vorwahl, ortsvorwahl,
      telefonvorwahl, indicatif, código de área, prefijo, lada`,
  },
  /** A number of any length, as desk phones list them. "Poste" is also a job title. */
  extension: {
    exact: 'business, business 2, work',
    qualified: `extension, ext, extn, phone extension, phone ext, telephone extension, tel ext,
      office number, business number, work number, home number, other number, contact number,
      contact no, durchwahl, telefondurchwahl, dw, nebenstelle, kurzwahl, poste, interno, anexo`,
  },
  /** A SIP address, an IP address or a number. "Address" is also a street. */
  address: {
    exact:
      'address, adresse, dirección, number, nummer, numéro, number or address, contact info, ct',
    qualified: `uri, video, video uri, vc, vmr, cisco uri, webex uri, dial, dial string, dial in, einwahl, visio,
      videokonferenz, videoconferencia`,
  },
  /** A full phone number. "Office" is also a room, and Outlook's "Private" is true or false. */
  line: {
    qualified: `business, work, office, home, private, other, main, direct,
      geschäftlich, dienstlich, privat, büro, sonstige, bureau, travail, domicile,
      trabajo, oficina, casa, particular, número de contacto`,
  },
} satisfies Record<string, Titles>;

export type TitleKind = keyof typeof TITLES;

/** A title in lower case, without accents, spaces or signs. */
export function plainTitle(title: string): string {
  return title
    .normalize('NFKD')
    .toLowerCase()
    .replaceAll('ß', 'ss')
    .replace(/[^\p{L}\d]/gu, '');
}

function anyOf(list: string): string {
  // German is also written with "ae" for "ä".
  const pattern = (title: string): string =>
    title.replace(/[äöü]/g, '$&|').split('|').map(plainTitle).join('e?');
  return `(?:${list.split(',').map(pattern).join('|')})`;
}

function patternOf({ exact, qualified }: Titles): RegExp {
  const around = qualified && `(?:${anyOf(qualified)}|${anyOf(QUALIFIERS)}|\\d){0,5}`;
  const patterns = [exact && anyOf(exact), qualified && `${around}${anyOf(qualified)}${around}`];
  return new RegExp(`^(?:${patterns.filter(Boolean).join('|')})$`);
}

const PATTERNS = Object.entries(TITLES).map(([kind, titles]) => ({
  kind: kind as TitleKind,
  pattern: patternOf(titles),
}));

const MAX_TITLE_LENGTH = 80;

export function kindOfTitle(title: string): TitleKind | undefined {
  if (title.length > MAX_TITLE_LENGTH || title.includes('@')) return undefined;
  const plain = plainTitle(title).replace(/^phone\d+(?=type|label)/, 'phone');
  const kind = PATTERNS.find(({ pattern }) => pattern.test(plain))?.kind;
  // A remark in brackets, as in "Name (required)", does not change the meaning, unless it is "fax".
  const bare = title.match(/^([^(]+)\([^)]*\)\W*$/)?.[1];
  return kind ?? (bare && !/fax|telecop/.test(plain) ? kindOfTitle(bare) : undefined);
}

/** The titles that can hold a whole name, best first. */
export const NAME_TITLES: TitleKind[] = [
  'displayName',
  'name',
  'roomName',
  'contactName',
  'commonName',
  'room',
  'person',
  'company',
  'login',
  'place',
];

export function isNameTitle(kind: TitleKind): boolean {
  return [...NAME_TITLES, 'givenName', 'firstName', 'lastName'].includes(kind);
}

export function isAddressTitle(kind: TitleKind): boolean {
  return ['sip', 'h323', 'phone', 'email', 'extension', 'address', 'line'].includes(kind);
}
