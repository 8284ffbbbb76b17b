import { afterAll, afterEach, beforeAll, describe, expect, it } from '@jest/globals';
import { join } from 'node:path';
import pg from 'pg';
import { StoreUnavailableError } from '../../src/platform/store/event-store.js';
import { openStore } from '../../src/platform/store/open-store.js';
import { makeCertificates } from '../support/certificates.js';
import { application, eventually, neighbour } from '../support/client.js';
import { expectSoundRecord } from '../support/invariants.js';
import { startPgBouncer } from '../support/pgbouncer.js';
import { eitherOf, sql, startLocalPostgres } from '../support/postgres.js';
import { spawnService } from '../support/process.js';
import { scratch } from '../support/record.js';
import { openOffice } from '../support/service.js';
import { startProxy } from '../support/services-proxy.js';
import { freePort, START_TIMEOUT_MS } from '../support/services.js';
import { anEvent } from '../support/store-contract-events.js';

let plain;
const cleanups = [];
const stoppedLater = (server) => (cleanups.unshift(() => server.stop()), server);
const open = async (url) => {
  const store = await openStore({ url, dataDir: '' });
  cleanups.unshift(() => store.close());
  return store;
};

beforeAll(async () => void (plain = await startLocalPostgres()), START_TIMEOUT_MS);
afterEach(async () => {
  for (const cleanup of cleanups.splice(0)) await cleanup();
});
afterAll(() => plain?.stop());

describe('a standby', () => {
  it('keeps an instance from being ready until it is promoted', async () => {
    await open(plain.url);
    const standby = stoppedLater(await startLocalPostgres({ standbyOf: plain.url }));
    const office = await openOffice({ EVENT_STORE_URL: standby.url });
    const { staff } = office;
    const state = async () => [
      (await staff.get('/health/ready')).status,
      /^xband_store_up (\d)/m.exec(await staff.read('/metrics'))[1],
      (await staff.post('/v1/applications', application())).status,
    ];
    expect(await state()).toEqual([503, '0', 503]);
    await standby.promote();
    expect(await state()).toEqual([200, '1', 202]);
    await office.stop();
  });

  it('is passed over for a host that takes writes, and what it merely lacks is not called lost', async () => {
    const primary = stoppedLater(await startLocalPostgres());
    await open(primary.url);
    const link = stoppedLater(await startProxy(primary.url));
    const standby = stoppedLater(await startLocalPostgres({ standbyOf: link.url }));
    link.cut();
    const dead = { url: `postgres://127.0.0.1:${await freePort()}` };
    const ports = [dead, standby, primary].map(({ url }) => new URL(url).port);
    for (const [n, url] of [
      `${eitherOf(standby, dead, primary)}?target_session_attrs=read-write`,
      `postgres://test@/postgres?host=127.0.0.1,127.0.0.1,127.0.0.1&port=${ports}&target_session_attrs=primary`,
    ].entries()) {
      expect(await (await open(url)).append('a', n, [anEvent()])).toBe(n + 1);
    }
    expect(await (await open(`${eitherOf(primary, standby)}?target_session_attrs=prefer-standby`)).headPosition()).toBe(
      0,
    );
    await expect(open(`${eitherOf(standby, dead)}?target_session_attrs=read-write`)).rejects.toThrow(
      /is read-only, which target_session_attrs rules out; .*ECONNREFUSED/,
    );

    const store = await open(eitherOf(primary, standby));
    expect(await store.headPosition()).toBe(2);
    await primary.down();
    await eventually(() => expect(store.headPosition()).rejects.toThrow('it is a standby'));
    expect(store.history.rewound.aborted).toBe(false);
    await standby.promote();
    await expect(store.headPosition()).rejects.toThrow('has gone back');
  });
});

