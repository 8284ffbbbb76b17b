import { Controller, Res } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { CodeFlow, type Credentials } from '../platform/auth/code-flow.js';
import { newSecret } from '../platform/auth/secrets.js';
import { Sessions } from '../platform/auth/sessions.js';
import { SignInLinks } from '../platform/auth/sign-in-links.js';
import { mediaTypeOf } from '../platform/http/bodies.js';
import { cookieIn, setCookie } from '../platform/http/cookies.js';
import { URLENCODED, type FormBody } from '../platform/http/form-body.js';
import { asProblem } from '../platform/http/problem.filter.js';
import { Route } from '../platform/http/route.js';
import { Text } from '../platform/input/fields.js';
import { parse } from '../platform/input/parse.js';
import { LIMITS } from '../platform/limits.js';
import { Problem } from '../platform/problem.js';
import { t } from './html.js';
import { languageOf, linkTo } from './language.js';
import { leavingPage, signInPage, type SignInView } from './sign-in-page.js';

class SignInDto {
  @Text({ max: LIMITS.headerBytes, label: t('アクセストークン', 'Access token') }) token!: string;
}

const HOME = '/desk';
/** Registered at providers, so it cannot move. */
const REDIRECT_PATH = '/docs/signed-in';
/** Of a `next` that goes by way of the provider. It travels in a header, and nginx takes 4 KiB of those by default. */
const LONGEST_NEXT = 1000;
const FORM = { access: 'public', changesNothing: true, isForm: true } as const;

/** Every step works without script. A program may post JSON in place of a form, and gets 204 or a problem. */
@ApiExcludeController()
@Controller()
export class SignInController {
  constructor(
    private readonly sessions: Sessions,
    private readonly flow: CodeFlow,
    private readonly links: SignInLinks,
  ) {}

  @Route('GET', 'sign-in', { access: 'public', summary: 'The sign-in page' })
  page(@Res() reply: FastifyReply): Promise<void> {
    const query = queryOf(reply.request);
    const [next, link] = [localPath(query.get('next')), query.get('link')];
    return this.orShowProblem(reply, { next }, async () => {
      if (link === null) return this.show(reply, { next, unsent: query.has('unsent') });
      const accessToken = this.links.tokenOf(link);
      if (!accessToken) throw new Problem(401, t('このリンクはもう使えません。', 'This link no longer works.'));
      await this.open(reply, { accessToken });
      reply.redirect(next ?? HOME, 303);
    });
  }

  @Route('POST', 'sign-in', { ...FORM, summary: 'Open a session on a token' })
  async signIn(@Res() reply: FastifyReply): Promise<void> {
    const { request } = reply;
    const openOn = (body: unknown): Promise<void> =>
      this.open(reply, { accessToken: parse(SignInDto, body).token.replace(/^Bearer |\s/gi, '') });
    if (mediaTypeOf(request) !== URLENCODED) {
      await openOn(request.body);
      return void reply.status(204).send();
    }
    const form = request.body as FormBody;
    const next = localPath(form.next);
    return this.orShowProblem(reply, { next }, async () => {
      await openOn({ token: form.token });
      reply.redirect(next ?? inLanguageOf(request, HOME), 303);
    });
  }

  @Route('GET', 'sign-in/provider', { access: 'public', summary: 'Go to the identity provider' })
  begin(@Res() reply: FastifyReply): Promise<void> {
    const { request } = reply;
    const next = localPath(queryOf(request).get('next'));
    return this.orShowProblem(reply, { next }, async () => {
      // One secret serves all of a browser's tabs.
      const secret = cookieIn(request, 'signingIn') ?? newSecret();
      const origin = originOf(request);
      const redirectUri = origin + request.server.publicUrl.path(REDIRECT_PATH);
      const start = { next: next && next.length <= LONGEST_NEXT ? next : inLanguageOf(request, HOME), redirectUri };
      const url = await this.flow.begin(start, secret, cookieIn(request, 'signedOut') !== undefined);
      setCookie(reply, 'signingIn', secret, origin);
      reply.redirect(url, 303);
    });
  }

