import { makeValidator } from 'envalid';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { readEnvironment, SetupError, type Environment } from '../environment.js';

declare module 'fastify' {
  interface FastifyInstance {
    /** At hand as `request.server.publicUrl` and `reply.server.publicUrl`. */
    publicUrl: PublicUrl;
  }
}

// The prefix goes into markup, headers and cookies as it is, so it may hold nothing that needs escaping there.
const plainUrl = makeValidator((text) => {
  const url = /^https?:\/\/[^\s/?#@\\]+(\/[\w~-][\w.~-]*)*\/?$/i.test(text) ? URL.parse(text) : null;
  if (url) return url;
  throw new Error(
    'must be an http or https URL such as https://example.org/radar, with only letters, digits and - . _ ~ in its path',
  );
});

/**
 * Where people reach the service: the setting `PUBLIC_URL`. Code speaks of local paths, such as `/map`. The prefix is
 * taken off a request before it is routed, and put on `Location` headers and on the links of pages as they leave.
 */
export class PublicUrl {
  /** Undefined when the setting is. */
  readonly origin?: string;
  /** Empty, or such as `/radar`. */
  readonly prefix: string;

  constructor(env: Environment) {
    const url = readEnvironment(env, { PUBLIC_URL: plainUrl({ default: undefined }) }).PUBLIC_URL;
    this.origin = url?.origin;
    this.prefix = url?.pathname.replace(/\/$/, '') ?? '';
  }

  /** `/map` as a browser must ask for it. An address that is relative, or names a host, stays as it is. */
  path(local: string): string {
    return /^\/(?!\/)/.test(local) ? this.prefix + local : local;
  }

  /** The whole URL of a local path. Without the setting, the origin is the one that the request names. */
  absolute(request: FastifyRequest, local: string): string {
    return (this.origin ?? `${request.protocol}://${request.host}`) + this.path(local);
  }

  /** The local form of a path and query, whether or not a proxy has taken the prefix off already. */
  local(path: string): string {
    if (!this.covers(path)) return path;
    const rest = path.slice(this.prefix.length);
    return rest.startsWith('/') ? rest : `/${rest}`;
  }

  covers(path: string): boolean {
    return this.prefix !== '' && path.startsWith(this.prefix) && /^($|[/?])/.test(path.slice(this.prefix.length));
  }
}

export function answerAt(server: FastifyInstance, publicUrl: PublicUrl): void {
  server.decorate('publicUrl', publicUrl);
  if (!publicUrl.prefix) return;
  const ownPaths: string[] = [];
  server.addHook('onRoute', ({ url }) => void ownPaths.push(url));
  server.addHook('onReady', async () => {
    // A request for that route could not be told from one that still has its prefix.
    const clash = ownPaths.find((path) => publicUrl.covers(path));
    if (clash) throw new SetupError(`PUBLIC_URL: its path must not be the start of the service's own route ${clash}`);
  });
  server.addHook('onSend', (_, reply, payload, done) => {
    const location = reply.getHeader('location');
    if (typeof location === 'string') reply.header('location', publicUrl.path(location));
    done(null, payload);
  });
}
