import type { Download } from '../../videoos/operation.ts';

export function toBlob({ stream, contentType }: Download): Promise<Blob> {
  return new Response(stream, { headers: { 'content-type': contentType } }).blob();
}
