import { readFileSync } from 'node:fs';
import type { ConnectionOptions } from 'node:tls';
import type pg from 'pg';

/** Whether a server will do, given whether it takes writes and whether it is a standby. */
export type Suits = (server: { isReadOnly: boolean; isStandby: boolean }) => boolean;

/** One way to reach one host. */
export interface Route {
  host: string;
  config: pg.ClientConfig;
  suits?: Suits;
  /** Tried only if the host turned down the route before, for having TLS or for lacking it. */
  isFallback: boolean;
}

/** For each value of `target_session_attrs`, what each pass over the hosts looks for. */
const TARGETS = new Map<string, (Suits | undefined)[]>([
  ['any', [undefined]],
  ['read-write', [({ isReadOnly }): boolean => !isReadOnly]],
  ['read-only', [({ isReadOnly }): boolean => isReadOnly]],
  ['primary', [({ isStandby }): boolean => !isStandby]],
  ['standby', [({ isStandby }): boolean => isStandby]],
  ['prefer-standby', [({ isStandby }): boolean => isStandby, undefined]],
]);

const SSL_FILES = ['sslrootcert', 'sslcert', 'sslkey'];
/** The driver lacks these or reads them otherwise than libpq, so it never sees them. */
const READ_HERE = [...SSL_FILES, 'ssl', 'sslmode', 'sslnegotiation', 'uselibpqcompat', 'target_session_attrs'];

/** The driver's own `ssl=` option. */
const MODE_OF_SSL: Record<string, string> = { 0: 'disable', false: 'disable', 'no-verify': 'no-verify' };

/** The routes that a libpq URL stands for, in the order to try them. Throws if it makes no sense. */
export function routesOf(url: string, env: NodeJS.ProcessEnv = process.env): Route[] {
  const [, start, hostList, path, query] = /^(\w+:\/\/(?:[^/?]*@)?)([^/?]*)([^?]*)\??(.*)$/s.exec(url)!;
  const options = new URLSearchParams(query);
  const passes = TARGETS.get(options.get('target_session_attrs') ?? env.PGTARGETSESSIONATTRS ?? 'any');
  if (!passes) throw new Error(`target_session_attrs must be one of ${[...TARGETS.keys()].join(', ')}`);
  const tls = tlsChoices(options, env);
  const sslnegotiation = (options.get('sslnegotiation') ?? undefined) as pg.ClientConfig['sslnegotiation'];
  for (const name of READ_HERE) options.delete(name);

  return passes.flatMap((suits) =>
    hostsOf(hostList, options).flatMap(({ authority, own }) => {
      const host = own.get('host') ?? authority;
      const connectionString = `${start}${authority}${path}?${own.toString()}`;
      // A Unix socket has no TLS.
      const choices = /^(\/|%2f)/i.test(host) ? [false] : tls;
      return choices.map((ssl, index) => ({
        host,
        config: { connectionString, ssl, sslnegotiation },
        suits,
        isFallback: index > 0,
      }));
    }),
  );
}

/** Hosts are listed as `a:1,b:2` or as `?host=a,b&port=1,2`. Each comes with the options that are its own. */
function hostsOf(hostList: string, options: URLSearchParams): { authority: string; own: URLSearchParams }[] {
  const authorities = hostList.split(',');
  const [hosts, ports] = ['host', 'port'].map((name) => options.get(name)?.split(','));
  const { length } = hosts ?? authorities;
  if (ports && ports.length > 1 && ports.length !== length) throw new Error('give one port, or one for each host');
  return Array.from({ length }, (_, index) => {
    const own = new URLSearchParams(options);
    if (hosts) own.set('host', hosts[index]);
    if (ports) own.set('port', ports[index] ?? ports[0]);
    return { authority: authorities[index] ?? authorities[0], own };
  });
}

function tlsChoices(options: URLSearchParams, env: NodeJS.ProcessEnv): (ConnectionOptions | false)[] {
  const [ca, cert, key] = SSL_FILES.map((name) => {
    const file = options.get(name);
    return file && file !== 'system' ? readFileSync(file, 'utf8') : undefined;
  });
  const full = { ca, cert, key };
  const unchecked = { cert, key, rejectUnauthorized: false };
  const signedByCa = { ...full, checkServerIdentity: (): undefined => undefined };
  // Anyone can get a certificate from a public authority, so with those the name is always checked.
  const encrypted = ca ? signedByCa : options.get('sslrootcert') === 'system' ? full : unchecked;
  const modes = new Map<string, (ConnectionOptions | false)[]>([
    ['disable', [false]],
    ['allow', [false, encrypted]],
    ['prefer', [encrypted, false]],
    ['require', [encrypted]],
    ['no-verify', [unchecked]],
    ['verify-ca', [ca ? signedByCa : full]],
    ['verify-full', [full]],
  ]);
  const choices = modes.get(options.get('sslmode') ?? impliedMode(options) ?? (env.PGSSLMODE || 'prefer'));
  if (!choices) throw new Error(`sslmode must be one of ${[...modes.keys()].join(', ')}`);
  return choices;
}

/** A URL that asks for TLS in some other way must never end in plain text. */
function impliedMode(options: URLSearchParams): string | undefined {
  if (SSL_FILES.some((name) => options.has(name))) return 'verify-full';
  const ssl = options.get('ssl');
  if (ssl) return MODE_OF_SSL[ssl] ?? 'verify-full';
  return options.get('sslnegotiation') === 'direct' ? 'verify-full' : undefined;
}
