import { makeEntry, type Entry, type EntryFields } from './entry.ts';
import { Refusal } from './refusal.ts';
import { globalEntries, sampleFavorites, sampleLocalEntries } from './sampleContacts.ts';

export interface Query {
  results: Entry[];
  /** False until the first read, which always answers 204. */
  ready: boolean;
}

/** An entry out of an imported file. */
export interface Imported {
  id: string | undefined;
  fields: EntryFields;
  members: string[];
  /** Its place among the favourites, from 1; 0 for none. */
  favoriteIndex: number;
}

const MAX_OPEN_QUERIES = 100;

export class Directory {
  readonly local = new Map(sampleLocalEntries().map((entry) => [entry.id, entry]));
  /** Ids from either server, in their order. */
  favorites = [...sampleFavorites];
  readonly queries = new Map<string, Query>();
  readonly #capacity: number;
  #lastId = 0;
  #lastQuery = 0;

  constructor(capacity: number) {
    this.#capacity = capacity;
  }

  /** The entries that still exist, from either server. */
  resolve(ids: string[]): Entry[] {
    return ids.flatMap((id) => this.local.get(id) ?? globalEntries().get(id) ?? []);
  }

  nameOf(address: string): string | undefined {
    for (const { devices, displayName } of this.local.values()) {
      const addresses = devices.flatMap(({ addressList }) => addressList);
      if (addresses.some(({ number }) => number === address)) return displayName;
    }
    return undefined;
  }

  add(fields: EntryFields): void {
    this.#needRoomFor(1);
    this.write(this.#freeId(), fields);
  }

  write(id: string, fields: EntryFields, members = this.local.get(id)?.members): void {
    this.local.set(id, makeEntry(id, 'local', fields, fields.type === 'GROUP' ? members : []));
    if (fields.favorite !== undefined) this.setFavorite(id, fields.favorite);
  }

  remove(id: string): void {
    this.local.delete(id);
    this.setFavorite(id, false);
    for (const group of this.local.values()) {
      if (group.type === 'GROUP') group.members = group.members.filter((member) => member !== id);
    }
  }

  /** An entry with a known id is replaced, so importing a file twice adds nothing. */
  merge(entries: Imported[]): void {
    this.#needRoomFor(entries.filter(({ id }) => !this.local.has(id ?? '')).length);
    const named = new Set(entries.map(({ id }) => id));
    const places = entries.map(({ id = this.#freeId(named), fields, members, favoriteIndex }) => {
      this.write(id, { ...fields, favorite: false }, members);
      return { id, favoriteIndex };
    });
    // Lowest place first, so that each finds the places before it filled.
    for (const { id, favoriteIndex } of places.sort((a, b) => a.favoriteIndex - b.favoriteIndex)) {
      if (favoriteIndex > 0) this.placeFavorite(id, favoriteIndex);
    }
  }

  setFavorite(id: string, favorite: boolean): void {
    if (!favorite) this.favorites = this.favorites.filter((other) => other !== id);
    else if (!this.favorites.includes(id)) this.favorites.push(id);
  }

  placeFavorite(id: string, index: number): void {
    this.setFavorite(id, false);
    this.favorites.splice(index - 1, 0, id);
  }

  openQuery(results: Entry[]): string {
    if (this.queries.size >= MAX_OPEN_QUERIES) throw new Refusal(500, 'Too many open queries.');
    this.#lastQuery += 1;
    const id = `query-${this.#lastQuery}`;
    this.queries.set(id, { results, ready: false });
    return id;
  }

  empty(): void {
    this.local.clear();
    this.favorites = [];
  }

  #freeId(reserved?: Set<string | undefined>): string {
    const id = (): string => String(100 + this.#lastId);
    do this.#lastId += 1;
    while (this.local.has(id()) || reserved?.has(id()));
    return id();
  }

  #needRoomFor(count: number): void {
    if (this.local.size + count > this.#capacity) throw new Refusal(507, 'The directory is full.');
  }
}
