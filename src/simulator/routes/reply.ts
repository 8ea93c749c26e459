import { STATUS_CODES } from 'node:http';

export interface Reply {
  status: number;
  headers?: Record<string, string>;
  body?: string | Uint8Array;
  /** Called as the reply leaves, so that a late reply never carries an old token. */
  cookies?: () => string[];
  /** Runs once the reply has left. */
  afterwards?: () => Promise<void>;
}

export const done: Reply = { status: 200 };
export const created: Reply = { status: 201 };
export const noContent: Reply = { status: 204 };

export function content(type: string, body: string | Uint8Array, status = 200): Reply {
  return { status, headers: { 'content-type': type }, body };
}

export function json(value: unknown, status = 200): Reply {
  return content('application/json', JSON.stringify(value), status);
}

/** Some routes of a real device end their JSON with a line break. */
export function jsonLine(value: unknown, ending = '\r\n'): Reply {
  return content('application/json', JSON.stringify(value) + ending);
}

/** A 200 that still says whether it worked. */
export function outcome(failure?: string): Reply {
  return json({ success: failure === undefined, reason: failure ?? '' });
}

export function attachment(name: string, type: string, body: string | Uint8Array): Reply {
  const headers = { 'content-type': type, 'content-disposition': `attachment; filename="${name}"` };
  return { status: 200, headers, body };
}

export function page(status: number, title: string): Reply {
  const html = `<html><head><title>${title}</title></head><body><h1>${title}</h1></body></html>\r\n`;
  return content('text/html', html, status);
}

export function errorPage(status: number): Reply {
  return status === 204 ? noContent : page(status, `${status} ${STATUS_CODES[status] ?? 'Error'}`);
}

export function link(href: string, rel = 'self'): { rel: string; href: string } {
  return { rel, href };
}
