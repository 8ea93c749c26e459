import { describe, expect, test } from 'vitest';
import { contact, contactsOf, read, refusalOf } from './reading.ts';

const namesOf = (file, options?) => contactsOf(file, options).map(({ name }) => name);
const list = (text) => text.split('|').map((each) => each.trim());

describe('a title', () => {
  const fieldOf = (title, value) => read(`name;sip;${title}\nAnn;1;${value}`).columns[2].field;

  const TITLES = {
    phone: list(`Business Phone 2|Company Main Phone|Assistant's Phone|Car Phone|Mobile Number|
      Phone 3 - Value|Phone No.|Cell|Telefon (privat 2)|Telefon geschaeftlich|Autotelefon|
      Weiteres Telefon|Telefon für Hörbehinderte|Tel. dienstlich|Mobil-Tel.-Nr.|Handy|Rufnummer|
      Durchwahl|Téléphone 2 (bureau)|Téléphone de l'assistant(e)|Tél. professionnel|Portable|
      N° de téléphone|Teléfono del trabajo 2|Otro teléfono|Número de centralita de la organización|
      Móvil|Particular|telephoneNumber|otherTelephone|ipPhone|OfficePhone|businessPhones|LineURI|
      office_number|other_number|Business 2|Extension|Phone (Paris)|Number`),
    email: list(`E-mail 2 Address|Secondary Email|E-mail 1 - Value|mail|PrimarySmtpAddress|
      E-Mail 3: Adresse|Primäre E-Mail-Adresse|Adresse de messagerie 2|Adresse de courrier|Courriel|
      Adresse électronique principale|Dirección del correo electrónico 3|Correo`),
    sip: list(
      'SIP URI|SIP-Adresse|Adresse SIP|Dirección SIP|msRTCSIP-PrimaryUserAddress|IMAddress',
    ),
    h323: list(
      'H.323|H323 Name|H.323 Extension|IP address|IP-Adresse|Adresse IP|Dirección IP|E.164',
    ),
    ignore: list(`Business Fax|Fax Number|Phone (fax)|Fax geschäftlich|Télécopie (bureau)|Telefax|
      facsimileTelephoneNumber|E-mail Type|E-mail Display Name|E-Mail: Angezeigter Name|Telex|
      Nom complet de l'adresse de messagerie|Business Street|Home Postal Code|Account|User 1|
      Organizational ID Number|Room number|Company number|Home Address|Private|Other address`),
  };

  test.each(Object.entries(TITLES))('is read as %s, however it is spelled', (field, titles) => {
    const spellings = titles.flatMap((title) => [
      title,
      title.toUpperCase(),
      title.normalize('NFD').replace(/\p{M}/gu, ''),
      title.replaceAll(' ', '_'),
      title.replace(/[ _-]/g, ''),
    ]);
    const value = field === 'ignore' ? '204' : '030 5550100';
    expect(spellings.filter((title) => fieldOf(title, value) !== field)).toEqual([]);
  });

  test.each([
    ['Address', 'lab@example.com', 'sip'],
    ['Address', '192.0.2.7', 'h323'],
    ['Address', '12 High Street', 'ignore'],
    ['Dial string', '+1 555 010 0100', 'phone'],
    ['Office', '2.14', 'ignore'],
    ['office_number', '4021', 'phone'],
    ['Business', '4021', 'phone'],
    ['Business', 'Retail', 'ignore'],
    ['Phone Ext.', '12', 'phone'],
    ['Codec IP', '192.0.2.7', 'h323'],
    ['Video Conferencing Address', 'lab@example.com', 'sip'],
    ['Contact', 'lab@example.com', 'sip'],
    ['Contact', 'Bob Ray', 'ignore'],
    ['Privat', 'Falsch', 'ignore'],
    ['Poste', '4021', 'phone'],
    ['Poste', 'Directrice', 'ignore'],
    ['No.', '1', 'ignore'],
    ['Room number', '10.02.114', 'ignore'],
    ['Company number', '01234567', 'ignore'],
  ])('with two meanings is settled by the values: %s holding %s', (title, value, field) => {
    expect(fieldOf(title, value)).toBe(field);
  });
});

