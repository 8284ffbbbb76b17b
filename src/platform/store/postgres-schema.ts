import { refuseNewerFormat, STORE_FORMAT, StoreRefusedError } from './store-format.js';
import type { Postgres } from './postgres-connection.js';

export const APPENDED_CHANNEL = 'xband_appended';

/**
 * Writers take turns. Positions from a sequence would commit out of order, and a reader that had passed a later one
 * would skip the earlier for good. PostgreSQL frees the lock only after the commit is visible.
 */
export const TAKE_WRITE_LOCK = 'SELECT pg_advisory_xact_lock(1480739909)';

// `json` keeps the text as written. `jsonb` would reorder keys, and refuses \u0000 and lone surrogates.
const SCHEMA = `
  CREATE TABLE xband_events (
    position  bigint  PRIMARY KEY,
    stream_id text    COLLATE "C" NOT NULL,
    revision  integer NOT NULL,
    id        uuid    NOT NULL,
    type      text    NOT NULL,
    data      json    NOT NULL,
    metadata  json    NOT NULL,
    bytes     integer NOT NULL,
    UNIQUE (stream_id, revision)
  );
  CREATE TABLE xband_slots (
    name    text   COLLATE "C" PRIMARY KEY,
    version bigint NOT NULL,
    value   json   NOT NULL
  );
  CREATE TABLE xband_store (format integer NOT NULL);
  INSERT INTO xband_store VALUES (${STORE_FORMAT});
`;

const IS_STORE = `SELECT FROM pg_catalog.pg_tables WHERE tablename = 'xband_store' AND schemaname = ANY (current_schemas(false))`;

/** Creates the tables in an empty database; instances that start together wait for the first. */
export async function prepareSchema(postgres: Postgres, mustExist: boolean): Promise<void> {
  await postgres.transaction(TAKE_WRITE_LOCK, async (query) => {
    if ((await query(IS_STORE)).length > 0) {
      const [[format]] = await query<[number]>('SELECT max(format) FROM xband_store');
      return refuseNewerFormat(format, postgres.name);
    }
    if (mustExist) throw new StoreRefusedError(`There is no event store at ${postgres.name}`);
    const [[encoding]] = await query<[string]>('SHOW server_encoding');
    if (encoding !== 'UTF8') throw new StoreRefusedError(`${postgres.name} is encoded in ${encoding}; it must be UTF8`);
    await query(SCHEMA);
  });
}
