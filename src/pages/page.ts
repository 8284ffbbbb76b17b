import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { FastifyReply } from 'fastify';
import { Html, html, render, t, type Content } from './html.js';
import { languageOf, languageSwitch, linkTo } from './language.js';
import { withPublicLinks } from './public-links.js';

export const STATIC_FILES = new URL('./static/', import.meta.url);

export interface Page {
  title: Content;
  head?: Content;
  body: Content;
}

/** Sets the headers for markup in the reader's language, and gives the body. All markup leaves through here. */
export function asFragment(reply: FastifyReply, content: Content): string {
  const language = languageOf(reply.request);
  reply.type('text/html; charset=utf-8').header('content-language', language).header('vary', 'accept-language');
  return withPublicLinks(render(content, language), reply.server.publicUrl);
}

export function asPage(reply: FastifyReply, { title, head, body }: Page): string {
  return asFragment(
    reply,
    html`<!doctype html>
      <html lang="${t('ja', 'en')}">
        <head>
          <meta charset="utf-8" />
          <meta name="viewport" content="width=device-width, initial-scale=1" />
          <title>${title}</title>
          <link rel="icon" href="data:," />
          ${head}
        </head>
        <body>
          ${body}
        </body>
      </html>`,
  );
}

let documentStyle: { element: Html; policy: string } | undefined;

function loadDocumentStyle(): { element: Html; policy: string } {
  // A browser hashes the style after turning CRLF into LF.
  const css = ['base.css', 'document.css', 'advice.css', 'letter.css']
    .map((name) => readFileSync(new URL(name, STATIC_FILES), 'utf8').replaceAll('\r', ''))
    .join('');
  const hash = createHash('sha256').update(css).digest('base64');
  return {
    element: new Html(`<style>${css}</style>`),
    policy: `default-src 'none'; style-src 'sha256-${hash}'; img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'`,
  };
}

/** A page that stands alone when it is saved or printed: its style is inside it, and it has no script. */
export function asDocument(reply: FastifyReply, { title, head, body }: Page): string {
  documentStyle ??= loadDocumentStyle();
  reply.header('content-security-policy', documentStyle.policy);
  return asPage(reply, {
    title,
    head: [documentStyle.element, head],
    body: html`<nav>
        <a href="${linkTo('/desk')}">${t('ホーム', 'Home')}</a>
        <a href="${linkTo('/map')}">${t('地図', 'Map')}</a> ${languageSwitch(reply.request)}
      </nav>
      <main>${body}</main>`,
  });
}
