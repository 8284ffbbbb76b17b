import type { FastifyInstance, FastifyRequest } from 'fastify';
import { hasRole } from '../auth/caller.js';
import type { Tokens } from '../auth/tokens.js';
import { Problem } from '../problem.js';
import { t } from '../words.js';
import { networkOf, rateLimit } from './rate.js';
import type { RouteSettings } from './route.js';

export const SESSION_COOKIE = 'xband_session';

/**
 * Checks the token, the role and the rate. This is a Fastify hook and not a Nest guard so that it runs before the body
 * is read, and so that it also covers routes that plugins add.
 */
export function guardRoutes(server: FastifyInstance, tokens: Tokens, ratePerMinute: number): void {
  const count = rateLimit(ratePerMinute);

  server.addHook('onRequest', async (request, reply) => {
    const { config, url } = request.routeOptions;
    const { access, changesNothing } = config as RouteSettings;
    // A probe that was refused would have a sound instance restarted.
    if (access === 'public' && url?.startsWith('/health/')) return;
    if (access === 'public' || request.is404) return count?.(`address ${networkOf(request.ip)}`, reply);
    try {
      const isRead = changesNothing === true || request.method === 'GET' || request.method === 'HEAD';
      request.caller = await tokens.callerOf(tokenIn(request, isRead));
    } catch (error) {
      await count?.(`address ${networkOf(request.ip)}`, reply);
      if (error instanceof Problem && error.status === 401 && isNavigation(request)) {
        return reply.redirect(`/sign-in?next=${encodeURIComponent(request.url)}`, 303);
      }
      throw error;
    }
    if (count) await count(`subject ${request.caller.subject}`, reply);
    if (!access || !hasRole(request.caller, ...access)) {
      throw new Problem(
        403,
        t(
          'この操作を行う権限がありません。',
          `This needs one of the roles: ${[...(access ?? []), 'admin'].join(', ')}.`,
        ),
      );
    }
  });
}

/** A person has followed a link, and is better served by the sign-in page than by a problem. */
function isNavigation({ method, headers }: FastifyRequest): boolean {
  return method === 'GET' && !headers.authorization && headers['sec-fetch-mode'] === 'navigate';
}

/** Another site can make a browser send the cookie, so it counts only where nothing can change. */
function tokenIn({ headers, server }: FastifyRequest, acceptCookie: boolean): string {
  const token = headers.authorization
    ? /^Bearer +(\S+)$/i.exec(headers.authorization)?.[1]
    : acceptCookie && headers.cookie && server.parseCookie(headers.cookie)[SESSION_COOKIE];
  if (!token)
    throw new Problem(
      401,
      t(
        'サインインするか、Authorization ヘッダーでトークンを送ってください。',
        'Send a token in the header "Authorization: Bearer <token>".',
      ),
    );
  return token;
}
