import { afterAll, beforeAll, describe, expect, it } from '@jest/globals';
import pg from 'pg';
import { StoreUnavailableError } from '../../src/platform/store/event-store.js';
import { openStore } from '../../src/platform/store/open-store.js';
import { TAKE_WRITE_LOCK } from '../../src/platform/store/postgres-schema.js';
import { sql, startPostgres, type TestPostgres } from '../support/postgres.js';
import { eventually } from '../support/eventually.js';
import { rewindStory } from '../support/rewind-story.js';
import { START_TIMEOUT_MS } from '../support/services.js';
import { anEvent, idsOf, recorder, someEvents } from '../support/store-contract-events.js';
import { storeContract } from '../support/store-contract.js';

const cutBack = (url, position) => sql(url, `DELETE FROM xband_events WHERE position > ${position}`);

describe('the PostgreSQL store', () => {
  let postgres: TestPostgres;
  beforeAll(async () => void (postgres = await startPostgres()), START_TIMEOUT_MS);
  afterAll(() => postgres?.stop());

  storeContract({
    shared: true,
    cutBack,
    create: () => postgres.createDatabase(),
    setFormat: (url, format) => sql(url, `UPDATE xband_store SET format = ${format}`),
    dump: (url) =>
      Promise.all(['store', 'events', 'slots'].map((name) => sql(url, `SELECT xmin, * FROM xband_${name}`))),
  });

  rewindStory(
    'the events go back and the slots do not',
    () => postgres.createDatabase(),
    (url, position) => () => cutBack(url, position),
  );

  it('keeps what it acknowledged through a crash, on a server set to commit lazily', async () => {
    const url = await postgres.createDatabase();
    await sql(url, `ALTER DATABASE ${new URL(url).pathname.slice(1)} SET synchronous_commit = off`);
    const store = await openStore({ url, dataDir: '' });
    const follower = recorder(store);
    try {
      const events = someEvents(21);
      for (let n = 0; n < 20; n++) await store.append('a', n, [events[n]]);
      await postgres.down();
      await expect(store.headPosition()).rejects.toThrow(StoreUnavailableError);
      await postgres.up();
      await store.append('a', 20, [events[20]]);
      await eventually(() => expect(idsOf(follower.events)).toEqual(idsOf(events)));
    } finally {
      await follower.stop();
      await store.close();
    }
  });

  it('waits for a slow writer instead of overtaking it, whatever the default isolation', async () => {
    const url = await postgres.createDatabase();
    await sql(url, `ALTER DATABASE ${new URL(url).pathname.slice(1)} SET default_transaction_isolation = serializable`);
    const store = await openStore({ url, dataDir: '' });
    const slow = new pg.Client(url);
    await slow.connect();
    try {
      await slow.query(`BEGIN; ${TAKE_WRITE_LOCK};
        INSERT INTO xband_events VALUES (1, 'slow', 1, gen_random_uuid(), 'Slow', '{}', '{}', 2)`);
      const fast = store.append('fast', 0, [anEvent()]);
      await eventually(async () => expect(await sql(url, 'SELECT FROM pg_locks WHERE NOT granted')).toHaveLength(1));
      expect(await store.readAll(0, 10)).toEqual([]);
      await slow.query('COMMIT');
      expect(await fast).toBe(2);
    } finally {
      await slow.end();
      await store.close();
    }
  });

  it('refuses a database that cannot hold Japanese text', async () => {
    await sql(postgres.url, "CREATE DATABASE latin ENCODING 'LATIN1' LOCALE 'C' TEMPLATE template0");
    await expect(openStore({ url: new URL('latin', postgres.url).href, dataDir: '' })).rejects.toThrow('must be UTF8');
  });
});
