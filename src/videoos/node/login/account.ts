import { PasswordRejectedError } from '../errors.ts';
import type { Credentials } from './login.ts';
import { PasswordMask } from './passwordMask.ts';

/** The device's account. REST and SSH share its lock-out, so both log in through this. */
export class Account {
  // True private fields, so that logging this object cannot print the password.
  readonly #credentials: Credentials;
  #lastAttempt: Promise<void> = Promise.resolve();
  readonly #rejections: { rest?: PasswordRejectedError; ssh?: PasswordRejectedError } = {};

  constructor(credentials: Credentials) {
    this.#credentials = credentials;
  }

  get user(): string {
    return this.#credentials.user;
  }

  /** The text with the password starred out. */
  redact(text: string): string {
    return String(new PasswordMask(this.#credentials.password).body(text));
  }

  /**
   * Runs one login at a time. After one rejected password it runs none, and throws that error.
   * The SSH port has a lock of its own, so a rejection there stops SSH alone.
   * A login that calls `makeWay` lets the next one start before its own end.
   */
  async attempt<Result>(
    logIn: (credentials: Credentials, makeWay: () => void) => Promise<Result>,
    over: 'rest' | 'ssh' = 'rest',
  ): Promise<Result> {
    const earlier = this.#lastAttempt;
    let makeWay = (): void => {};
    this.#lastAttempt = new Promise((resolve) => (makeWay = resolve));
    try {
      await earlier;
      const rejection = this.#rejections.rest ?? this.#rejections[over];
      if (rejection) throw rejection;
      return await logIn(this.#credentials, makeWay);
    } catch (error) {
      if (error instanceof PasswordRejectedError) this.#rejections[over] = error;
      throw error;
    } finally {
      makeWay();
    }
  }
}
