import { makeEntry, type Address, type Entry, type EntryFields } from './entry.ts';

type Fields = Partial<EntryFields>;
type Devices = EntryFields['devices'];

function at(type: Address['type'], number: string, extension = ''): Address {
  return { type, number, extension, rate: '0' };
}

function place(displayName: string, ...addressList: Address[]): Fields {
  return { displayName, devices: [{ name: 'Room system', addressList }] };
}

function person(firstName: string, lastName: string, ...more: Devices): Fields {
  const plain = `${firstName}.${lastName}`.normalize('NFD').replace(/[^\w.]/g, '');
  const email = `${plain.toLowerCase()}@example.com`;
  const devices = [{ name: 'Desk', addressList: [at('SIP', email)] }, ...more];
  return { firstName, lastName, email, devices };
}

function mobile(number: string): Devices[number] {
  return { name: 'Mobile', addressList: [at('MOBILE', number)] };
}

export const sampleFavorites = ['1', '2', '5', '4'];

export function sampleLocalEntries(): Entry[] {
  const singles = [
    place('Lisbon office', at('SIP', 'lisbon@example.com')),
    place('Tokyo studio', at('SIP', 'tokyo@example.com')),
    place('Training room', at('SIP', 'training@example.com'), at('IP_ADDRESS', '192.0.2.31', '07')),
    place('Help desk', at('TELEPHONE', '+15550100100')),
    person('Priya', 'Raman'),
    person('Amara', 'Okafor', mobile('+15550100142')),
    person('Kenji', 'Sato', mobile('+15550100163')),
    person('Hannah', 'Weiss'),
    { ...person('Marcus', 'Bell'), workPhone: '+15550100177' },
    person('Tomás', 'Ferreira'),
  ];
  return [
    ...singles.map((fields, index) => makeEntry(String(index + 1), 'local', fields)),
    makeEntry('11', 'local', { type: 'GROUP', displayName: 'Design team' }, ['5', '6', '7']),
    makeEntry('12', 'local', { type: 'GROUP', displayName: 'Leadership' }, ['8', '9']),
  ];
}

const firstNames = `Aaliyah Adam Aiko Alejandro Alice Anders Anika Arjun Astrid Beatriz Bilal Bruno
  Camille Carlos Chen Chloé Dagny Daniel Dara Diego Elena Elif Emeka Emma Farah Felix Fiona Gabriel
  Grace Hana Hugo Ibrahim Inés Ingrid Isaac Ivan Jamal Jana Jonas Julia Kai Karim Katya Lars Layla
  Leo Lucia Malik Maya Mei Mila Nadia Nikhil Noah Olga Omar Oscar Paula Quinn Rafael Rosa Samir Sofia
  Tariq Thea Uma Victor Wei Ximena Yusuf Zoë`.split(/\s+/);
const lastNames = `Abbott Adeyemi Almeida Andersen Baker Banerjee Becker Bianchi Brooks Castillo
  Chandra Cohen Costa Dahl Diaz Dubois Eriksen Evans Farouk Fischer Fontaine García Gill Gupta Haddad
  Hansen Hayashi Horvat Hughes Ito Ivanova Jansen Jones Kaplan Khan Kim Kowalski Larsen Laurent Lee
  Lindqvist López Martin Mensah Moreau Müller Nakamura Nguyen Novak O'Brien Olsen Park Patel Petrov
  Quintero Reyes Rossi Santos Schmidt Silva Singh Smith Tanaka Torres Usman Varga Walker Wong Yilmaz
  Young Zhang`.split(/\s+/);
const departments = ['Engineering', 'Finance', 'Legal', 'Marketing', 'Sales', 'Support'];
const GLOBAL_ENTRIES = 5000;
export const TOP_GROUP_ID = 'g-all';

let shared: ReadonlyMap<string, Entry> | undefined;

/** Read-only, so it is made on first use and shared by every simulator in the process. */
export function globalEntries(): ReadonlyMap<string, Entry> {
  if (shared) return shared;
  const people = Array.from({ length: GLOBAL_ENTRIES - departments.length - 1 }, (_, index) => {
    const firstName = firstNames[index % firstNames.length] ?? '';
    const lastName = lastNames[Math.floor(index / firstNames.length)] ?? '';
    return makeEntry(`g-${index + 1}`, 'global', person(firstName, lastName));
  });
  const group = (id: string, displayName: string, members: Entry[]): Entry =>
    makeEntry(
      id,
      'global',
      { type: 'GROUP', displayName },
      members.map((member) => member.id),
    );
  const groups = departments.map((name, turn) => {
    const members = people.filter((_, index) => index % departments.length === turn);
    return group(`g-${name.toLowerCase()}`, name, members);
  });
  const all = [...people, ...groups, group(TOP_GROUP_ID, 'All departments', groups)];
  shared = new Map(all.map((entry) => [entry.id, entry]));
  return shared;
}
