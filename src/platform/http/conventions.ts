import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { crc32 } from 'node:zlib';
import type { FastifyInstance, FastifyReply } from 'fastify';
import type { Logger } from '../logger.js';

/** Pages add their own styles by hash or from here; nothing runs inline and nothing loads from elsewhere. */
export const CONTENT_POLICY =
  "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; " +
  "base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

export const SECURITY_HEADERS = {
  'cache-control': 'no-store',
  'content-security-policy': CONTENT_POLICY,
  'cross-origin-resource-policy': 'same-origin',
  'referrer-policy': 'no-referrer',
  'strict-transport-security': 'max-age=31536000',
  'x-content-type-options': 'nosniff',
  'x-frame-options': 'DENY',
};

export function correlationIdOr(offered: unknown): string {
  return typeof offered === 'string' && /^[\w.:-]{1,100}$/.test(offered) ? offered : randomUUID();
}

export function requestIdOf({ headers }: IncomingMessage): string {
  return correlationIdOr(headers['x-correlation-id'] ?? headers['x-request-id']);
}

/** Also answers 304 to a reader that has this version already. */
export function setEtag(reply: FastifyReply, etag: string): void {
  const { method, headers } = reply.request;
  reply.header('etag', etag);
  if (method === 'GET' && headers['if-none-match']?.includes(etag)) reply.status(304);
}

export function addHeaders(server: FastifyInstance): void {
  server.addHook('onRequest', (request, reply, done) => {
    reply.headers(SECURITY_HEADERS).header('x-correlation-id', request.id);
    done();
  });
  // Whatever has a revision is a resource. If-Match looks at the revision alone; the checksum is for If-None-Match,
  // since an answer also shows things that change without an event, such as which acts are possible today.
  server.addHook('preSerialization', (_, reply, payload: { revision?: unknown } | null, done) => {
    if (typeof payload?.revision === 'number') {
      setEtag(reply, `"${payload.revision}-${crc32(JSON.stringify(payload)).toString(36)}"`);
    }
    done(null, payload);
  });
  // An adopted licence's id may be Japanese, and a header may not.
  server.addHook('onSend', (_, reply, payload, done) => {
    const location = reply.getHeader('location');
    if (typeof location === 'string') reply.header('location', location.replace(/[^!-~]+/g, encodeURI));
    done(null, payload);
  });
}

/** One line a request. It names the route and not the URL, whose query may hold a person's name. */
export function logRequests(
  server: FastifyInstance,
  logger: Logger,
  observe: (method: string, route: string, status: number, seconds: number) => void,
): void {
  server.addHook('onResponse', ({ id, method, routeOptions }, { statusCode, elapsedTime }, done) => {
    const route = routeOptions.url ?? 'unknown';
    const line = { correlationId: id, method, route, status: statusCode, ms: Math.round(elapsedTime) };
    logger[route.startsWith('/health/') ? 'debug' : 'info'](line, 'Request');
    observe(method, route, statusCode, elapsedTime / 1000);
    done();
  });
}
