import type { Writable } from 'node:stream';
import { StoreUnavailableError } from './event-store.js';
import { IS_READ_ONLY, keepsStatements, PostgresHosts } from './postgres-hosts.js';
import { describeUrl, REQUEST_TIMEOUT_MS, unavailable } from './remote-store.js';

type Query = <Row extends unknown[]>(text: string, values?: unknown[]) => Promise<Row[]>;

// The server's defaults must not decide whether an append is durable or sees the one before it. And a writer that
// vanishes while it holds the lock must not stop the others.
const BEGIN = `
  BEGIN ISOLATION LEVEL READ COMMITTED;
  SET LOCAL idle_in_transaction_session_timeout = ${REQUEST_TIMEOUT_MS};
  SET LOCAL statement_timeout = ${REQUEST_TIMEOUT_MS};
  SELECT set_config('synchronous_commit', 'on', true) WHERE current_setting('synchronous_commit') = 'off'`;

const statementNames = new Map<string, string>();

/** Planning one of these statements takes several times as long as running it. */
function nameOf(text: string): string {
  if (!statementNames.has(text)) statementNames.set(text, `xband_${statementNames.size}`);
  return statementNames.get(text)!;
}

/** A pool whose every failure is a prompt `StoreUnavailableError`. */
export class Postgres {
  readonly name: string;
  readonly hosts: PostgresHosts;

  constructor(private readonly url: string) {
    this.name = describeUrl(url);
    this.hosts = new PostgresHosts(url);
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

  /** A transaction of `first` and one statement, sent in one go, so that no lock is held while this process is busy. */
  commit<Row extends unknown[]>(first: string, text: string, values: unknown[]): Promise<Row[]> {
    return this.withConnection(async (query, socket) => {
      socket.cork();
      const answers = Promise.all([query(`${BEGIN}; ${first}`), query<Row>(text, values), query('COMMIT')]);
      socket.uncork();
      return (await answers)[1];
    });
  }

  checkWritable(): Promise<void> {
    return this.withConnection(async (query) => {
      const [[isReadOnly]] = await query<[boolean]>(`SELECT ${IS_READ_ONLY}`);
      if (isReadOnly) throw unavailable(this.url, new Error('it is read-only, as a standby is'));
    });
  }

  close(): Promise<void> {
    return this.hosts.close();
  }

  private async withConnection<Result>(work: (query: Query, socket: Writable) => Promise<Result>): Promise<Result> {
    const fail = (cause: unknown): never => {
      throw unavailable(this.url, cause);
    };
    const client = await this.hosts.connect().catch(fail);
    let isBroken = false;
    try {
      return await work(async <Row extends unknown[]>(text: string, values?: unknown[]) => {
        const name = values && keepsStatements(client) ? nameOf(text) : undefined;
        return (await client.query<Row>({ name, text, values, rowMode: 'array' }).catch(fail)).rows;
      }, client.connection.stream);
    } catch (error) {
      isBroken = error instanceof StoreUnavailableError;
      throw error;
    } finally {
      client.release(isBroken);
    }
  }
}
