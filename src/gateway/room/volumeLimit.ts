import type { Logger } from 'pino';
import type { RoomStore } from '../state/roomStore.ts';
import { waitBriefly } from '../storage/waitBriefly.ts';
import type { Commands } from './commands.ts';
import type { Wishes } from './wishes.ts';

const RETRY_MS = 10_000;
// Whoever saves the limit gets an answer well before a panel gives up.
const ANSWER_WITHIN_MS = 5000;
const LOUDEST = 100;

interface Deps {
  store: RoomStore;
  wishes: Wishes;
  commands: Pick<Commands, 'set'>;
  log: Logger;
  /** Aborts when the room closes. */
  signal: AbortSignal;
  limit(): number;
}

/** Turns the room down to its limit when that is set, and each time the device comes online. */
export class VolumeLimit {
  private retry: NodeJS.Timeout | undefined;

  constructor(private readonly deps: Deps) {
    const { store, signal } = deps;
    let { link } = store;
    store.subscribe(() => {
      if (store.link === link) return;
      link = store.link;
      void this.apply();
    });
    signal.addEventListener('abort', () => clearTimeout(this.retry));
  }

  /** For a limit that has just been set. An unknown volume counts as too loud. */
  async onChange(): Promise<void> {
    await waitBriefly(this.apply(LOUDEST), ANSWER_WITHIN_MS);
  }

  /** Tries until a read confirms it. With no `assumed` volume, it waits for a known one. */
  private async apply(assumed?: number): Promise<void> {
    const { store, wishes, commands, log, signal, limit } = this.deps;
    clearTimeout(this.retry);
    if (store.link !== 'online' || limit() >= LOUDEST) return;
    try {
      const volume = (await store.read('audio', 0))?.volume ?? assumed;
      if (volume === undefined) throw new Error('The volume is unknown.');
      if (volume <= limit()) return;
      // Whoever sets the volume meanwhile may want it lower still.
      const stop = wishes.overruled('volume');
      await commands.set({ setting: 'volume', value: limit() }, { stop, deadline: signal });
    } catch (error) {
      if (signal.aborted) return;
      log.warn({ cause: (error as Error).message }, 'Could not lower the volume');
      clearTimeout(this.retry);
      this.retry = setTimeout(() => void this.apply(), RETRY_MS);
    }
  }
}
