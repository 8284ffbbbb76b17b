import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { FastifyInstance } from 'fastify';
import type { Tokens } from '../auth/tokens.js';
import { CONTENT_POLICY } from '../http/conventions.js';
import type { RouteSettings } from '../http/route.js';
import { serveFiles } from '../http/static-files.js';

const PUBLIC: { config: RouteSettings } = { config: { access: 'public' } };
const HTML = 'text/html; charset=utf-8';
const OWN_FILES = new URL('./static/', import.meta.url);
const CONTRACT = new URL('../../../openapi.yaml', import.meta.url);

/** Swagger UI sets style attributes. Scripts stay restricted to this origin's files. */
const CONSOLE_POLICY = CONTENT_POLICY.replace("style-src 'self'", "style-src 'self' 'unsafe-inline'");

/** The OpenAPI console. It shows the committed contract, which CI keeps equal to the code. */
export async function serveConsole(server: FastifyInstance, { tokens }: { tokens: Tokens }): Promise<void> {
  const swaggerUi = dirname(createRequire(import.meta.url).resolve('swagger-ui-dist/package.json'));
  await serveFiles(server, '/docs/ui/', swaggerUi, ['swagger-ui.css', 'swagger-ui-bundle.js']);
  await serveFiles(server, '/docs/static/', fileURLToPath(OWN_FILES));

  server.get('/', PUBLIC, (_, reply) => reply.redirect('/docs'));
  server.get('/docs', PUBLIC, async (_, reply) => {
    const policy = CONSOLE_POLICY.replace("connect-src 'self'", (own) => [own, ...tokens.connectSources].join(' '));
    reply.type(HTML).header('content-security-policy', policy);
    return readFile(new URL('index.html', OWN_FILES));
  });
  server.get('/docs/oidc.json', PUBLIC, async () => ({ oidc: (await tokens.provider?.signInSettings()) ?? null }));
  server.get('/docs/signed-in', PUBLIC, (_, reply) => {
    reply.type(HTML);
    return readFile(new URL('signed-in.html', OWN_FILES));
  });

  let contract: Promise<string> | undefined;
  server.get('/openapi.json', PUBLIC, (_, reply) => {
    reply.type('application/json');
    return (contract ??= contractAsJson());
  });
}

async function contractAsJson(): Promise<string> {
  const { parse } = await import('yaml');
  return JSON.stringify(parse(await readFile(CONTRACT, 'utf8')));
}
