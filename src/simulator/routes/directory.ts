import type { Device } from '../device/device.ts';
import { exportXml, parseXml } from '../device/directoryXml.ts';
import type { Entry } from '../device/entry.ts';
import { found, Refusal } from '../device/refusal.ts';
import { TOP_GROUP_ID } from '../device/sampleContacts.ts';
import { search, searchTerms } from '../device/search.ts';
import { linkTo, protocolOf, summarise } from './entries.ts';
import { attachment, json, link, noContent, type Reply } from './reply.ts';
import { bodyOf, numberIn, type ApiRequest, type Routes } from './request.ts';

/** Both `start` and `limit` default to 1. */
function pageOf(
  { settings }: Device,
  request: ApiRequest,
  all: Entry[],
  row: (entry: Entry, index: number) => object,
): Reply {
  const start = numberIn(request, 'start', 1) ?? 1;
  const limit = Math.min(numberIn(request, 'limit', 1) ?? 1, settings.maxPageSize);
  const after = start + limit;
  return json({
    entries: all.slice(start - 1, after - 1).map((entry, place) => row(entry, start + place)),
    next: after > all.length ? null : link(`${request.path}?start=${after}&limit=${limit}`, 'next'),
  });
}

function server(id: string, address: string): Reply {
  return json({
    id,
    address,
    protocol: protocolOf(id),
    status: 'ONLINE',
    presenceServer: { protocol: 'NONE', status: 'DISABLED' },
    link: link(`/rest/directory/${id}/server`),
  });
}

function startQuery({ directory }: Device, terms: Parameters<typeof search>[1]): Reply {
  return json({ id: directory.openQuery(search(directory, terms)) }, 201);
}

/** Whether a real device wants the bare file or a form is unknown, so both work. */
async function uploadedText({ bytes, headers }: ApiRequest): Promise<string> {
  const type = headers['content-type'] ?? '';
  const upload = new Response(new Uint8Array(bytes), { headers: { 'content-type': type } });
  if (!type.startsWith('multipart/')) return upload.text();
  const form = await upload.formData().catch(() => new FormData());
  const [part] = form.values();
  if (part === undefined) throw new Refusal(400, 'The form holds no file.');
  return typeof part === 'string' ? part : part.text();
}

export const directoryRoutes: Routes = {
  'GET /rest/directory/favorites': (device, request) =>
    pageOf(
      device,
      request,
      device.directory.resolve(device.directory.favorites),
      (entry, index) => {
        const { firstName, lastName, displayName, id, serverId } = entry;
        return { index, firstName, lastName, displayName, id, serverId, link: linkTo(entry) };
      },
    ),

  'GET /rest/directory/local/server': () => server('local', ''),
  'GET /rest/directory/global/server': () => server('global', 'ldap.example.com'),
  'GET /rest/directory/global/mtddefaultgroupentry': (device) =>
    json(summarise(device, found(device.directory.resolve([TOP_GROUP_ID])[0], 'group'))),

  'POST /rest/directory/queries': (device, request) =>
    startQuery(device, bodyOf(request, searchTerms)),
  'GET /rest/directory/queries/initial': (device) => startQuery(device, { serverScope: 'LOCAL' }),

  'GET /rest/directory/queries/{queryId}'(device, request) {
    const query = found(device.directory.queries.get(request.params.queryId ?? ''), 'query');
    if (query.ready)
      return pageOf(device, request, query.results, (entry) => summarise(device, entry));
    query.ready = true;
    return noContent;
  },
  'DELETE /rest/directory/queries/{queryId}'({ directory }, { params: { queryId = '' } }) {
    found(directory.queries.get(queryId), 'query');
    directory.queries.delete(queryId);
    return noContent;
  },

  'GET /rest/directory/export': ({ directory }) =>
    attachment('directory.xml', 'application/xml', exportXml(directory)),
  async 'PUT /rest/directory/import'({ directory }, request) {
    directory.merge(parseXml(await uploadedText(request)));
    return noContent;
  },
};
