import manifest from '../../../package.json' with { type: 'json' };
import { IDEMPOTENCY_HEADER, PRESS_HEADER, SENT_AT_HEADER } from '../../room/protocol.ts';
import type { Level } from '../../room/state.ts';
import type { Operation } from '../../videoos/index.ts';
import { IN_ROOM, listRoutes, type Route } from './routes.ts';
import { jsonSchemaOf } from './schema.ts';

const text = { type: 'string' };

const header = (name: string, description: string): object => ({
  name,
  in: 'header',
  description,
  schema: text,
});

const components = {
  securitySchemes: {
    key: {
      type: 'http',
      scheme: 'bearer',
      description:
        'A key from `roomdeck pair`. Each operation names the lowest level that may use it: guest, panel or admin.',
    },
  },
  parameters: {
    idempotencyKey: header(
      IDEMPOTENCY_HEADER,
      'A repeat with the same value gets the first reply, and does not run again.',
    ),
    sentAt: header(
      SENT_AT_HEADER,
      'When the write was given, by the state’s `now`. A late one is refused.',
    ),
    press: header(
      PRESS_HEADER,
      'Names one press of a control, so that a late renewal cannot undo its stop.',
    ),
  },
  responses: {
    problem: {
      description: 'A problem, as in RFC 9457.',
      content: {
        'application/problem+json': {
          schema: {
            type: 'object',
            required: ['status', 'title', 'detail', 'code'],
            properties: {
              status: { type: 'integer' },
              title: text,
              detail: text,
              code: text,
              deviceStatus: { type: 'integer' },
              notSent: { type: 'boolean' },
            },
          },
        },
      },
    },
  },
};

function headersOf({ op, prefix }: Route): (keyof typeof components.parameters)[] {
  if (op.lane === 'camera') return ['press', 'sentAt'];
  if (op.method === 'GET') return op.effect ? ['idempotencyKey'] : [];
  return prefix === IN_ROOM ? ['idempotencyKey', 'sentAt'] : ['idempotencyKey'];
}

function parametersOf(route: Route): object[] {
  const { op, prefix } = route;
  const inPath = [...(prefix + op.path).matchAll(/\{(\w+)\}/g)].map(([, name = '']) => {
    const narrowed = op.params?.[name];
    return { name, in: 'path', required: true, schema: narrowed ? jsonSchemaOf(narrowed) : text };
  });
  const { properties = {}, required = [] } = op.query ? jsonSchemaOf(op.query) : {};
  const inQuery = Object.entries(properties).map(([name, schema]) => ({
    name,
    in: 'query',
    required: required.includes(name),
    schema,
  }));
  const headers = headersOf(route).map((name) => ({ $ref: `#/components/parameters/${name}` }));
  return [...inPath, ...inQuery, ...headers];
}

function requestBodyOf({ body, upload }: Operation): object | undefined {
  if (!body) return undefined;
  const content = upload
    ? { [upload]: {} }
    : { 'application/json': { schema: jsonSchemaOf(body) } };
  return { required: true, content };
}

function successOf({ op, sends, redirects }: Route): object {
  if (redirects) return { 302: { description: 'A redirect.' } };
  const type = sends ?? (op.download && '*/*');
  const content = type
    ? { [type]: {} }
    : op.reply && { 'application/json': { schema: jsonSchemaOf(op.reply) } };
  // A device operation answers with the device's own status, which may be 200, 201 or 204.
  const status = op.path.startsWith('/rest/') ? '2XX' : content ? 200 : 204;
  return { [status]: { description: 'Done.', content } };
}

/** Such as `postScenesIdRun`. */
function idOf({ method, path }: Operation): string {
  const words = path.match(/[a-z]+/gi) ?? [];
  return (
    method.toLowerCase() +
    words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('')
  );
}

function describe(route: Route): object {
  const { op, level, tag, id = idOf(op), description } = route;
  return {
    operationId: id,
    tags: [tag],
    summary: `${op.method} ${op.path}`,
    description,
    security: level ? [{ key: [level] }] : [],
    'x-access-level': level ?? 'none',
    parameters: parametersOf(route),
    requestBody: requestBodyOf(op),
    responses: { ...successOf(route), default: { $ref: '#/components/responses/problem' } },
  };
}

/** OpenAPI 3.1 for the whole gateway, given the routes that `mount` serves. */
export function openApiDocument(mounted: Map<Operation, Level>): object {
  const paths: Record<string, Record<string, object>> = {};
  for (const route of listRoutes(mounted)) {
    (paths[route.prefix + route.op.path] ??= {})[route.op.method.toLowerCase()] = describe(route);
  }
  return {
    openapi: '3.1.0',
    info: {
      title: 'Roomdeck gateway',
      version: manifest.version,
      license: { name: manifest.license, identifier: manifest.license },
    },
    // Relative to this document, so that a reverse proxy may put any prefix in front.
    servers: [{ url: '.' }],
    paths,
    components,
  };
}
