import fastifyStatic from '@fastify/static';
import type { FastifyInstance } from 'fastify';
import type { RouteSettings } from './route.js';

/** Serves the files of `root`, or only those in `only`, under `prefix`, with no token. */
export async function serveFiles(
  server: FastifyInstance,
  prefix: string,
  root: string,
  only?: string[],
): Promise<void> {
  await server.register(async (scope) => {
    scope.addHook('onRoute', (route) => {
      route.config = { ...route.config, access: 'public' } satisfies RouteSettings;
    });
    await scope.register(fastifyStatic, {
      root,
      prefix,
      decorateReply: false,
      index: false,
      allowedPath: (path) => !only || only.includes(path.slice(1)),
      setHeaders: (reply) => void reply.header('cache-control', 'no-cache'),
    });
  });
}
