import type { IncomingMessage } from 'node:http';
import fastifyCookie from '@fastify/cookie';
import type { DynamicModule } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';
import type { FastifyError, FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { Sessions } from '../auth/sessions.js';
import { Tokens } from '../auth/tokens.js';
import { serveConsole } from '../console/console.js';
import { LIMITS } from '../limits.js';
import { Logger } from '../logger.js';
import { Metrics } from '../metrics.js';
import { Problem } from '../problem.js';
import type { Settings } from '../settings.js';
import { t } from '../words.js';
import { guardRoutes } from './access.js';
import { readBodies } from './bodies.js';
import { refuseConnection } from './connection-errors.js';
import { addHeaders, logRequests, requestIdOf, SECURITY_HEADERS } from './conventions.js';
import { closeConnectionsOnShutdown } from './draining.js';
import { queueImports } from './import-queue.js';
import { lingerAfterLargeBodies } from './lingering.js';
import { ProblemFilter, sendProblem } from './problem.filter.js';
import { answerAt, PublicUrl } from './public-url.js';
import { trustedProxies } from './rate.js';

/** A Nest application on Fastify with this project's HTTP conventions, not yet listening. */
export async function createServer(root: DynamicModule, settings: Settings): Promise<NestFastifyApplication> {
  const publicUrl = new PublicUrl(settings.env);
  const adapter = new FastifyAdapter({
    rewriteUrl: ({ url = '/' }: IncomingMessage) => publicUrl.local(url),
    genReqId: requestIdOf,
    trustProxy: trustedProxies(settings.env),
    requestTimeout: LIMITS.requestSeconds * 1000,
    http: {
      maxHeaderSize: LIMITS.headerBytes,
      headersTimeout: LIMITS.headerSeconds * 1000,
      connectionsCheckingInterval: 2000,
    },
    clientErrorHandler: refuseConnection,
    return503OnClosing: false,
    routerOptions: { ignoreTrailingSlash: true, maxParamLength: 1000 },
    frameworkErrors: (error: FastifyError, request: FastifyRequest, reply: FastifyReply) => {
      // The router refuses these before any hook runs.
      reply.headers(SECURITY_HEADERS).header('x-correlation-id', request.id);
      sendProblem(reply, new Problem(error.statusCode ?? 400, t('URL を読み取れません。', error.message)));
    },
  });
  const app = await NestFactory.create<NestFastifyApplication>(root, adapter, {
    logger: false,
    abortOnError: false,
    bodyParser: false,
  });
  const server = adapter.getInstance<FastifyInstance>();
  const tokens = app.get(Tokens);
  const sessions = app.get(Sessions);
  const logger = app.get(Logger);
  const { requestSeconds } = app.get(Metrics);

  await server.register(fastifyCookie, { hook: false });
  server.decorateRequest('caller');
  answerAt(server, publicUrl);
  closeConnectionsOnShutdown(server);
  addHeaders(server);
  guardRoutes(server, tokens, sessions, settings.rateLimitPerMinute);
  queueImports(server);
  readBodies(server);
  lingerAfterLargeBodies(server);
  logRequests(server, logger, (method, route, status, seconds) =>
    requestSeconds.observe({ method, route, status }, seconds),
  );
  app.useGlobalFilters(new ProblemFilter(logger));
  // Registered lazily, like Nest's own routes, so that they inherit its error handler.
  void server.register(serveConsole, { tokens, sessions, isDemo: settings.isDemo });
  return app;
}
