import * as v from 'valibot';
import type { Device } from '../device/device.ts';
import type { Session } from '../device/sessions.ts';
import { done, json, type Reply } from './reply.ts';
import { cookie, type Routes } from './request.ts';

// Not strict: some clients add `action: "Login"`.
const credentials = v.object({ user: v.string(), password: v.string() });

/** The newest token, unless the client has it already. */
export function tokenCookies({ tokens: [newest] }: Session, sent?: string): string[] {
  return newest && newest !== sent ? [`XSRF-TOKEN=${newest}; Path=/; Secure`] : [];
}

function failure(status: number, reason: string): Reply {
  const loginResult = reason === 'SessionPortLockout' ? 'PORTLOCKOUT' : 'NOLOCKOUT';
  return json({ success: false, reason, loginStatus: { loginResult } }, status);
}

function describe({ settings }: Device, session: Session): object {
  return {
    sessionId: session.id,
    role: 'ADMIN',
    clientType: 'WEB',
    location: '127.0.0.1',
    userId: settings.user,
    creationTime: Math.round(session.createdAt),
    isAuthenticated: true,
    isStale: false,
    isNew: session.uses === 0,
    isConnected: session.uses > 0,
  };
}

export const sessionRoutes: Routes = {
  'POST /rest/session'(device, request) {
    const { sessions } = device;
    if (!v.is(credentials, request.body)) return failure(400, 'SessionRequestInvalid');
    if (sessions.find(cookie(request, 'session_id'))) return failure(412, 'SessionAlreadyActive');
    const session = sessions.logIn(request.body.user, request.body.password);
    if (typeof session === 'string') return failure(403, session);
    const loginStatus = {
      loginResult: 'NOLOCKOUT',
      lastLoginClient: '127.0.0.1',
      lastLoginTime: device.clock.seconds(),
      lastLoginClientType: 'WEB',
      failedLogins: sessions.failedLogins,
      isPasswordAgeLimitReached: false,
    };
    return {
      ...json({ success: true, loginStatus, session: describe(device, session) }),
      cookies: () => [
        `session_id=${session.id}; Path=/; Secure; HttpOnly`,
        ...tokenCookies(session),
      ],
    };
  },

  'DELETE /rest/session'({ sessions }, request) {
    const session = sessions.find(cookie(request, 'session_id'));
    if (session) sessions.logOut(session);
    return done;
  },

  'GET /rest/session/sessions': (device) =>
    json(device.sessions.live().map((session) => describe(device, session))),
};