describe('sslmode', () => {
  let secure;
  let files;
  beforeAll(async () => {
    const [own, other] = [await makeCertificates(scratch()), await makeCertificates(scratch())];
    files = { OURS: own.caFile, THEIRS: other.caFile };
    secure = await startLocalPostgres({ tls: own });
  }, START_TIMEOUT_MS);
  afterAll(() => secure?.stop());

  let connections = 0;
  async function outcome(server, host, options) {
    const name = `test-${++connections}`;
    const query = options.replace(/OURS|THEIRS/, (file) => files[file]);
    try {
      await open(`${server.url.replace('127.0.0.1', host)}?application_name=${name}&${query}`);
    } catch (error) {
      expect(error).toBeInstanceOf(StoreUnavailableError);
      return 'refused';
    }
    const [{ ssl }] = await sql(
      server.url,
      `SELECT ssl FROM pg_stat_ssl JOIN pg_stat_activity USING (pid) WHERE application_name = '${name}'`,
    );
    return ssl ? 'TLS' : 'plain';
  }

  // A server without TLS; one with it, by the name in its certificate; the same by an address that is not in it.
  it.each([
    ['', 'plain', 'TLS', 'TLS'],
    ['sslmode=disable', 'plain', 'plain', 'plain'],
    ['sslmode=allow', 'plain', 'plain', 'plain'],
    ['sslmode=prefer', 'plain', 'TLS', 'TLS'],
    ['sslmode=require', 'refused', 'TLS', 'TLS'],
    ['sslmode=require&sslrootcert=THEIRS', 'refused', 'refused', 'refused'],
    ['sslmode=verify-ca&sslrootcert=OURS', 'refused', 'TLS', 'TLS'],
    ['sslmode=verify-ca&sslrootcert=THEIRS', 'refused', 'refused', 'refused'],
    ['sslmode=verify-ca', 'refused', 'refused', 'refused'],
    ['sslmode=verify-full&sslrootcert=OURS', 'refused', 'TLS', 'refused'],
    ['sslmode=verify-full', 'refused', 'refused', 'refused'],
    ['sslrootcert=OURS', 'refused', 'TLS', 'refused'],
    ['ssl=true', 'refused', 'refused', 'refused'],
    ['sslmode=no-verify', 'refused', 'TLS', 'TLS'],
  ])('"%s" gives %s, %s and %s', async (options, ...expected) => {
    expect([
      await outcome(plain, '127.0.0.1', options),
      await outcome(secure, 'localhost', options),
      await outcome(secure, '127.0.0.1', options),
    ]).toEqual(expected);
  });

  it('leaves the logs JSON', async () => {
    const service = await spawnService({ DATA_DIR: scratch(), EVENT_STORE_URL: `${secure.url}?sslmode=require` });
    expect(await service.kill()).toBe(0);
    for (const line of service.output().trim().split('\n')) expect(JSON.parse(line)).toHaveProperty('level');
  });
});

it('works through PgBouncer in transaction mode, and leaves nothing on its connections', async () => {
  const bouncer = stoppedLater(await startPgBouncer(await plain.createDatabase()));
  const env = { EVENT_STORE_URL: bouncer.url, LOCAL_KEY_FILE: join(scratch(), 'local.key') };
  const offices = [await openOffice(env), await openOffice(env)];
  await Promise.all([0, 1, 2, 3, 4, 5].map((step) => offices[step % 2].staff.license(neighbour(step))));
  await eventually(() => expectSoundRecord(offices[0].staff));

  const [watcher, writer] = [await open(bouncer.url), await open(bouncer.url)];
  await Promise.all(offices.map((office) => office.stop()));
  let hints = 0;
  watcher.watch(() => hints++);
  for (let revision = 0; revision < 2; revision++) {
    await eventually(() => expect(hints).toBe(revision + 1));
    await writer.append('invented', revision, [anEvent()]);
  }

  // Two open transactions hold both of the pool's connections.
  const others = [new pg.Client(bouncer.url), new pg.Client(bouncer.url)];
  for (const other of others) {
    cleanups.unshift(() => other.end());
    await other.connect();
    await other.query('BEGIN');
    const left = `SELECT array(SELECT pg_listening_channels()) AS channels, current_setting('statement_timeout') AS timeout,
      array(SELECT name FROM pg_prepared_statements) AS prepared, current_setting('enable_seqscan') AS scans`;
    expect((await other.query(left)).rows).toEqual([{ channels: [], timeout: '0', prepared: [], scans: 'on' }]);
  }
});
