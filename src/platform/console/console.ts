import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { FastifyInstance } from 'fastify';
import type { Sessions } from '../auth/sessions.js';
import type { Tokens } from '../auth/tokens.js';
import { CONTENT_POLICY } from '../http/conventions.js';
import { cookieIn } from '../http/cookies.js';
import { formTokenOf } from '../http/cross-site.js';
import type { RouteSettings } from '../http/route.js';
import { serveFiles } from '../http/static-files.js';
import { Problem } from '../problem.js';
import { withExamples, type Contract } from './examples.js';

const PUBLIC: { config: RouteSettings } = { config: { access: 'public' } };
const HTML = 'text/html; charset=utf-8';
const OWN_FILES = new URL('./static/', import.meta.url);
const CONTRACT = new URL('../../../openapi.yaml', import.meta.url);

/** Swagger UI sets style attributes. Scripts stay restricted to this origin's files. */
const CONSOLE_POLICY = CONTENT_POLICY.replace("style-src 'self'", "style-src 'self' 'unsafe-inline'");

/** The OpenAPI console. It shows the committed contract, which CI keeps equal to the code. Only the demo fills it in. */
export async function serveConsole(
  server: FastifyInstance,
  { tokens, sessions, isDemo }: { tokens: Tokens; sessions: Sessions; isDemo: boolean },
): Promise<void> {
  const swaggerUi = dirname(createRequire(import.meta.url).resolve('swagger-ui-dist/package.json'));
  await serveFiles(server, '/docs/ui/', swaggerUi, ['swagger-ui.css', 'swagger-ui-bundle.js']);
  await serveFiles(server, '/docs/static/', fileURLToPath(OWN_FILES));

  // A browser asks for HTML by name, and a program does not.
  server.get('/', PUBLIC, ({ headers }, reply) =>
    reply.header('vary', 'accept').redirect(headers.accept?.includes('text/html') ? '/desk' : '/docs'),
  );
  server.get('/docs', PUBLIC, async (_, reply) => {
    reply.type(HTML).header('content-security-policy', CONSOLE_POLICY);
    const page = await readFile(new URL('index.html', OWN_FILES), 'utf8');
    return page
      .replace('<body>', isDemo ? '<body data-demo>' : '<body>')
      .replace(/\b(href|src|action)="\//g, `$1="${server.publicUrl.prefix}/`);
  });
  server.get('/docs/oidc.json', PUBLIC, async () => ({ oidc: (await tokens.provider?.signInSettings()) ?? null }));
  // No other origin can read this answer. The console sends its form token with each command, beside the cookie.
  server.get('/docs/session.json', PUBLIC, async (request) => {
    const cookie = cookieIn(request, 'session');
    const caller = cookie && (await sessions.callerOf(cookie).catch(unlessSignedOut));
    return { session: caller ? { name: caller.name ?? caller.subject, formToken: formTokenOf(request) } : null };
  });

  let contract: Promise<string> | undefined;
  server.get('/openapi.json', PUBLIC, (_, reply) => {
    reply.type('application/json');
    return (contract ??= contractAsJson(server.publicUrl.prefix, isDemo));
  });
}

function unlessSignedOut(error: unknown): undefined {
  if (!(error instanceof Problem && error.status === 401)) throw error;
}

async function contractAsJson(prefix: string, isDemo: boolean): Promise<string> {
  const { parse } = await import('yaml');
  const contract = parse(await readFile(CONTRACT, 'utf8')) as Contract;
  return JSON.stringify({
    ...(isDemo ? withExamples(contract) : contract),
    ...(prefix && { servers: [{ url: prefix }] }),
  });
}
