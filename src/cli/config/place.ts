import { InvalidArgumentError } from '../../videoos/node/index.ts';
import { UsageError } from '../usageError.ts';
import type { Mistake, Path, Source } from './source.ts';

/** What reading one configuration file needs, and what it has found so far. */
export interface Reading extends Pick<Source, 'mistakes' | 'lineOf'> {
  env: NodeJS.ProcessEnv;
  /** Where relative paths start. */
  folder: string;
  /** The scenes that steps name. They are kept in the data folder, so the file cannot tell. */
  scenes: SceneUse[];
}

export interface SceneUse extends Pick<Mistake, 'line'> {
  room: string;
  name: string;
}

/** A key or list item of the configuration file, at which mistakes can be noted. */
export class Place {
  constructor(
    readonly reading: Reading,
    private readonly path: Path = [],
  ) {}

  get line(): number {
    return this.reading.lineOf(this.path);
  }

  /** The nearest key, such as `controls` for an item of that list. */
  get key(): string {
    return String(this.path.findLast((step) => typeof step === 'string'));
  }

  get hasMistake(): boolean {
    return this.reading.mistakes.some(({ line }) => line === this.line);
  }

  at(...steps: Path): Place {
    return new Place(this.reading, [...this.path, ...steps]);
  }

  report(message: string): void {
    this.reading.mistakes.push({ line: this.line, message });
  }

  /** Runs `read` on this key's value, and reports its error at this key. */
  async follow<Value, Result>(
    value: Value | undefined,
    read: (value: Value) => Result | Promise<Result>,
  ): Promise<Result | undefined> {
    try {
      return value === undefined ? undefined : await read(value);
    } catch (error) {
      if (error instanceof UsageError) this.report(`${this.key}: ${error.message}`);
      else if (error instanceof InvalidArgumentError) this.report(`${error.message}.`);
      else throw error;
      return undefined;
    }
  }
}

/** Returns a check that reports an id which it has been given before. */
export function uniqueIds(noun: string): (id: string, place: Place) => void {
  // Room ids name files, and some file systems ignore case.
  const lines = new Map<string, number>();
  return (id, place) => {
    const taken = lines.get(id.toLowerCase());
    if (!taken) return void lines.set(id.toLowerCase(), place.line);
    const clash = `The id "${id}" is already used on line ${taken}`;
    place.report(`${clash} (case does not count). Give each ${noun} its own.`);
  };
}
