import type { FastifyInstance } from 'fastify';

const LINGER_MS = 2000;

/**
 * Fastify closes the connection as soon as it has refused a body for its size. A sender that is still writing then gets
 * a reset, often before it has read the refusal, and a proxy answers 502 in place of the 413 (RFC 9112, 9.6). So the
 * rest of the body is discarded for a moment first.
 */
export function lingerAfterLargeBodies(server: FastifyInstance): void {
  server.addHook('onSend', ({ raw }, reply, payload, done) => {
    if (reply.statusCode === 413 && !raw.complete) {
      reply.removeHeader('connection');
      raw.resume();
      setTimeout(() => raw.complete || raw.destroy(), LINGER_MS).unref();
    }
    done(null, payload);
  });
}
