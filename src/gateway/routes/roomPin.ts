import { ForbiddenError } from '../../videoos/index.ts';
import { Guesses } from '../access/guesses.ts';
import type { Key } from '../store/formats.ts';

/** Slows down guesses at the PIN that guards a collaboration session's content. */
export class RoomPin {
  private readonly guesses = new Guesses();

  /** Runs a request that carries the PIN. The device answers a wrong one with 403. */
  async try<Result>(key: Key, request: () => Promise<Result>): Promise<Result> {
    const giveBack = this.guesses.begin(key.id);
    try {
      const result = await request();
      this.guesses.wasRight(key.id);
      return result;
    } catch (error) {
      if (!(error instanceof ForbiddenError)) giveBack();
      throw error;
    }
  }
}
