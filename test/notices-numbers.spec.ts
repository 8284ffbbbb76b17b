import { afterEach, describe, expect, it } from '@jest/globals';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { ReadModels } from '../src/platform/read-models/read-models.js';
import { clientOf, neighbour } from './support/client.js';
import { startKurrentStandIn } from './support/kurrent/stand-in.js';
import { allNotices, textOf } from './support/notices.js';
import { runCli, spawnService } from './support/process.js';
import { scratch } from './support/record.js';
import { openOffice, TestClock } from './support/service.js';

const cleanUps = [];
afterEach(async () => {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
});

const numberOf = async (client, id) => (await client.read(`/v1/applications/${id}`)).receiptNumber;

describe('receipt numbers', () => {
  it('count from 1 in each year, by the day in Japan, and find the file and its licence', async () => {
    const clock = new TestClock('2026-12-31T14:59:00Z');
    const { staff, service } = await openOffice({}, { clock });
    const filed = [await staff.submit(), await staff.submit(neighbour(5))];
    clock.set('2026-12-31T15:00:00Z');
    filed.push(await staff.submit(neighbour(10)));
    expect(filed.map(({ receiptNumber }) => receiptNumber)).toEqual(['2026-0001', '2026-0002', '2027-0001']);

    const { id } = await staff.grant(filed[1]);
    const found = await service.app
      .get(ReadModels)
      .query((sql) => sql(`SELECT kind, id FROM files WHERE instr(words, char(10) || '2026-0002')`).all());
    expect(found).toEqual([
      { kind: 'application', id },
      { kind: 'licence', id },
    ]);
  });

  it('are unique and the same on two instances, one of which is killed while both take applications', async () => {
    const server = await startKurrentStandIn();
    cleanUps.push(() => server.down());
    const shared = { EVENT_STORE_URL: server.url, LOCAL_KEY_FILE: join(scratch(), 'local.key'), LEASE_SECONDS: '1' };
    const office = await openOffice(shared);
    cleanUps.push(() => office.service.stop());
    const env = { ...shared, DATA_DIR: scratch() };
    let mortal = await spawnService(env);
    cleanUps.push(() => mortal.kill('SIGKILL'));
    const other = clientOf(() => mortal.url, office.token(['examiner']));

    const told = new Map();
    const file = async (client, step) => {
      const { id } = await client.act('/v1/applications', neighbour(step * 30));
      told.set(id, await numberOf(client, id));
    };
    const onBoth = (first) => [0, 1, 2, 3, 4, 5].map((n) => file(n % 2 ? other : office.staff, first + n));
    await Promise.all(onBoth(0));
    const cutShort = onBoth(6);
    await Promise.race(cutShort);
    await Promise.allSettled([...cutShort, mortal.kill('SIGKILL')]);
    mortal = await spawnService(env);
    await Promise.all(onBoth(12));

    const ids = [...new Set([...told.keys(), ...(await office.staff.all('/v1/applications')).map(({ id }) => id)])];
    const [here, there] = await Promise.all(
      [office.staff, other].map((client) => Promise.all(ids.map((id) => numberOf(client, id)))),
    );
    expect(here.slice(0, told.size)).toEqual([...told.values()]);
    expect(there).toEqual(here);
    expect(here.map((number) => Number(number.slice(5))).sort((a, b) => a - b)).toEqual(ids.map((_, i) => i + 1));
  }, 60_000);
});

describe("the first release's store", () => {
  const fixture = (name) => readFileSync(new URL(`fixtures/store-v1/${name}`, import.meta.url));
  const open = (DATA_DIR) =>
    openOffice({ DATA_DIR }, { clock: new TestClock(JSON.parse(fixture('sample.json').toString()).now) });

  // Its charges arise only now, under new ids.
  const storedNotices = async ({ staff }) => (await allNotices(staff)).filter(({ number }) => !number.startsWith('納'));

  // People hold these numbers. A release may add a line to the snapshot, and must change none.
  it('has its notices, under numbers that no release, rebuild or restore changes', async () => {
    const DATA_DIR = scratch();
    writeFileSync(join(DATA_DIR, 'events.db'), brotliDecompressSync(fixture('events.db.br')));
    const office = await open(DATA_DIR);
    const notices = await storedNotices(office);
    const lines = notices.map(({ number, kind, date, authority, id }) => [number, kind, date, authority, id].join(' '));
    expect(lines.sort().join('\n')).toMatchSnapshot();
    for (const { href } of notices) expect(textOf(await office.staff.read(href))).not.toMatch(/undefined|NaN|Invalid/);
    await office.stop();

    const [backup, restored] = [join(scratch(), 'backup'), scratch()];
    expect(await runCli(['backup', backup], { DATA_DIR })).toMatchObject({ code: 0 });
    expect(await runCli(['restore', backup], { DATA_DIR: restored })).toMatchObject({ code: 0 });
    expect(await runCli(['rebuild'], { DATA_DIR: restored })).toMatchObject({ code: 0 });
    expect(await storedNotices(await open(restored))).toEqual(notices);
  }, 60_000);
});
