import { beforeAll, describe, expect, it } from '@jest/globals';
import { randomUUID } from 'node:crypto';
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ReadModels } from '../src/platform/read-models/read-models.js';
import { EventLog } from '../src/platform/log/event-log.js';
import { eventually, neighbour } from './support/client.js';
import { expectSoundRecord } from './support/invariants.js';
import { runCli } from './support/process.js';
import { fileSomeCases, inDatabase, listsOf, scratch } from './support/record.js';
import { openOffice, startOffice } from './support/service.js';

const [original, earlier, another] = [scratch(), scratch(), scratch()];
const modelsIn = (dataDir) => join(dataDir, 'read-models.db');
/** A running service keeps its read models locked, so this goes through its own connection. */
const inLiveModels = (service, ...statements) =>
  service.app.get(ReadModels).query((sql) => statements.forEach((text) => sql(text).run()));
let lists;

beforeAll(async () => {
  for (const DATA_DIR of [another, original]) {
    const office = await startOffice({ DATA_DIR });
    await fileSomeCases(office.staff);
    await office.restart(() => cpSync(modelsIn(DATA_DIR), modelsIn(earlier)));
    await office.staff.grant(await office.staff.submit(neighbour(3)));
    await eventually(() => expectSoundRecord(office.staff));
    lists = await listsOf(office.staff);
    await office.stop();
  }
});

function copyOfOriginal() {
  const DATA_DIR = scratch();
  cpSync(original, DATA_DIR, { recursive: true });
  return { DATA_DIR };
}

const overwrite = (file, start, end?) =>
  writeFileSync(file, readFileSync(file).fill('garbage', start, end), { flag: 'r+' });

describe('read models rebuild by themselves', () => {
  const DAMAGE = {
    missing: (file) => rmSync(file),
    empty: (file) => writeFileSync(file, ''),
    'cut short': (file) => writeFileSync(file, readFileSync(file).subarray(0, 20_000)),
    'garbage at the start': (file) => overwrite(file, 0, 200),
    'garbage in the middle': (file) => overwrite(file, 8192, 40_000),
    stale: (file) => cpSync(modelsIn(earlier), file),
    'of another log': (file) => cpSync(modelsIn(another), file),
    'of other projections': (file) => inDatabase(file, `UPDATE checkpoint SET layout = 'older'; DELETE FROM files`),
  };

  describe.each(['a clean stop', 'a crash'])('after %s', (ending) => {
    it.each(Object.keys(DAMAGE))('when %s', async (damage) => {
      const env = copyOfOriginal();
      if (ending === 'a crash') rmSync(`${modelsIn(env.DATA_DIR)}.crc`);
      DAMAGE[damage](modelsIn(env.DATA_DIR));
      expect(await listsOf((await openOffice(env)).staff)).toEqual(lists);
    });
  });

  it('when a row was altered in a file that is otherwise sound', async () => {
    const env = copyOfOriginal();
    inDatabase(modelsIn(env.DATA_DIR), `UPDATE file_states SET state = replace(state, '架空', 'another')`);
    expect(await listsOf((await openOffice(env)).staff)).toEqual(lists);
  });

  it('but not when they are sound', async () => {
    const froms = [];
    const wrapStore = (store) => ({
      ...store,
      readAll: (after, limit) => (froms.push(after), store.readAll(after, limit)),
    });
    await openOffice(copyOfOriginal(), { wrapStore });
    expect(Math.min(...froms)).toBeGreaterThan(0);
  });

  it.each([
    ['a read', () => {}],
    ['an event', (staff) => staff.submit(neighbour(500))],
  ])('when garbage is written over them while serving, and %s comes upon it', async (_, act) => {
    const { staff, dataDir, service } = await openOffice(copyOfOriginal());
    // So that the next query reads the file, and not cached pages.
    await inLiveModels(service, 'PRAGMA wal_checkpoint(TRUNCATE)', 'PRAGMA shrink_memory');
    overwrite(modelsIn(dataDir), 4096);
    await act(staff);
    expect((await listsOf(staff)).register).toEqual(lists.register);
    expect((await staff.get('/health/ready')).status).toBe(200);
  });
});

describe('rebuild', () => {
  it('gives an equal register with the service stopped', async () => {
    const env = copyOfOriginal();
    rmSync(`${modelsIn(env.DATA_DIR)}.crc`);
    inDatabase(modelsIn(env.DATA_DIR), 'DELETE FROM files');
    expect((await runCli(['rebuild'], env)).code).toBe(0);
    expect(await listsOf((await openOffice(env)).staff)).toEqual(lists);
  });

  it('mends a station that a running service has already read', async () => {
    const env = copyOfOriginal();
    const { staff, service } = await openOffice(env);
    const path = `/v1/stations/${lists.register[0].id}`;
    await inLiveModels(service, `UPDATE stations SET entry = '{}'`);
    expect(await staff.read(path)).toEqual({});
    expect((await runCli(['rebuild'], env)).code).toBe(0);
    await eventually(async () => expect(await staff.read(path)).toEqual(lists.register[0]));
  });

  it('is taken over by a running service, which keeps answering', async () => {
    const env = copyOfOriginal();
    const { staff, service } = await openOffice(env);
    await inLiveModels(service, 'DELETE FROM files');
    expect(await staff.all('/v1/applications')).toEqual([]);
    let result;
    void runCli(['rebuild'], env).then((ended) => (result = ended));
    while (!result || existsSync(join(env.DATA_DIR, 'read-models.rebuilt.db'))) {
      expect(await staff.all('/v1/stations?status=all')).toEqual(lists.register);
    }
    expect([result.code, await listsOf(staff)]).toEqual([0, lists]);
  });
});

it('an instance stops being ready once a newer version writes to its store', async () => {
  const { staff, service } = await openOffice();
  const event = { id: randomUUID(), type: 'InventedLater', data: {}, metadata: { schemaVersion: 1 } as any };
  await service.app.get(EventLog).store.append('invented', 0, [event]);
  await eventually(async () => expect((await staff.get('/health/ready')).status).toBe(503));
});
