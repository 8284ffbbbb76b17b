import pg from 'pg';
import { routesOf, type Route, type Suits } from './postgres-url.js';
import { REQUEST_TIMEOUT_MS } from './remote-store.js';
import { StoreRefusedError } from './store-format.js';

const { BOOL, INT4, INT8 } = pg.types.builtins;
const PARSERS = new Map<number, (text: string) => unknown>([
  [BOOL, (text): boolean => text === 't'],
  [INT4, Number],
  [INT8, Number],
]);

const SETTINGS: pg.ClientConfig = {
  fallback_application_name: 'xband-licensing',
  connectionTimeoutMillis: REQUEST_TIMEOUT_MS,
  query_timeout: REQUEST_TIMEOUT_MS,
  keepAlive: true,
  keepAliveInitialDelayMillis: 10_000,
  pipeline: true,
  types: { getTypeParser: (type: number) => PARSERS.get(type) ?? String },
};

export const IS_READ_ONLY = `current_setting('transaction_read_only')::boolean`;

// Every statement looks up by index. A plan is kept, so one made for a young table must not be to scan it.
const PLAN_ONCE = 'SET plan_cache_mode = force_generic_plan; SET enable_seqscan = off; SET jit = off';

// The default method takes longer over a screening than the commit does. Older servers have no such setting.
const COMPRESS_QUICKLY = `
  SELECT set_config(name, 'lz4', false) FROM pg_settings
  WHERE name = 'default_toast_compression' AND source = 'default' AND 'lz4' = ANY (enumvals)`;

/** Work comes in bursts, and a new connection must plan every statement again. */
const POOL: pg.PoolConfig = { allowExitOnIdle: true, idleTimeoutMillis: 60_000 };

const unshared = new WeakSet<pg.ClientBase>();

/** Whether no pooler lends its server connection to others, so that statements can stay prepared on it. */
export const keepsStatements = (client: pg.ClientBase): boolean => unshared.has(client);

type Pooled = Route & { pool: pg.Pool };

/** Finds the first of a URL's hosts that will do, and stays with it until it fails, so that two are never mixed. */
export class PostgresHosts {
  private readonly routes: Pooled[];
  private current: Pooled | undefined;
  private search: Promise<Pooled> | undefined;

  constructor(url: string) {
    try {
      this.routes = routesOf(url).map(pooled);
    } catch (error) {
      throw new StoreRefusedError(`The PostgreSQL URL cannot be used: ${(error as Error).message}`);
    }
  }

  async connect(): Promise<pg.PoolClient> {
    const { current } = this;
    try {
      if (current) return await current.pool.connect();
    } catch (error) {
      if (this.current === current) this.current = undefined;
      // After a silence the caller has waited long enough, and the next one looks for another host.
      if (/timeout/.test((error as Error).message)) throw error;
    }
    return (await this.choose()).pool.connect();
  }

  /** For a connection outside the pool. */
  async config(): Promise<pg.ClientConfig> {
    return (this.current ?? (await this.choose())).config;
  }

  async close(): Promise<void> {
    await Promise.all(this.routes.filter(({ pool }) => !pool.ending).map(({ pool }) => pool.end()));
  }

  private choose(): Promise<Pooled> {
    return (this.search ??= this.firstThatAnswers()
      .then((route) => (this.current = route))
      .finally(() => (this.search = undefined)));
  }

  private async firstThatAnswers(): Promise<Pooled> {
    const causes = new Map<string, string>();
    let mayFallBack = false;
    for (const route of this.routes) {
      if (route.isFallback && !mayFallBack) continue;
      try {
        // Not one that lay idle: it may be to a server that has since fallen silent, or stopped taking writes.
        while (route.pool.idleCount > 0) (await route.pool.connect()).release(true);
        (await route.pool.connect()).release();
        return route;
      } catch (error) {
        const { message, code } = error as NodeJS.ErrnoException;
        // 28000: pg_hba.conf has no line for this kind of connection.
        mayFallBack = code === '28000' || message.includes('does not support SSL');
        causes.set(route.host, message || `${code}`);
      }
    }
    const each = [...causes].map(([host, cause]) => (causes.size > 1 ? `${host}: ${cause}` : cause));
    throw new Error(each.join('; '));
  }
}

function pooled(route: Route): Pooled {
  const config = { ...SETTINGS, ...route.config };
  const { suits } = route;
  // This is where the driver parses the URL.
  new pg.Client(config);
  const onConnect = async (client: pg.ClientBase): Promise<void> => {
    // A broken connection also fails its query, or leaves the pool if idle. Unheard, the event would end the process.
    client.on('error', ignore);
    if (suits) await requireSuitable(client, suits);
    if (await isPooled(client)) return;
    await client.query(`${PLAN_ONCE}; ${COMPRESS_QUICKLY}`);
    unshared.add(client);
  };
  // eslint-disable-next-line @typescript-eslint/no-misused-promises -- the pool awaits it, though its types do not say so
  return { ...route, config, pool: new pg.Pool({ ...config, ...POOL, onConnect }).on('error', ignore) };
}

async function requireSuitable(client: pg.ClientBase, suits: Suits): Promise<void> {
  const { rows } = await client.query<Parameters<Suits>[0]>(
    `SELECT ${IS_READ_ONLY} AS "isReadOnly", pg_is_in_recovery() AS "isStandby"`,
  );
  if (suits(rows[0])) return;
  throw new Error(`it ${rows[0].isReadOnly ? 'is read-only' : 'takes writes'}, which target_session_attrs rules out`);
}

/** A server greets a client with the id of its process, and a pooler with one that it has made up. */
export async function isPooled(client: pg.ClientBase): Promise<boolean> {
  const { rows } = await client.query<{ pid: number }>('SELECT pg_backend_pid() AS pid');
  return !('processID' in client) || rows[0].pid !== client.processID;
}

export function ignore(): void {}
