import type { FastifyReply } from 'fastify';
import { cookieIn } from '../platform/http/cookies.js';
import type { Problem } from '../platform/problem.js';
import { html, t, type Content } from './html.js';
import { linkTo } from './language.js';
import { asPage } from './page.js';
import { signOutForm } from './session-forms.js';
import { SERVICE_NAME } from './words.js';

const STYLES = html`<link rel="stylesheet" href="/pages/base.css" />
  <link rel="stylesheet" href="/pages/app.css" />
  <link rel="stylesheet" href="/pages/sign-in.css" />`;

const UNSENT = t(
  'サインインの期限が切れていたため、入力した内容は送信されていません。サインインした後、ブラウザーの「戻る」で入力画面に戻り、送信し直してください。',
  "The session was over, so the form was not taken. Sign in, return to it with the browser's Back button, and send it again.",
);

export interface SignInView {
  /** Left out for the default. */
  next?: string;
  hasProvider: boolean;
  /** A form was sent with no session. */
  unsent?: boolean;
  problem?: Problem;
}

export function signInPage(reply: FastifyReply, { next, hasProvider, unsent, problem }: SignInView): string {
  const title = t('サインイン', 'Sign in');
  const onward = next ? { next } : {};
  const { ja, en } = linkTo('/sign-in', onward);
  // With this policy the browser names our origin to us: the sign-in has no session yet that could vouch for it.
  const head = html`<meta name="referrer" content="same-origin" />${STYLES}
    <script type="module" src="/pages/sign-in.js"></script>`;
  const tokenForm = html`<form method="post" action="${linkTo('/sign-in')}">
    <input type="hidden" name="next" value="${next}" />
    <label for="token">${t('アクセストークン', 'Access token')}</label>
    <input id="token" name="token" type="password" required autocomplete="off" ${!hasProvider && 'autofocus'} />
    <button class="${!hasProvider && 'primary'}">${title}</button>
  </form>`;
  const choices = html`<a id="provider" role="button" href="${linkTo('/sign-in/provider', onward)}">
      ${t('組織のアカウントでサインイン', "Sign in with your organisation's account")}
    </a>
    <details>
      <summary>${t('トークンを使う', 'Use a token')}</summary>
      ${tokenForm}
    </details>`;
  const faults = problem && [problem.words, ...problem.faults.map(({ detail }) => detail)].map((words) => [' ', words]);
  const content = [
    faults &&
      html`<p class="error" role="alert">${t('サインインできませんでした。', 'Could not sign in.')}${faults}</p>`,
    unsent && html`<p role="status">${UNSENT}</p>`,
    hasProvider ? choices : tokenForm,
  ];
  const links = html`<a href="${t(en, ja)}" lang="${t('en', 'ja')}">${t('English', '日本語')}</a>
    ${cookieIn(reply.request, 'session') && signOutForm(reply.request)}`;
  return asPage(reply, { title, head, body: frame(title, content, links) });
}

/** A page and not a redirect, since `form-action` keeps a form from leading to another origin. */
export function leavingPage(reply: FastifyReply, providerUrl: string): string {
  const title = t('サインアウト', 'Sign out');
  const head = html`<meta http-equiv="refresh" content="0; url=${providerUrl}" />${STYLES}`;
  const link = html`<a href="${providerUrl}">
    ${t('組織のアカウントからもサインアウトする', "Sign out of your organisation's account too")}
  </a>`;
  return asPage(reply, { title, head, body: frame(title, link) });
}

function frame(title: Content, content: Content, links?: Content): Content {
  return html`<header class="bar"><strong>${SERVICE_NAME}</strong>${links}</header>
    <main class="sign-in">
      <h1>${title}</h1>
      ${content}
    </main>`;
}
