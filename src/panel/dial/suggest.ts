import type { Contact } from '../../room/state.ts';
import type { LoggedCall } from '../../videoos/shapes/conference.ts';
import type { Attempt } from '../call/callMachine.ts';
import { isSameContact, toAttempt } from '../contacts/favourite.ts';
import { toRedial } from '../contacts/redial.ts';
import { matchesSearch, matchesStart } from '../text/matches.ts';
import { parseDialString } from '../../joining/dialString.ts';

export interface Suggestion {
  source: 'favourite' | 'recent' | 'directory';
  attempt: Attempt;
  /** Where the name alone does not show what is dialled. */
  address?: string;
}

export interface Sources {
  favourites: Contact[];
  recent: LoggedCall[];
  /** What the device found for this search. */
  directory: Contact[];
}

const MAX_PER_SOURCE = 4;

/** The directory answers last, so it comes last: a late answer moves nothing under a finger. */
export function suggest(search: string, { favourites, recent, directory }: Sources): Suggestion[] {
  const number = parseDialString(search).address || search;
  const liked = favourites
    .filter(({ name }) => matchesSearch(name, search))
    .slice(0, MAX_PER_SOURCE);
  const called = recent.filter(
    ({ name = '', address }, at) =>
      address &&
      (matchesSearch(`${name} ${address}`, search) || matchesSearch(address, number)) &&
      recent.findIndex((one) => one.address === address) === at &&
      !liked.some((contact) => contact.name === name),
  );
  // A device also finds "li" inside "Aaliyah", but whoever types it more likely means "Lina".
  const startsWell = ({ name }: Contact): number => Number(matchesStart(name, search));
  const listed = directory
    .filter((one) => !liked.some((contact) => isSameContact(contact, one)))
    .sort((a, b) => startsWell(b) - startsWell(a));
  return [
    ...liked.map((one): Suggestion => ({ source: 'favourite', attempt: toAttempt(one) })),
    ...called.slice(0, MAX_PER_SOURCE).map((logged): Suggestion => {
      const attempt = toRedial(logged);
      const address = logged.address === attempt.name ? undefined : logged.address;
      return { source: 'recent', attempt, address };
    }),
    ...listed
      .slice(0, MAX_PER_SOURCE)
      .map((one): Suggestion => ({ source: 'directory', attempt: toAttempt(one) })),
  ];
}
