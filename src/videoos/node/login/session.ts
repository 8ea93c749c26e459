import { createActor, waitFor } from 'xstate';
import { getMuted, getVolume } from '../../areas/audio.ts';
import { logIn } from '../../areas/session.ts';
import { UnreachableError } from '../../errors.ts';
import type { Operation } from '../../operation.ts';
import { abortable } from '../abortable.ts';
import type { Account } from './account.ts';
import { Cookies } from './cookies.ts';
import { endSession, exchange, openSession } from './login.ts';
import { loginMachine, type LoginEvent } from './loginMachine.ts';
import type { HttpConnection, ConnectionReply, ConnectionRequest } from '../http/connection.ts';

// If the session worked this recently, a route that always gives 403 causes no new check of it.
const PROOF_LASTS_MS = 3000;
// Where each token is good for one request, those on the other five connections may use it first.
const MAX_RACES_LOST = 5;
const MAX_REFUSAL_BYTES = 100_000;
const LOGIN_WAIT_AT_CLOSE_MS = 2000;

const isRefusal = (reply: ConnectionReply): boolean => [401, 403].includes(reply.status);
const discard = (reply: ConnectionReply): Promise<unknown> =>
  reply.bytes(MAX_REFUSAL_BYTES).catch(() => {});

/** Sends requests as the logged-in user, and repeats only those that the device did not run. */
export class Session {
  private readonly login = createActor(loginMachine).start();
  private cookies = new Cookies();
  private readonly refusedRoutes = new WeakSet<Operation>();
  private provenAt = -Infinity;
  /** Logins since a request last got through. */
  private fruitlessLogins = 0;
  private closed = false;

  constructor(
    private readonly account: Account,
    private readonly onExtraRequest: () => void = () => {},
  ) {}

  async send(
    connection: HttpConnection,
    op: Operation,
    request: ConnectionRequest,
  ): Promise<ConnectionReply> {
    await this.ready('needed', connection, op, request.signal);
    for (let mayRotate = true, mayLogIn = true, racesLost = 0; ; this.onExtraRequest()) {
      const { cookies } = this;
      const { token } = cookies;
      const headers = { ...request.headers, ...cookies.headers() };
      const reply = await connection.send({ ...request, headers });
      const overtaken = token !== cookies.token;
      cookies.absorb(reply.setCookie);
      if (!isRefusal(reply)) {
        this.refusedRoutes.delete(op);
        this.provenAt = performance.now();
        this.fruitlessLogins = 0;
        return reply;
      }

      const isHabit =
        this.refusedRoutes.has(op) && performance.now() - this.provenAt < PROOF_LASTS_MS;
      if (overtaken && racesLost < MAX_RACES_LOST) {
        // Another connection brought a new token while this request was on its way.
        racesLost += 1;
        await discard(reply);
      } else if (mayRotate && token !== cookies.token) {
        // The refusal itself may have brought the token that the device wants.
        mayRotate = false;
        await discard(reply);
      } else if (mayLogIn && !isHabit) {
        // The session may have expired, unless another request has replaced it already.
        mayLogIn = false;
        await discard(reply);
        await this.ready(
          cookies === this.cookies ? 'doubted' : 'needed',
          connection,
          op,
          request.signal,
        );
        this.provenAt = performance.now();
      } else {
        this.refusedRoutes.add(op);
        return reply;
      }
    }
  }

  open(connection: HttpConnection, signal: AbortSignal): Promise<void> {
    return this.ready('needed', connection, logIn, signal);
  }

  async close(connection: HttpConnection): Promise<void> {
    this.closed = true;
    // A login in flight is about to open a session that only this can end.
    await abortable(this.settled(), AbortSignal.timeout(LOGIN_WAIT_AT_CLOSE_MS)).catch(() => {});
    this.login.stop();
    await endSession(connection, this.cookies);
  }

  private settled(): Promise<unknown> {
    return waitFor(this.login, (state) => !state.hasTag('busy'));
  }

  private async ready(
    type: LoginEvent['type'],
    connection: HttpConnection,
    op: Operation,
    signal: AbortSignal,
  ): Promise<void> {
    if (this.closed) throw new UnreachableError('The client is closed');
    if (type === 'needed' && this.login.getSnapshot().matches('loggedIn')) return;
    const steps = {
      logIn: () => this.logIn(connection),
      isAlive: () => this.isAlive(connection, op),
    };
    this.login.send({ type, steps });
    await abortable(this.settled(), signal);
    const { error } = this.login.getSnapshot().context;
    if (error) throw error;
  }

  private async logIn(connection: HttpConnection): Promise<void> {
    const held = this.cookies;
    // "Still active" is no use if nothing gets through, as with a lost XSRF token. Starting afresh
    // is tried once only: a device that refuses everything would fill its session table.
    const offered = this.fruitlessLogins === 1 ? new Cookies() : held;
    this.cookies = await this.account
      .attempt((credentials) => openSession(connection, credentials, offered))
      .finally(this.onExtraRequest);
    this.fruitlessLogins += 1;
    if (held.sessionId && this.cookies.sessionId !== held.sessionId) {
      await endSession(connection, held).finally(this.onExtraRequest);
    }
  }

  private async isAlive(connection: HttpConnection, refused: Operation): Promise<boolean> {
    const { cookies } = this;
    const answer = await exchange(connection, refused === getMuted ? getVolume : getMuted, cookies);
    this.onExtraRequest();
    cookies.absorb(answer.setCookie);
    // A broken route may answer 200 to anyone, with `null` or a web page.
    return answer.status === 200 && ['boolean', 'number'].includes(typeof answer.body);
  }
}
