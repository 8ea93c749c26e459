import * as v from 'valibot';
import { filledLine } from '../exact.ts';
import { documented, undocumented } from '../operation.ts';
import { fields, flag, number, text } from '../tolerant.ts';

/** Opens a session. `connect` does this by itself. */
export const logIn = documented({
  method: 'POST',
  path: '/rest/session',
  body: v.strictObject({ user: filledLine, password: v.string() }),
  reply: fields(
    {},
    {
      success: flag,
      reason: text,
      loginStatus: fields(
        {},
        {
          loginResult: text,
          lastLoginClient: text,
          lastLoginClientType: text,
          lastLoginTime: number,
          failedLogins: number,
          isPasswordAgeLimitReached: flag,
        },
      ),
      session: fields(
        {},
        {
          sessionId: text,
          userId: text,
          role: text,
          clientType: text,
          location: text,
          creationTime: number,
          isAuthenticated: flag,
          isConnected: flag,
          isNew: flag,
          isStale: flag,
        },
      ),
    },
  ),
});

/** Ends the session. `close` does this by itself. */
export const logOut = undocumented({ method: 'DELETE', path: '/rest/session' });