  @Route('GET', REDIRECT_PATH, { access: 'public', summary: 'Come back from the identity provider' })
  finish(@Res() reply: FastifyReply): Promise<void> {
    const answer = queryOf(reply.request);
    const view: { next?: string } = {};
    return this.orShowProblem(reply, view, async () => {
      const state = answer.get('state');
      if (state === null) return this.show(reply, view);
      const attempt = await this.flow.attemptIn(state, cookieIn(reply.request, 'signingIn'));
      view.next = attempt.next;
      await this.open(reply, await this.flow.finish(attempt, answer));
      reply.redirect(attempt.next, 303);
    });
  }

  @Route('POST', 'sign-out', { ...FORM, summary: "End the session, and the identity provider's" })
  async signOut(@Res() reply: FastifyReply): Promise<void> {
    const { request } = reply;
    // First, so that the browser is signed out even if the store or the provider is down.
    setCookie(reply, 'session', '');
    // The provider's session may outlast this: it may have no page to end it, or ask a question that goes unanswered.
    if (this.flow.isSetUp) setCookie(reply, 'signedOut', '1');
    const held = await this.sessions.close(cookieIn(request, 'session') ?? '');
    if (mediaTypeOf(request) !== URLENCODED) return void reply.status(204).send();
    const providerUrl = this.flow.isSetUp && (await this.flow.signOutUrl(held?.idToken).catch(() => undefined));
    if (providerUrl) reply.send(leavingPage(reply, providerUrl));
    else reply.redirect(inLanguageOf(request, '/sign-in'), 303);
  }

  private async open(reply: FastifyReply, credentials: Credentials): Promise<void> {
    const { request } = reply;
    const cookie = await this.sessions.open(credentials);
    await this.sessions.close(cookieIn(request, 'session') ?? '');
    setCookie(reply, 'session', cookie, credentials.origin);
    // A pasted token says nothing of who holds the provider's session.
    if (credentials.origin && cookieIn(request, 'signedOut')) setCookie(reply, 'signedOut', '', credentials.origin);
  }

  private show(reply: FastifyReply, view: Omit<SignInView, 'hasProvider'>): void {
    reply.send(signInPage(reply, { ...view, hasProvider: this.flow.isSetUp }));
  }

  private async orShowProblem(reply: FastifyReply, view: { next?: string }, step: () => Promise<void>): Promise<void> {
    try {
      await step();
    } catch (error) {
      const problem = asProblem(error, reply.request);
      if (problem.status === 500) throw error;
      if (problem.status === 401) reply.header('www-authenticate', 'Bearer');
      this.show(reply.status(problem.status), { ...view, problem });
    }
  }
}

const LOCAL = 'http://local.invalid';

const queryOf = ({ url }: FastifyRequest): URLSearchParams => new URL(url, LOCAL).searchParams;

const inLanguageOf = (request: FastifyRequest, path: string): string => linkTo(path)[languageOf(request)];

/** `next` as a browser would read it, if that stays on this service. */
function localPath(next: unknown): string | undefined {
  const url = typeof next === 'string' && next.startsWith('/') ? URL.parse(next, LOCAL) : null;
  if (url?.origin !== LOCAL || url.pathname.startsWith('//')) return undefined;
  return url.pathname + url.search + url.hash;
}

/**
 * Without `PUBLIC_URL`, a proxy may hide the scheme and the host, which the sign-in page's own address still shows.
 * A false one gains nothing: the provider sends codes only to the addresses registered with it.
 */
function originOf(request: FastifyRequest): string {
  const { headers, server } = request;
  const page = headers['sec-fetch-site'] === 'same-origin' ? URL.parse(headers.referer ?? '') : null;
  return server.publicUrl.origin ?? page?.origin ?? `${request.protocol}://${request.host}`;
}
