import type { FastifyInstance, FastifyRequest } from 'fastify';
import { hasRole, type Caller, type Role } from '../auth/caller.js';
import type { Sessions } from '../auth/sessions.js';
import type { Tokens } from '../auth/tokens.js';
import { Problem } from '../problem.js';
import { t } from '../words.js';
import { cookieIn } from './cookies.js';
import { checkForm, FORM_TOKEN_HEADER, refuseOtherSites, requireFormToken } from './cross-site.js';
import { networkOf, rateLimit } from './rate.js';
import type { RouteSettings } from './route.js';

/**
 * Checks the token, the role and the rate. This is a Fastify hook and not a Nest guard so that it runs before the body
 * is read, and so that it also covers routes that plugins add.
 */
export function guardRoutes(server: FastifyInstance, tokens: Tokens, sessions: Sessions, ratePerMinute: number): void {
  const count = rateLimit(ratePerMinute);

  function callerOf(request: FastifyRequest): Promise<Caller> {
    const { authorization } = request.headers;
    const token = authorization && /^Bearer +(\S+)$/i.exec(authorization)?.[1];
    if (token) return tokens.callerOf(token);
    const cookie = !authorization && cookieIn(request, 'session');
    if (cookie && acceptsCookie(request)) return sessions.callerOf(cookie);
    throw new Problem(
      401,
      t(
        'サインインするか、Authorization ヘッダーでトークンを送ってください。',
        'Send a token in the header "Authorization: Bearer <token>".',
      ),
    );
  }

  server.addHook('onRoute', ({ url, config }) => {
    if ((config as RouteSettings)?.isForm && /^\/v1\b/.test(url))
      throw new Error(`${url} is under /v1, so it is no form`);
  });

  server.addHook('preValidation', (request, _, done) => {
    const { isForm, access } = request.routeOptions.config as RouteSettings;
    // No other site can set that header.
    const hasBearer = access !== 'public' && request.headers.authorization;
    if (isForm && !hasBearer && !isRead(request)) checkForm(request, access === 'public');
    done();
  });

  server.addHook('onRequest', async (request, reply) => {
    const { config, url } = request.routeOptions;
    const { access, isForm } = config as RouteSettings;
    // A probe that was refused would have a sound instance restarted.
    if (access === 'public' && url?.startsWith('/health/')) return;
    if (isForm && !isRead(request)) refuseOtherSites(request);
    if (access === 'public' || request.is404) return count?.(`address ${networkOf(request.ip)}`, reply);
    try {
      request.caller = await callerOf(request);
    } catch (error) {
      await count?.(`address ${networkOf(request.ip)}`, reply);
      const signIn = error instanceof Problem && error.status === 401 && signInPathFor(request);
      if (signIn) return reply.redirect(signIn, 303);
      throw error;
    }
    if (count) await count(`subject ${request.caller.subject}`, reply);
    if (!access || !hasRole(request.caller, ...access)) {
      throw forbidden(access ?? [], request.caller.roles.length === 0 && tokens.provider?.settings.rolesClaim);
    }
  });
}

const isRead = ({ method }: FastifyRequest): boolean => method === 'GET' || method === 'HEAD';

/** Another site can make a browser send the cookie, so alone it counts only where nothing can change. */
function acceptsCookie(request: FastifyRequest): boolean {
  const { changesNothing, isForm } = request.routeOptions.config as RouteSettings;
  // A form's token is in its body, and is checked once that is read.
  if (isRead(request) || changesNothing || isForm) return true;
  if (!request.headers[FORM_TOKEN_HEADER]) return false;
  refuseOtherSites(request);
  requireFormToken(request, request.headers[FORM_TOKEN_HEADER]);
  return true;
}

/** A person who has followed a link or sent a form is better served by the sign-in page than by a problem. */
function signInPathFor({ method, headers, url, routeOptions }: FastifyRequest): string | undefined {
  // Over plain HTTP, only the second header tells of a navigation.
  const mode = headers['sec-fetch-mode'] ?? (headers['upgrade-insecure-requests'] && 'navigate');
  if (mode !== 'navigate' || headers.authorization) return undefined;
  if (method === 'GET') return `/sign-in?next=${encodeURIComponent(url)}`;
  return (routeOptions.config as RouteSettings).isForm ? '/sign-in?unsent=1' : undefined;
}

/** A provider's token with no role at all is more often a wrong setting than a stranger. */
function forbidden(access: readonly Role[], emptyClaim?: string | false): Problem {
  const roles = [...access, 'admin'].join(', ');
  const hint = emptyClaim
    ? t(
        `トークンのクレーム「${emptyClaim}」に役割がありません。システム管理者に連絡してください。`,
        ` The token names no role in its claim "${emptyClaim}", which OIDC_ROLES_CLAIM sets.`,
      )
    : t('', '');
  return new Problem(
    403,
    t(`この操作を行う権限がありません。${hint.ja}`, `This needs one of the roles: ${roles}.${hint.en}`),
  );
}
