import type { App } from '../http/context.ts';
import { mountedOn } from '../http/mount.ts';
import { jsonText } from '../http/replies.ts';

/** The description is the same for every gateway and names no room, so it needs no key. */
export function mountOpenApi(app: App): void {
  let text: Promise<string> | undefined;
  app.get('/openapi.json', async () => {
    // Loaded on demand, since few gateways are ever asked for it.
    text ??= import('../openapi/document.ts').then(({ openApiDocument }) =>
      JSON.stringify(openApiDocument(mountedOn(app))),
    );
    return jsonText(await text);
  });
}
