import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { RateLimiterMemory, RateLimiterRes } from 'rate-limiter-flexible';
import { hasRole } from '../auth/caller.js';
import type { Tokens } from '../auth/tokens.js';
import { Problem } from '../problem.js';
import type { RouteSettings } from './route.js';

export const SESSION_COOKIE = 'xband_session';

/**
 * Checks the token, the role and the rate. This is a Fastify hook and not a Nest guard so that it runs before the body
 * is read, and so that it also covers routes that plugins add.
 */
export function guardRoutes(server: FastifyInstance, tokens: Tokens, ratePerMinute: number): void {
  const limiter = ratePerMinute > 0 ? new RateLimiterMemory({ points: ratePerMinute, duration: 60 }) : undefined;

  async function countAgainst(key: string, reply: FastifyReply): Promise<void> {
    try {
      await limiter?.consume(key);
    } catch (refusal) {
      if (!(refusal instanceof RateLimiterRes)) throw refusal;
      reply.header('retry-after', Math.ceil(refusal.msBeforeNext / 1000));
      throw new Problem(429, `A caller may send ${ratePerMinute} requests a minute.`);
    }
  }

  server.addHook('onRequest', async (request, reply) => {
    const { access, changesNothing } = request.routeOptions.config as RouteSettings;
    if (request.is404 || request.routeOptions.url?.startsWith('/health/')) return;
    if (access === 'public') return countAgainst(`address ${request.ip}`, reply);
    try {
      const isRead = changesNothing === true || request.method === 'GET' || request.method === 'HEAD';
      request.caller = await tokens.callerOf(tokenIn(request, isRead));
    } catch (error) {
      await countAgainst(`address ${request.ip}`, reply);
      if (error instanceof Problem && error.status === 401 && isNavigation(request)) {
        return reply.redirect(`/sign-in?next=${encodeURIComponent(request.url)}`, 303);
      }
      throw error;
    }
    if (limiter) await countAgainst(`subject ${request.caller.subject}`, reply);
    if (!access || !hasRole(request.caller, ...access)) {
      throw new Problem(403, `This needs one of the roles: ${[...(access ?? []), 'admin'].join(', ')}.`);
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
  if (!token) throw new Problem(401, 'Send a token in the header "Authorization: Bearer <token>".');
  return token;
}
