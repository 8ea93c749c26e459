import type { MiddlewareHandler } from 'hono';
import { jsonWithoutPasscodes, servicesOf } from '../passcodes.ts';
import type { RequestContext, RouteDeps } from './context.ts';

const JSON_TYPE = /^application\/(problem\+)?json/;

/** Takes the passcodes out of every JSON reply, unless its route has set `verbatim`. */
export function passcodeFilter({ rooms }: RouteDeps): MiddlewareHandler {
  return async (c: RequestContext, next) => {
    await next();
    if (c.get('verbatim')) return;
    const { status, headers } = c.res;
    if (!JSON_TYPE.test(headers.get('content-type') ?? '')) return;
    const id = /^\/api\/rooms\/([^/]+)/.exec(c.req.path)?.[1];
    const room = id === undefined ? undefined : rooms.get(id);
    const services = servicesOf(room ? [room] : rooms.list());
    const body = jsonWithoutPasscodes(await c.res.text(), services);
    // Hono would merge a new reply into the one whose body has been read.
    c.res = undefined;
    c.res = new Response(body, { status, headers });
  };
}
