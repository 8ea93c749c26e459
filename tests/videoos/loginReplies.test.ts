import { describe, expect, test, vi } from 'vitest';
import { Cookies } from '../../src/videoos/node/login/cookies.ts';
import { endSession, openSession } from '../../src/videoos/node/login/login.ts';
import { follow, pass, simulateClock } from '../gateway/core/clock.ts';

simulateClock();

const CREDENTIALS = { user: 'admin', password: 'secret' };
const SET_COOKIE = 'session_id=new; Path=/';

/** A connection that gives these replies in turn, and then none. */
function replying(...replies: [status: number, body: unknown, setCookie?: string][]) {
  const sent = [];
  async function send(request) {
    const reply = replies[sent.push(request) - 1];
    if (!reply) await new Promise((_, fail) => request.signal.addEventListener('abort', fail));
    const [status, body, setCookie] = reply;
    return { status, setCookie, bytes: async () => Buffer.from(JSON.stringify(body)) };
  }
  return { send, sent };
}

const holding = (sessionId: string) => Object.assign(new Cookies(), { sessionId });
const logIn = (device, held = new Cookies()) => openSession(device, CREDENTIALS, held);

describe('a login that succeeds', () => {
  test('sends the credentials as JSON, and leaves no timer', async () => {
    const device = replying([200, { success: true }, SET_COOKIE]);
    expect((await logIn(device)).sessionId).toBe('new');
    const [{ headers, body }] = device.sent;
    expect(headers).toEqual({ 'content-type': 'application/json' });
    expect([JSON.parse(body), vi.getTimerCount()]).toEqual([CREDENTIALS, 0]);
  });

  test('takes the session from the body if there is no cookie', async () => {
    const device = replying([200, { session: { sessionId: 'in the body' } }]);
    expect((await logIn(device)).sessionId).toBe('in the body');
  });

  test('keeps a session that the device calls active, with its new token', async () => {
    const device = replying([403, { reason: 'SessionAlreadyActive' }, 'XSRF-TOKEN=fresh']);
    const held = holding('old');
    expect(await logIn(device, held)).toBe(held);
    expect([held.sessionId, held.token]).toEqual(['old', 'fresh']);
  });

  test('tries once more without a stale cookie that was refused', async () => {
    const device = replying([403, {}], [200, {}, SET_COOKIE]);
    expect((await logIn(device, holding('old'))).sessionId).toBe('new');
    expect(device.sent.map(({ headers }) => headers.cookie)).toEqual(['session_id=old', undefined]);
  });
});

describe('a login that fails', () => {
  test.each([
    [403, { reason: 'SessionInvalidUserNamePassword' }, 'PasswordRejectedError', 'of "admin"'],
    [403, { reason: 'SessionPortLockout' }, 'LockedOutError', 'locked the account'],
    [403, { reason: 'SessionMaxActiveSessionsReached' }, 'SessionLimitError', 'no free session'],
    [403, { reason: 'SessionAlreadyActive' }, 'LoginRefusedError', 'status 403, with no known'],
    [200, { success: false }, 'LoginRefusedError', 'status 200, with no known'],
    [300, {}, 'NotVideoOsError', 'no usable answer to the login (300)'],
    [500, { success: false }, 'UnreachableError', 'no usable answer to the login (500)'],
  ])('%i with %j is a %s, even with a cookie', async (status, body, name, text) => {
    await expect(logIn(replying([status, body, SET_COOKIE]))).rejects.toMatchObject({
      name,
      message: expect.stringContaining(text),
    });
  });

  test('a 200 with no session comes from something else', async () => {
    await expect(logIn(replying([200, {}]))).rejects.toMatchObject({ name: 'NotVideoOsError' });
  });

  test('a rejected password is not sent again, even with a stale cookie', async () => {
    const device = replying([403, { reason: 'SessionInvalidUserNamePassword' }]);
    await expect(logIn(device, holding('old'))).rejects.toThrow('rejected the password');
    expect(device.sent).toHaveLength(1);
  });

  test('both refusals count towards the pause', async () => {
    const device = replying([403, {}], [403, {}]);
    await expect(logIn(device, holding('old'))).rejects.toMatchObject({ tries: 2 });
  });

  test('silence ends it after 5 s', async () => {
    const outcome = follow(logIn(replying()));
    await pass(5000);
    expect(outcome.now).toMatchObject({ message: 'No answer to POST /rest/session in 5000 ms' });
  });
});

test('a logout needs a session, and waits 2.5 s at most', async () => {
  const device = replying();
  const outcomes = [new Cookies(), holding('old')].map((held) => follow(endSession(device, held)));
  await pass(2499);
  expect(outcomes.map(({ now }) => now)).toEqual([undefined, 'pending']);
  await pass(1);
  expect(outcomes[1].now).toBeUndefined();
  expect(device.sent.map(({ headers }) => headers)).toEqual([{ cookie: 'session_id=old' }]);
});
