import { Controller, Query, Res } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { Tokens } from '../platform/auth/tokens.js';
import { SESSION_COOKIE } from '../platform/http/access.js';
import { CONTENT_POLICY } from '../platform/http/conventions.js';
import { ValidBody } from '../platform/http/request.js';
import { Route } from '../platform/http/route.js';
import { Text } from '../platform/input/fields.js';
import { Problem } from '../platform/problem.js';
import { html, t } from './html.js';
import { languageSwitch, linkTo } from './language.js';
import { asPage } from './page.js';
import { SERVICE_NAME } from './words.js';

class SignInDto {
  /** A browser silently drops a cookie of over 4,096 bytes. */
  @Text({ max: 4000 }) token!: string;
}

const SESSION = { access: 'public', changesNothing: true, status: 204 } as const;

@ApiExcludeController()
@Controller()
export class SignInController {
  constructor(private readonly tokens: Tokens) {}

  @Route('GET', 'sign-in', { access: 'public', summary: 'The sign-in page' })
  page(@Query('next') next: unknown, @Res({ passthrough: true }) reply: FastifyReply): string {
    const connect = ["connect-src 'self'", ...this.tokens.connectSources].join(' ');
    reply.header('content-security-policy', CONTENT_POLICY.replace("connect-src 'self'", connect));
    const title = t('サインイン', 'Sign in');
    const head = html`<link rel="stylesheet" href="/pages/base.css" />
      <link rel="stylesheet" href="/pages/app.css" />
      <script type="module" src="/pages/sign-in.js"></script>`;
    const body = html`<header class="bar"><strong>${SERVICE_NAME}</strong>${languageSwitch(reply.request)}</header>
      <form class="sign-in" method="post" data-next="${localPath(next) ?? linkTo('/map')}">
        <h1>${title}</h1>
        <button type="button" id="oidc" class="primary" hidden>
          ${t('組織のアカウントでサインイン', "Sign in with your organisation's account")}
        </button>
        <label for="token">${t('アクセストークン', 'Access token')}</label>
        <input id="token" type="password" required autocomplete="off" autofocus />
        <button class="primary">${title}</button>
        <p class="error" role="alert" data-lead="${t('サインインできませんでした。', 'Could not sign in.')}"></p>
        <p class="hint">
          ${t(
            'サインインすると、地図と書類の閲覧及び試算ができます。申請や処分は、この画面からは行えません。',
            'Signing in lets this browser read the map and the documents, and make dry runs. It can file and decide nothing.',
          )}
        </p>
      </form>`;
    return asPage(reply, { title, head, body });
  }

  @Route('POST', 'sign-in', { ...SESSION, summary: 'Keep a token as the session cookie' })
  async signIn(@ValidBody(SignInDto) body: SignInDto, @Res({ passthrough: true }) reply: FastifyReply): Promise<void> {
    const token = body.token.replace(/^Bearer |\s/gi, '');
    await this.tokens.callerOf(token);
    setSession(reply, token);
  }

  @Route('POST', 'sign-out', { ...SESSION, summary: 'Drop the session cookie' })
  signOut(@Res({ passthrough: true }) reply: FastifyReply): void {
    setSession(reply, '');
  }
}

/** `next` as a browser would read it, if that stays on this service. */
function localPath(next: unknown): string | undefined {
  const base = 'http://local.invalid';
  const url = typeof next === 'string' && next.startsWith('/') ? URL.parse(next, base) : null;
  return url?.origin === base && !url.pathname.startsWith('//') ? url.pathname + url.search : undefined;
}

/** Lax, so that a link in a mail opens its report. That is safe because the cookie only ever authorises reads. */
function setSession(reply: FastifyReply, token: string): void {
  const { headers, protocol, server } = reply.request;
  // Where a browser does not send this header, the JSON body still keeps another site's form from signing it in.
  if ((headers['sec-fetch-site'] ?? 'same-origin') !== 'same-origin')
    throw new Problem(403, "Only this service's own pages may sign a browser in or out.");
  const secure = [protocol, headers['x-forwarded-proto'], headers.origin].some((said) => /^https\b/.test(String(said)));
  const options = { path: '/', httpOnly: true, sameSite: 'lax', secure, maxAge: token ? undefined : 0 } as const;
  reply.header('set-cookie', server.serializeCookie(SESSION_COOKIE, token, options));
}
