import pg from 'pg';
import { StoreUnavailableError } from './event-store.js';
import { describeUrl, RECONNECT_MS, REQUEST_TIMEOUT_MS, unavailable } from './remote-store.js';
import { StoreRefusedError } from './store-format.js';

type Query = <Row extends unknown[]>(text: string, values?: unknown[]) => Promise<Row[]>;

// The server's defaults must not decide whether an append is durable or sees the one before it. And a writer that
// vanishes while it holds the lock must not stop the others.
const BEGIN = `
  BEGIN ISOLATION LEVEL READ COMMITTED;
  SET LOCAL idle_in_transaction_session_timeout = ${REQUEST_TIMEOUT_MS};
  SET LOCAL statement_timeout = ${REQUEST_TIMEOUT_MS};
  SELECT set_config('synchronous_commit', 'on', true) WHERE current_setting('synchronous_commit') = 'off'`;

/** A pool whose every failure is a prompt `StoreUnavailableError`. */
export class Postgres {
  readonly name: string;
  private readonly config: pg.ClientConfig;
  private readonly pool: pg.Pool;

  constructor(private readonly url: string) {
    this.name = describeUrl(url);
    this.config = {
      connectionString: url,
      fallback_application_name: 'xband-licensing',
      connectionTimeoutMillis: REQUEST_TIMEOUT_MS,
      query_timeout: REQUEST_TIMEOUT_MS,
      keepAlive: true,
      keepAliveInitialDelayMillis: 10_000,
      types: { getTypeParser: (type: number) => (NUMBERS.has(type) ? Number : String) },
    };
    try {
      new pg.Client(this.config);
    } catch (error) {
      throw new StoreRefusedError(`The PostgreSQL URL cannot be used: ${(error as Error).message}`);
    }
    // A broken connection also fails its query, or leaves the pool if idle. Unheard, the event would end the process.
    this.pool = new pg.Pool({ ...this.config, allowExitOnIdle: true })
      .on('error', ignore)
      .on('connect', (client) => client.on('error', ignore));
  }

  readonly query: Query = (text, values) => this.withConnection((query) => query(text, values));

  /** `first` is sent with the BEGIN, to save a round trip. */
  transaction<Result>(first: string, work: (query: Query) => Promise<Result>): Promise<Result> {
    return this.withConnection(async (query) => {
      await query(`${BEGIN}; ${first}`);
      try {
        const result = await work(query);
        await query('COMMIT');
        return result;
      } catch (error) {
        if (!(error instanceof StoreUnavailableError)) await query('ROLLBACK');
        throw error;
      }
    });
  }

  /** Also calls `listener` after each connection, for what it missed meanwhile. */
  listen(channel: string, listener: () => void): () => void {
    let client: pg.Client;
    let retry: NodeJS.Timeout | undefined;
    let stopped = false;
    const connect = (): void => {
      const current = (client = new pg.Client(this.config));
      current.on('error', ignore).on('notification', listener);
      current.once('end', () => (retry = stopped ? undefined : setTimeout(connect, RECONNECT_MS)));
      current
        .connect()
        .then(() => current.query(`LISTEN ${channel}`))
        .then(listener, () => current.connection.stream.destroy());
    };
    connect();
    return () => {
      stopped = true;
      clearTimeout(retry);
      void client.end();
      client.connection.stream.destroy();
    };
  }

  async close(): Promise<void> {
    if (!this.pool.ending) await this.pool.end();
  }

  private async withConnection<Result>(work: (query: Query) => Promise<Result>): Promise<Result> {
    let broken = false;
    const fail = (cause: unknown): never => {
      broken = true;
      throw unavailable(this.url, cause);
    };
    const client = await this.pool.connect().catch(fail);
    try {
      return await work(async <Row extends unknown[]>(text: string, values?: unknown[]) => {
        return (await client.query<Row>({ text, values, rowMode: 'array' }).catch(fail)).rows;
      });
    } finally {
      client.release(broken);
    }
  }
}

const NUMBERS = new Set<number>([pg.types.builtins.INT4, pg.types.builtins.INT8]);

function ignore(): void {}
