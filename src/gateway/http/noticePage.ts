import { accepts } from 'hono/accepts';
import type { RequestContext } from './context.ts';
import { reply } from './replies.ts';

const TEXTS = {
  en: {
    notReady: 'The content is not ready yet. Wait a moment, then try again.',
    failed: 'The video system did not send the content. Wait a moment, then try again.',
    expired: 'This link has expired. Make a new one on the room’s panel.',
    retry: 'Try again',
  },
  de: {
    notReady: 'Die Inhalte sind noch nicht bereit. Warten Sie kurz und versuchen Sie es erneut.',
    failed: 'Das Videosystem hat die Inhalte nicht gesendet. Versuchen Sie es gleich erneut.',
    expired: 'Dieser Link ist abgelaufen. Erstellen Sie am Panel des Raums einen neuen.',
    retry: 'Erneut versuchen',
  },
  fr: {
    notReady: 'Le contenu n’est pas encore prêt. Patientez un peu, puis réessayez.',
    failed: 'Le système vidéo n’a pas envoyé le contenu. Patientez un peu, puis réessayez.',
    expired: 'Ce lien a expiré. Créez-en un autre sur le panneau de la salle.',
    retry: 'Réessayer',
  },
  es: {
    notReady: 'El contenido aún no está listo. Espere un poco e inténtelo de nuevo.',
    failed: 'El sistema de vídeo no envió el contenido. Espere un poco e inténtelo de nuevo.',
    expired: 'Este enlace ha caducado. Cree otro en el panel de la sala.',
    retry: 'Reintentar',
  },
};
type Language = keyof typeof TEXTS;

const STATUS = { notReady: 503, failed: 502, expired: 404 };

const STYLE = `:root { color-scheme: light dark; font: 20px/1.5 system-ui, sans-serif }
body { max-width: 24em; margin: 15vh auto; padding: 0 24px }
a { display: inline-block; padding: 12px 24px; border-radius: 12px; background: #1558b0; color: #fff; text-decoration: none }`;

/** Tells someone with a phone, in the phone's language, why a content link gave no file. */
export function noticePage(c: RequestContext, notice: keyof typeof STATUS): Response {
  const language = accepts(c, {
    header: 'Accept-Language',
    supports: Object.keys(TEXTS),
    default: 'en',
    match: (offers, { supports }) =>
      offers
        .map(({ type }) => type.slice(0, 2).toLowerCase())
        .find((one) => supports.includes(one)) ?? 'en',
  }) as Language;
  const texts = TEXTS[language];
  const mayRetry = notice !== 'expired';
  const page = `<!doctype html>
<html lang="${language}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Roomdeck</title>
<style>${STYLE}</style>
<main><p>${texts[notice]}</p>${mayRetry ? `<a href="">${texts.retry}</a>` : ''}</main>
</html>`;
  const headers = {
    'content-type': 'text/html; charset=utf-8',
    // No `sandbox`, which would block the download. The page holds only the fixed texts above.
    'content-security-policy':
      "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'",
    ...(mayRetry && { 'retry-after': '5' }),
  };
  return reply(page, headers, STATUS[notice]);
}
