import { afterAll, beforeAll, expect, it } from '@jest/globals';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { EventLog } from '../../src/platform/log/event-log.js';
import { checkpointOf } from '../../src/platform/work/lease.js';
import { application, eventually } from '../support/client.js';
import { expectSoundRecord } from '../support/invariants.js';
import { sql, startPostgres } from '../support/postgres.js';
import { runCli } from '../support/process.js';
import { actsOf, digestIn, inDatabase, listsOf, scratch } from '../support/record.js';
import { atRest } from '../support/rewind-story.js';
import { openOffice, TestClock } from '../support/service.js';
import { START_TIMEOUT_MS } from '../support/services.js';

let postgres;
beforeAll(async () => void (postgres = await startPostgres()), START_TIMEOUT_MS);
afterAll(() => postgres?.stop());

const sample = (file) => readFileSync(new URL(`../fixtures/store-v1/${file}`, import.meta.url));
const withKey = (staff) =>
  staff.post('/v1/applications', application({ 'site.latitude': 40 }), { 'idempotency-key': 'invented' });

it('moves an office with every type of event from SQLite to PostgreSQL, and back through a backup', async () => {
  const [DATA_DIR, EVENT_STORE_URL] = [scratch(), await postgres.createDatabase()];
  const clock = new TestClock(JSON.parse(sample('sample.json').toString()).now);
  const file = join(DATA_DIR, 'events.db');
  writeFileSync(file, brotliDecompressSync(sample('events.db.br')));
  // So that no event keeps its position.
  inDatabase(file, 'UPDATE events SET position = position * 1000; DELETE FROM slots');
  const copy = () => runCli(['copy', '--from', `sqlite:${file}`, '--to', EVENT_STORE_URL]);

  const old = await openOffice({ DATA_DIR }, { clock });
  expect(await copy()).toMatchObject({ code: 0 });
  const { id } = await old.staff.screened((await withKey(old.staff)).body.id);
  const [lists, acts] = [await listsOf(old.staff), await actsOf(old.staff)];
  await atRest(`sqlite:${file}`);
  await old.stop();
  const digest = digestIn(await copy());
  // The sagas go on from the same event, the last before the closing seal, at its new position.
  const behind = `SELECT type FROM xband_events, xband_slots WHERE name = 'consumer-saga' AND position > (value ->> 'position')::bigint`;
  expect(await sql(EVENT_STORE_URL, behind)).toEqual([{ type: 'LogSealed' }]);
  expect(digestIn(await runCli(['verify'], { DATA_DIR }))).toBe(digest);

  const env = { DATA_DIR, EVENT_STORE_URL };
  const moved = await openOffice(env, { clock });
  const { store } = moved.service.app.get(EventLog);
  await eventually(async () => expect(await checkpointOf(store, 'saga')).toBe(await store.headPosition()));
  expect(await listsOf(moved.staff)).toEqual(lists);
  expect((await withKey(moved.staff)).body.id).toBe(id);
  expect(await actsOf(moved.staff)).toEqual(acts);
  await moved.staff.grant(await moved.staff.screened(id));
  await eventually(() => expectSoundRecord(moved.staff));
  await moved.stop();
  const verified = await runCli(['verify', '--rescreen', '--against', digest], env);
  expect(verified).toMatchObject({ code: 0, stdout: expect.stringContaining('; 0 not yet sealed') });

  const backup = join(scratch(), 'backup.db');
  expect(digestIn(await runCli(['backup', backup], env))).toBe(digestIn(verified));
  const restored = { DATA_DIR: scratch(), EVENT_STORE_URL: await postgres.createDatabase() };
  expect(await runCli(['verify'], restored)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('no event store'),
  });
  expect(digestIn(await runCli(['restore', backup], restored))).toBe(digestIn(verified));

  await sql(restored.EVENT_STORE_URL, `UPDATE xband_events SET data = '{}' WHERE position = 1`);
  expect(await runCli(['verify'], restored)).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(`^CHANGED ${acts[0].streamId} revision 1 `),
  });
  await sql(
    EVENT_STORE_URL,
    `INSERT INTO xband_events SELECT max(position) + 1, 'invented', 1, gen_random_uuid(), 'LogSealed', '{}', '{"schemaVersion": 99}', 2
     FROM xband_events`,
  );
  expect(await runCli(['serve'], { ...env, PORT: '0' })).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('newer version'),
  });
}, 180_000);
