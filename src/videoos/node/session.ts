import { createActor, waitFor } from 'xstate';
import { getMuted, getVolume } from '../areas/audio.ts';
import { logIn } from '../areas/session.ts';
import { UnreachableError } from '../errors.ts';
import type { Operation } from '../operation.ts';
import { abortable } from './abortable.ts';
import { Cookies } from './cookies.ts';
import { endSession, exchange, openSession, type Credentials } from './login.ts';
import { loginMachine, type LoginEvent } from './loginMachine.ts';
import type { Wire, WireReply, WireRequest } from './wire.ts';

// A route that is always refused casts no doubt on a session that worked this recently.
const PROOF_LASTS_MS = 3000;
// Where each token is good for one request, those on the other three connections may use it first.
const MAX_RACES_LOST = 3;
const LOGIN_WAIT_AT_CLOSE_MS = 2000;

const isRefusal = (reply: WireReply): boolean => [401, 403].includes(reply.statusCode);

/** Sends requests as the logged-in user, and repeats only those that the device did not run. */
export class Session {
  private readonly login = createActor(loginMachine).start();
  private cookies = new Cookies();
  private readonly refusedRoutes = new Set<string>();
  private provenAt = -Infinity;
  /** Logins since a request last got through. */
  private fruitlessLogins = 0;
  private closed = false;

  // A true private field, so that logging this object cannot print the password.
  readonly #credentials: Credentials;

  constructor(
    credentials: Credentials,
    private readonly onExtraRequest: () => void = () => {},
  ) {
    this.#credentials = credentials;
  }

  async send(wire: Wire, op: Operation, request: WireRequest): Promise<WireReply> {
    const route = `${op.method} ${op.path}`;
    await this.ready('needed', wire, op, request.signal);
    for (let mayRotate = true, mayLogIn = true, racesLost = 0; ; this.onExtraRequest()) {
      const { cookies } = this;
      const { token } = cookies;
      const headers = { ...request.headers, ...cookies.headers() };
      const reply = await wire.send({ ...request, headers });
      const overtaken = token !== cookies.token;
      cookies.absorb(reply.headers['set-cookie']);
      if (!isRefusal(reply)) {
        this.refusedRoutes.delete(route);
        this.provenAt = performance.now();
        this.fruitlessLogins = 0;
        return reply;
      }

      const isHabit =
        this.refusedRoutes.has(route) && performance.now() - this.provenAt < PROOF_LASTS_MS;
      if (overtaken && racesLost < MAX_RACES_LOST) {
        // Another connection brought a new token while this request was on its way.
        racesLost += 1;
        await reply.body.dump();
      } else if (mayRotate && token !== cookies.token) {
        // The refusal itself may have brought the token that the device wants.
        mayRotate = false;
        await reply.body.dump();
      } else if (mayLogIn && !isHabit) {
        // The session may have expired, unless another request has replaced it already.
        mayLogIn = false;
        await reply.body.dump();
        await this.ready(cookies === this.cookies ? 'doubted' : 'needed', wire, op, request.signal);
        this.provenAt = performance.now();
      } else {
        this.refusedRoutes.add(route);
        return reply;
      }
    }
  }

  open(wire: Wire, signal: AbortSignal): Promise<void> {
    return this.ready('needed', wire, logIn, signal);
  }

  async close(wire: Wire): Promise<void> {
    this.closed = true;
    // A login in flight is about to open a session that only this can end.
    await abortable(this.settled(), AbortSignal.timeout(LOGIN_WAIT_AT_CLOSE_MS)).catch(() => {});
    this.login.stop();
    await endSession(wire, this.cookies);
  }

  private settled(): Promise<unknown> {
    return waitFor(this.login, (state) => !state.hasTag('busy'));
  }

  private async ready(
    type: LoginEvent['type'],
    wire: Wire,
    op: Operation,
    signal: AbortSignal,
  ): Promise<void> {
    if (this.closed) throw new UnreachableError('The client is closed');
    if (type === 'needed' && this.login.getSnapshot().matches('loggedIn')) return;
    const steps = { logIn: () => this.logIn(wire), isAlive: () => this.isAlive(wire, op) };
    this.login.send({ type, steps });
    await abortable(this.settled(), signal);
    const { error } = this.login.getSnapshot().context;
    if (error) throw error;
  }

  private async logIn(wire: Wire): Promise<void> {
    const held = this.cookies;
    // "Still active" is no use if nothing gets through, as with a lost XSRF token. Starting afresh
    // is tried once only: a device that refuses everything would fill its session table.
    const offered = this.fruitlessLogins === 1 ? new Cookies() : held;
    this.cookies = await openSession(wire, this.#credentials, offered).finally(this.onExtraRequest);
    this.fruitlessLogins += 1;
    if (held.sessionId && this.cookies.sessionId !== held.sessionId) {
      await endSession(wire, held).finally(this.onExtraRequest);
    }
  }

  private async isAlive(wire: Wire, refused: Operation): Promise<boolean> {
    const { cookies } = this;
    const answer = await exchange(wire, refused === getMuted ? getVolume : getMuted, cookies);
    this.onExtraRequest();
    cookies.absorb(answer.setCookie);
    // A broken route may answer 200 to anyone, with `null` or a web page.
    return answer.status === 200 && ['boolean', 'number'].includes(typeof answer.body);
  }
}
