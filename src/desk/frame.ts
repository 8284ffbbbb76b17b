import type { FastifyReply } from 'fastify';
import { asPage, html, languageSwitch, linkTo, SERVICE_NAME, signOutForm } from '../pages/index.js';
import type { Content, Html } from '../pages/index.js';
import type { Caller } from '../platform/auth/caller.js';
import { t, type Words } from '../platform/words.js';

export interface DeskPage {
  title: Content;
  /** The small line above the heading. */
  caption?: Content;
  /** Follows the heading. */
  lead?: Content;
  /** Comes before the heading: what has just happened, or what is wrong. */
  banner?: Content;
  /** The pages between the home and this one. */
  trail?: [href: Words, text: Content][];
  hasErrors?: boolean;
  /** One column, as wide as is good to read. */
  isNarrow?: boolean;
  head?: Content;
  body: Content;
}

const HOME = t('ホーム', 'Home');

const PLACES: [path: string, name: Words][] = [
  ['/desk', HOME],
  ['/desk/search', t('検索・一覧', 'Search')],
  ['/map', t('地図', 'Map')],
  ['/desk/help', t('使い方', 'Help')],
];

function masthead({ request }: FastifyReply): Html {
  // A request may be refused before anyone is known.
  const caller = request.caller as Caller | undefined;
  const here = request.routeOptions.url;
  return html`<header class="masthead">
    <a class="skip" href="#content">${t('本文へ移動', 'Skip to the content')}</a>
    <div class="brand">
      <strong>${SERVICE_NAME}</strong>
      <div class="account">
        <span>${caller?.name ?? caller?.subject}</span>${languageSwitch(request)}${caller && signOutForm(request)}
      </div>
    </div>
    <nav aria-label="${t('メニュー', 'Menu')}">
      ${PLACES.map(([path, name]) => html`<a href="${linkTo(path)}" aria-current="${path === here ? 'page' : 'false'}">${name}</a>`)}
    </nav>
  </header>`;
}

function breadcrumbs(trail: NonNullable<DeskPage['trail']>): Html {
  const crumbs: typeof trail = [[linkTo('/desk'), HOME], ...trail];
  return html`<nav class="trail" aria-label="${t('現在位置', 'Breadcrumbs')}">
    ${crumbs.map(([href, text]) => html`<a href="${href}">${text}</a>`)}
  </nav>`;
}

export function asDeskPage(reply: FastifyReply, page: DeskPage): string {
  const { title, caption, lead, banner, trail, hasErrors, isNarrow, head, body } = page;
  return asPage(reply, {
    title: [hasErrors && t('エラー：', 'Error: '), title, ' – ', SERVICE_NAME],
    head: html`<link rel="stylesheet" href="/pages/base.css" />
      <link rel="stylesheet" href="/pages/advice.css" />
      <link rel="stylesheet" href="/pages/desk/desk.css" />
      <link rel="stylesheet" href="/pages/desk/forms.css" />
      <script type="module" src="/pages/desk/desk.js"></script>
      ${head}`,
    body: html`${masthead(reply)} ${trail && breadcrumbs(trail)}
      <main id="content" class="${isNarrow && 'narrow'}">
        ${banner}
        <div class="heading">
          ${caption && html`<p class="caption">${caption}</p>`}
          <h1>${title}</h1>
          ${lead}
        </div>
        ${body}
      </main>`,
  });
}