describe('the name', () => {
  test.each([
    ['Name;Vorname', 'Paulsen;Paul|Ott;Otto|Martin;Martin', 'Paul Paulsen|Otto Ott|Martin Martin'],
    ['Name;Vorname', 'Ida Roth;Ida|Roth, Uwe;Uwe|Rezeption;', 'Ida Roth|Roth, Uwe|Rezeption'],
    ['Vorname;Name', 'Ida;von Roth|Jan;Jan Roth|Uwe;Lang', 'Ida von Roth|Jan Jan Roth|Uwe Lang'],
    ['NOM;Prénom', 'ROY;Léa', 'Léa ROY'],
    ['Nom', 'Léa Roy', 'Léa Roy'],
    ['Nombre;Apellidos', 'Ana;Gil Mora', 'Ana Gil Mora'],
    ['Nombre;Apellido 1;Apellido 2', 'Ana;Gil;Gil', 'Ana Gil Gil'],
    ['Name;GivenName', 'LEE, ANN;Ann|Robert Ray;Bob', 'LEE, ANN|Robert Ray'],
    ['Name;DisplayName', 'alee;Ann Lee|bray;', 'Ann Lee|bray'],
    ['Name;GivenName;Surname', 'alee;Ann;Lee|scanner;;', 'Ann Lee|scanner'],
    ['uid;cn', 'alee;Ann Lee', 'Ann Lee'],
    ['givenName;sn;Surname', 'Ann;Lee;Lee', 'Ann Lee'],
    ['First Name;Middle Name;Last Name', 'Na;n/a;Li|Ann;-;Null', 'Na Li|Ann Null'],
    ['First Name;Last Name;Room', 'Ann;Lee;2.14', 'Ann Lee'],
    ['Company;Room', 'Acme;Attic|Acme;', 'Attic'],
    ['Firma;Ansprechpartner;Raumname', 'Acme;Ida;Elbe', 'Elbe'],
    ['Company;Site', 'Acme;Oslo|Acme;Rome', 'Oslo|Rome'],
    ['Company;Endpoint alias', 'Acme;Attic|Acme;Cellar', 'Attic|Cellar'],
    ['fn;ln', 'Ann;Lee', 'Ann Lee'],
    ['Company;Location', 'Acme;Oslo|Bolt;Oslo', 'Acme|Bolt'],
    ['Anzeigename;Anzeigename', 'Ida Roth;', 'Ida Roth'],
  ])('under %s is read from %s', (titles, rows, names) => {
    const lines = list(rows).map((row, at) => `${row};0${at}`);
    expect(namesOf([`${titles};phone`, ...lines].join('\n'))).toEqual(list(names));
  });
});

test('a column of both numbers and addresses is read as SIP', () => {
  const file = 'Name,Number\nDesk,100\nHall,101\nLab,lab@example.com';
  expect(contactsOf(file).map(({ sip }) => sip)).toEqual([['100'], ['101'], ['lab@example.com']]);
});

test.each([
  ['Vorwahl;Rufnummer', '040;5550110', '040 5550110'],
  ['Vorwahl;Rufnummer', '040;0171 5550110', '0171 5550110'],
  ['Vorwahl;Rufnummer', '-;5550110', '5550110'],
  ['Country code;Area code;Phone', '+49;040;5550110', '+49 40 5550110'],
  ['Phone;Area code;Country code', '5550110;040;+49', '+49 40 5550110'],
  ['Country code;Phone', '+39;06 5550110', '+39 06 5550110'],
  ['Country code;Phone', '+49;+1 555 010 0110', '+1 555 010 0110'],
  ['countryCode;telephoneNumber', '276;5550110', '5550110'],
])('a number in the columns %s is put together from %s', (titles, cells, number) => {
  expect(contactsOf(`Name;${titles}\nAnn;${cells}`)[0].phone).toEqual([number]);
});

test('an area code does not hide a number that a spreadsheet rewrote', () => {
  const { problems } = read('Name;Vorwahl;Telefon\nAnn;040;5550110.0');
  expect(problems).toMatchObject([{ line: 2, code: 'mangledNumber' }]);
});

test('a heading with known words is not the header', () => {
  expect(namesOf('Rooms,phones\nname,sip,phone\nLab,1,2')).toEqual(['Lab']);
});

describe('a correction', () => {
  const FILE = 'Name,Vorname,Mail,Notiz\nLee,Ann,ann@example.com,0301';

  test('names a column by its title or position', () => {
    const columns = { name: 'name', 'M-A-I-L': 'sip', '#4': 'phone' };
    expect(contactsOf(FILE, { columns })).toEqual([
      contact('Lee', { sip: ['ann@example.com'], phone: ['0301'] }),
    ]);
  });

  test('can join two columns into the name', () => {
    const columns = { Company: 'name', Room: 'name' };
    expect(namesOf('Company,Room,SIP\nAcme,Attic,1', { columns })).toEqual(['Acme Attic']);
  });

  test('settles two columns with one title', () => {
    expect(namesOf('name,name,sip\nAnn,Lee,1', { columns: { '#2': 'lastName' } })).toEqual([
      'Ann Lee',
    ]);
  });

  test('keeps the first row of a file without a header', () => {
    const file = 'Ann;030 5550100\nBob;030 5550101';
    expect(refusalOf(file).layout.columns).toMatchObject([
      { title: '#1', sample: 'Ann' },
      { title: '#2' },
    ]);
    expect(namesOf(file, { columns: { '#1': 'name', '#2': 'phone' } })).toEqual(['Ann', 'Bob']);
  });

  test('reads titles in another language', () => {
    const columns = { Nimi: 'name', Puhelin: 'phone' };
    expect(namesOf('Luettelo\nNimi;Puhelin\nAino;0301', { columns })).toEqual(['Aino']);
  });

  test('of a column that is not there is refused', () => {
    const { problem } = refusalOf(FILE, { columns: { Handy: 'phone' } });
    expect(problem).toEqual({ code: 'unknownColumn', column: 'Handy' });
  });
});
