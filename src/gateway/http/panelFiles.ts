import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress, constants, gzip } from 'node:zlib';
import { getMimeType } from 'hono/utils/mime';
import { Problem } from '../problem.ts';
import type { RequestContext } from './context.ts';

const PAGE_HEADERS = {
  'content-security-policy': [
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self'",
    "font-src 'self'",
    "img-src 'self' blob:",
    "connect-src 'self'",
    "manifest-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; '),
  'x-content-type-options': 'nosniff',
  'referrer-policy': 'no-referrer',
  vary: 'accept-encoding',
};

// The default quality saves 8% more, but keeps the first tablet waiting twenty times as long.
const BROTLI = { params: { [constants.BROTLI_PARAM_QUALITY]: 6 } };

const COMPRESSORS = {
  br: (bytes: Buffer): Promise<Buffer<ArrayBuffer>> => promisify(brotliCompress)(bytes, BROTLI),
  gzip: promisify(gzip),
};
type Encoding = keyof typeof COMPRESSORS;

interface PanelFile {
  bytes: Buffer<ArrayBuffer>;
  hash: string;
  compressed: Partial<Record<Encoding, Promise<Buffer<ArrayBuffer>>>>;
}

function encodingFor(accepted: string): Encoding | undefined {
  const offers = accepted.split(',').filter((offer) => !/;\s*q=0(\.0*)?\s*$/.test(offer));
  const names = offers.map((offer) => offer.split(';')[0]?.trim());
  return (['br', 'gzip'] as const).find((encoding) => names.includes(encoding));
}

/**
 * The built panel, held in memory: no path reaches the disk, and an upgrade cannot mix two builds.
 */
export class PanelFiles {
  private readonly files = new Map<string, PanelFile>();

  constructor(folder: string) {
    const names = existsSync(folder)
      ? readdirSync(folder, { recursive: true, encoding: 'utf8' })
      : [];
    for (const name of names.filter((one) => statSync(join(folder, one)).isFile())) {
      const bytes = readFileSync(join(folder, name));
      const hash = createHash('sha256').update(bytes).digest('base64url').slice(0, 12);
      this.files.set(name.replaceAll(sep, '/'), { bytes, hash, compressed: {} });
    }
  }

  /** `index.html` holds the hash of every other file, so its own hash identifies the build. */
  get build(): string {
    return this.files.get('index.html')?.hash ?? '';
  }

  async serve(c: RequestContext, name: string): Promise<Response> {
    const file = this.files.get(name);
    if (!file) throw new Problem('notFound', 'There is no such file.');
    const type = getMimeType(name) ?? 'application/octet-stream';
    const headers = {
      ...PAGE_HEADERS,
      etag: `W/"${file.hash}"`,
      'cache-control': name.startsWith('assets/')
        ? 'public, max-age=31536000, immutable'
        : 'no-cache',
    };
    if (c.req.header('if-none-match')?.includes(file.hash)) {
      return new Response(null, { status: 304, headers });
    }
    const encoding = /^text|json|xml/.test(type)
      ? encodingFor(c.req.header('accept-encoding') ?? '')
      : undefined;
    const body = encoding
      ? await (file.compressed[encoding] ??= COMPRESSORS[encoding](file.bytes))
      : file.bytes;
    return new Response(body, {
      headers: {
        ...headers,
        'content-type': type,
        ...(encoding && { 'content-encoding': encoding }),
      },
    });
  }
}
