import { getState } from '../../room/api/routes.ts';
import { listRooms, redeemCode } from '../../room/api/staffRoutes.ts';
import type { Level } from '../../room/state.ts';
import { areas, type Operation } from '../../videoos/index.ts';
import { allowedOperations } from '../access/allowList.ts';
import { levelFor, LOWER_LEVEL_ACTIONS } from '../access/policy.ts';

/** One route of the gateway, as its description needs it. */
export interface Route {
  op: Operation;
  /** What precedes the operation's own path. */
  prefix: string;
  /** Null where no key is needed. */
  level: Level | null;
  /** `gateway`, `pages`, or an area of the device. */
  tag: string;
  id?: string;
  description?: string;
  /** The media type of a reply that is not JSON. */
  sends?: string;
  redirects?: true;
}

export const IN_ROOM = '/api/rooms/{room}';

function get(path: string, description: string, more: Partial<Route>): Route {
  const op = { method: 'GET', path, documented: false } as const;
  return { op, prefix: '', level: null, tag: 'gateway', description, ...more };
}

const page = { tag: 'pages', sends: 'text/html' };
const redirect = { tag: 'pages', redirects: true } as const;
const json = { sends: 'application/json' };

/** The routes that `mount` does not serve. */
const OTHERS: Route[] = [
  {
    op: getState,
    prefix: IN_ROOM,
    level: 'guest',
    tag: 'gateway',
    description: 'The whole state of the room. With `after`, waits up to 2 s for a newer version.',
  },
  {
    op: redeemCode,
    prefix: '/api',
    level: null,
    tag: 'gateway',
    description: 'Trades a pairing code for a key.',
  },
  {
    op: listRooms,
    prefix: '/api',
    level: 'admin',
    tag: 'gateway',
    description: 'A summary of every room. An elevated panel key is not enough.',
  },
  get('/metrics', 'Prometheus metrics. An elevated panel key is not enough.', {
    level: 'admin',
    sends: 'text/plain',
  }),
  get('/healthz', 'Answers while the gateway runs.', json),
  get('/openapi.json', 'This description.', json),
  get('/content/{token}', 'Saved content, by a link from `content-links`.', {
    sends: 'application/zip',
  }),
  get('/', 'Leads to the only room, or to the overview.', { ...redirect, id: 'getRoot' }),
  get('/rooms/{room}', 'Leads to the panel.', { ...redirect, id: 'goToPanel' }),
  get('/rooms/{room}/', 'The panel. Its files are under this path.', { ...page, id: 'getPanel' }),
  get('/overview', 'Leads to the overview.', { ...redirect, id: 'goToOverview' }),
  get('/overview/', 'The page that shows every room. Its files are under this path.', page),
];

function deviceRoute(area: string, name: string, op: Operation): Route {
  const lower = LOWER_LEVEL_ACTIONS.get(op);
  const notes = [
    op.documented
      ? 'A device operation from Poly’s guide.'
      : 'A device operation that Poly does not document.',
    lower && `The action \`${lower.action}\` needs only ${lower.level} access.`,
  ];
  const level = levelFor({ op, data: undefined });
  const description = notes.filter(Boolean).join(' ');
  return { op, prefix: IN_ROOM, level, tag: area, id: `${area}.${name}`, description };
}

export function listRoutes(mounted: Map<Operation, Level>): Route[] {
  return [
    ...OTHERS,
    ...[...mounted].map(([op, level]) => ({ op, level, prefix: IN_ROOM, tag: 'gateway' })),
    ...Object.entries(areas).flatMap(([area, declared]) =>
      Object.entries<Operation>(declared)
        .filter(([, op]) => allowedOperations.includes(op))
        .map(([name, op]) => deviceRoute(area, name, op)),
    ),
  ];
}
