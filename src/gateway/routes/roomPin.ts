import { ForbiddenError } from '../../videoos/index.ts';
import { FailedAttempts } from '../access/failedAttempts.ts';
import type { Key } from '../storage/formats.ts';

/** Slows down guesses at the room PIN, which guards a collaboration session's content. */
export class RoomPin {
  private readonly failedAttempts = new FailedAttempts();

  /** Runs a request that carries the PIN. The device answers a wrong one with 403. */
  async try<Result>(key: Key, request: () => Promise<Result>): Promise<Result> {
    const giveBack = this.failedAttempts.begin(key.id);
    try {
      const result = await request();
      this.failedAttempts.succeeded(key.id);
      return result;
    } catch (error) {
      if (!(error instanceof ForbiddenError)) giveBack();
      throw error;
    }
  }
}
