import type { App } from '../http/context.ts';
import { mountedOn } from '../http/mount.ts';
import { jsonText } from '../http/replies.ts';
// Not loaded on demand, since Node remembers an import that has failed.
import { openApiDocument } from '../openapi/document.ts';

/** The description is the same for every gateway and names no room, so it needs no key. */
export function mountOpenApi(app: App): void {
  let text: string | undefined;
  app.get('/openapi.json', (c) => {
    // It is large, and holds nothing from a room.
    c.set('verbatim', true);
    return jsonText((text ??= JSON.stringify(openApiDocument(mountedOn(app)))));
  });
}
