import type { AnyAuthMethod, Client } from 'ssh2';
import { Deadline } from '../../deadline.ts';
import type { Account } from '../login/account.ts';
import { NotCommandLineError, SshLoginError, SshPasswordRejectedError } from './errors.ts';

/** The device wants (more) proof, by one of these methods. */
interface Challenge {
  methods: string[] | null;
  answer(method: AnyAuthMethod): void;
}

const VERDICT_TIMEOUT_MS = 8000;
// A camera's stop may need the login over REST that waits behind this one.
const MAKE_WAY_MS = 1500;
/** SSH's reason for a disconnect by a server that takes no more tries. */
const NO_MORE_AUTH_METHODS = 14;
const LAST_CHALLENGE: Challenge = { methods: [], answer: () => {} };

/** Sends the password once, where ssh2 alone would send it again for each method. */
export class PasswordLogin {
  /** Gets nothing once the device has let us in. */
  #onChallenge: (challenge?: Challenge) => void = () => {};

  constructor(
    client: Client,
    private readonly label: string,
    private readonly ended: AbortSignal,
  ) {
    client.once('ready', () => this.#onChallenge());
    client.prependListener('error', ({ code }: Error & { code?: unknown }) => {
      if (code === NO_MORE_AUTH_METHODS) this.#onChallenge(LAST_CHALLENGE);
    });
  }

  /** For ssh2, which calls it only after the host key has passed. */
  readonly authHandler = (
    methods: Challenge['methods'],
    _: unknown,
    answer: Challenge['answer'],
  ): void => this.#onChallenge({ methods, answer });

  async run(account: Account): Promise<void> {
    const { label, ended } = this;
    const { user: username } = account;
    // This is no attempt: it only asks which methods the device takes.
    (await this.#next(ended))?.answer({ type: 'none', username });
    const challenge = await this.#next(ended);
    if (!challenge) return;
    const type = (['password', 'keyboard-interactive'] as const).find((method) =>
      challenge.methods?.includes(method),
    );
    if (!type) throw new NotCommandLineError(`${label} takes no password over SSH`);

    await account.attempt(async ({ password }, makeWay) => {
      ended.throwIfAborted();
      setTimeout(makeWay, MAKE_WAY_MS).unref();
      challenge.answer(
        type === 'password' ? { type, username, password } : this.#typed(username, password),
      );
      const deadline = new Deadline('The login', VERDICT_TIMEOUT_MS, ended);
      const again = await this.#next(deadline.signal)
        .catch(() => {
          throw new SshLoginError(`${label} neither took nor rejected the login over SSH`);
        })
        .finally(() => deadline.end());
      if (again) {
        throw new SshPasswordRejectedError(
          `${label} rejected the password of "${username}" over SSH`,
        );
      }
    }, 'ssh');
  }

  /** Answers the first prompt. A second one means that the password was wrong. */
  #typed(username: string, password: string): AnyAuthMethod {
    let prompts = 0;
    return {
      type: 'keyboard-interactive',
      username,
      prompt: (_name, _instructions, _language, _prompts, finish) =>
        prompts++ === 0 ? finish([password]) : this.#onChallenge(LAST_CHALLENGE),
    };
  }

  #next(signal: AbortSignal): Promise<Challenge | undefined> {
    return new Promise((resolve, reject) => {
      signal.throwIfAborted();
      this.#onChallenge = resolve;
      signal.addEventListener('abort', () => reject(signal.reason));
    });
  }
}
