import type { Search } from './areas/directory.ts';
import { kyAdapter, type KyOptions } from './kyAdapter.ts';
import type { Arguments, Operation, Reply } from './operation.ts';
import { areas } from './operations.ts';
import { readFavorites, type FavoritesOptions } from './paging.ts';
import { searchDirectory, type SearchOptions } from './search.ts';
import type { EntryRow } from './shapes/entry.ts';
import { createTransport, type Transport, type TransportOptions } from './transport.ts';

type Methods<Area> = {
  readonly [Name in keyof Area]: Area[Name] extends Operation
    ? (...args: Arguments<Area[Name]>) => Promise<Reply<Area[Name]>>
    : never;
};

type AreaMethods = { readonly [Name in keyof typeof areas]: Methods<(typeof areas)[Name]> };

/** Every operation as a method of its area: `client.audio.setVolume(40)`. */
export interface Client extends AreaMethods, Transport {
  /** Every entry that a search finds. Its query is deleted however the loop ends. */
  searchDirectory(search?: Search, options?: SearchOptions): AsyncGenerator<EntryRow, void>;
  /** The favourites from every page. `directory.listFavorites` reads one page. */
  readFavorites(options?: FavoritesOptions): Promise<EntryRow[]>;
}

export type ClientOptions = KyOptions & TransportOptions;

/** A client that leaves login to `fetch` or to a gateway. In Node, `connect` reaches a device. */
export function createClient(options: ClientOptions): Client {
  return clientOver(createTransport(kyAdapter(options), options));
}

export function clientOver(transport: Transport): Client {
  const methodsOf = (area: Record<string, Operation>): object =>
    Object.fromEntries(
      Object.entries(area).map(([name, op]) => [name, transport.call.bind(null, op)]),
    );
  const methods = Object.entries(areas).map(([name, area]) => [name, methodsOf(area)]);

  return {
    ...(Object.fromEntries(methods) as AreaMethods),
    ...transport,
    searchDirectory: (search = {}, options) => searchDirectory(transport.call, search, options),
    readFavorites: (options) => readFavorites(transport.call, options),
  };
}
