import type { Device } from '../device/device.ts';
import { Refusal } from '../device/refusal.ts';
import { audioRoutes } from './audio.ts';
import { calendarRoutes } from './calendar.ts';
import { cameraRoutes } from './cameras.ts';
import { collaborationRoutes } from './collaboration.ts';
import { conferenceRoutes } from './conferences.ts';
import { directoryRoutes } from './directory.ts';
import { entryRoutes } from './entries.ts';
import { healthRoutes } from './health.ts';
import { maintenanceRoutes } from './maintenance.ts';
import { mediaStatsRoutes } from './mediaStats.ts';
import { modeRoutes } from './modes.ts';
import { presetRoutes } from './presets.ts';
import { errorPage, json, type Reply } from './reply.ts';
import { cookie, type Arrival, type ApiRequest } from './request.ts';
import { sessionRoutes, tokenCookies } from './session.ts';
import { videoRoutes } from './video.ts';

/** Fixed paths come first, so that `near/all` is never taken for `near/{sourceID}`. */
const routes = Object.entries({
  ...audioRoutes,
  ...calendarRoutes,
  ...cameraRoutes,
  ...collaborationRoutes,
  ...conferenceRoutes,
  ...directoryRoutes,
  ...entryRoutes,
  ...healthRoutes,
  ...maintenanceRoutes,
  ...mediaStatsRoutes,
  ...modeRoutes,
  ...presetRoutes,
  ...sessionRoutes,
  ...videoRoutes,
})
  .sort(([a], [b]) => a.split('{').length - b.split('{').length)
  .map(([name, handler]) => {
    const [method, path = ''] = name.split(' ');
    const pattern = new RegExp(`^${path.replace(/\{(\w+)\}/g, '(?<$1>[^/]+)')}$`);
    return { name, method, pattern, handler };
  });

/** The device's reply to a request: the login is checked, then the route runs. */
export async function answer(device: Device, arrival: Arrival): Promise<Reply> {
  const request = { ...arrival, path: arrival.path.replace(/^\/rest\/current\//, '/rest/') };
  if (request.method === 'POST' && request.path === '/rest/session') return run(device, request);

  const session = device.sessions.find(cookie(request, 'session_id'));
  if (!session) return errorPage(403);
  const sent = cookie(request, 'XSRF-TOKEN');
  const token = sent === request.headers['x-xsrf-token'] ? sent : undefined;
  const reply = device.sessions.admit(session, token) ? await run(device, request) : errorPage(403);
  return { ...reply, cookies: () => tokenCookies(session, sent) };
}

async function run(device: Device, request: Arrival): Promise<Reply> {
  const { method, path } = request;
  const route = routes.find((one) => one.method === method && one.pattern.test(path));
  if (!route) return errorPage(routes.some(({ pattern }) => pattern.test(path)) ? 405 : 404);
  // The route's name, not the request's text: nothing that a client sends can reach the logs.
  if (method !== 'GET') device.note(route.name);
  device.calls.catchUp();
  try {
    const params = decoded(route.pattern.exec(path)?.groups);
    return await route.handler(device, { ...request, params });
  } catch (error) {
    const status = error instanceof Refusal ? error.status : 500;
    return json({ success: false, reason: (error as Error).message }, status);
  }
}

function decoded(parts: Record<string, string> = {}): ApiRequest['params'] {
  try {
    return Object.fromEntries(
      Object.entries(parts).map(([name, part]) => [name, decodeURIComponent(part)]),
    );
  } catch {
    throw new Refusal(400, 'The path is badly encoded.');
  }
}
