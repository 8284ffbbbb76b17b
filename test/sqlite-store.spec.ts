import { afterAll, describe, expect, it } from '@jest/globals';
import Database from 'better-sqlite3';
import { createHash } from 'node:crypto';
import { copyFileSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { RevisionConflictError, StoreUnavailableError } from '../src/platform/store/event-store.js';
import { openStore } from '../src/platform/store/open-store.js';
import { openSqliteFile } from '../src/platform/store/sqlite-file.js';
import { sqliteStore } from '../src/platform/store/sqlite-store.js';
import { run } from './support/services.js';
import { anEvent, idsOf, someEvents, wholeLog } from './support/store-contract-events.js';
import { storeContract } from './support/store-contract.js';

const scratch = mkdtempSync(join(tmpdir(), 'xband-sqlite-'));
const newFile = () => join(mkdtempSync(join(scratch, 'store-')), 'events.db');
const fileOf = (url: string) => url.slice('sqlite:'.length);
const digestOf = (file: string) => createHash('sha256').update(readFileSync(file)).digest('hex');
const folderOf = (file: string) =>
  readdirSync(dirname(file)).map((name) => [name, digestOf(join(dirname(file), name))]);

describe('the SQLite store', () => {
  afterAll(() => rmSync(scratch, { recursive: true }));

  storeContract({
    shared: false,
    cutBack: (url, position) =>
      new Database(url.slice('sqlite:'.length)).exec(`DELETE FROM events WHERE position > ${position}`).close(),
    create: async () => `sqlite:${newFile()}`,
    setFormat: async (url, format) => new Database(fileOf(url)).exec(`PRAGMA user_version = ${format}`).close(),
    dump: async (url) => folderOf(fileOf(url)),
  });

  it('syncs every commit', () => {
    const db = openSqliteFile(newFile(), false);
    expect([db.pragma('journal_mode'), db.pragma('synchronous')]).toEqual([
      [{ journal_mode: 'wal' }],
      [{ synchronous: 2 }],
    ]);
    db.close();
  });

  it('lives in DATA_DIR, where another process can read it while it is open', async () => {
    const dataDir = join(scratch, 'not', 'yet');
    const store = await openStore({ dataDir });
    await store.append('a', 0, someEvents(3));
    const count = `console.log('%s', require('better-sqlite3')(process.argv[1]).prepare('SELECT * FROM events').all().length)`;
    expect((await run(process.execPath, ['-e', count, join(dataDir, 'events.db')])).stdout).toBe('3\n');
    await store.close();
  });

  it('is unavailable while there is no room, and works again once there is', async () => {
    const db = openSqliteFile(newFile(), false);
    const store = sqliteStore(db);
    const events = [anEvent(), anEvent(), anEvent('x'.repeat(500_000))];
    await store.append('a', 0, [events[0]]);

    // SQLite answers its page limit as it does a full disk, with SQLITE_FULL.
    db.pragma('max_page_count = 20');
    await expect(store.append('a', 1, events.slice(1))).rejects.toThrow(StoreUnavailableError);
    await expect(store.writeSlot('s', 0, events)).rejects.toThrow('disk is full');
    expect(await wholeLog(store)).toHaveLength(1);

    db.pragma('max_page_count = 100000');
    await store.append('a', 1, events.slice(1));
    expect(idsOf(await wholeLog(store))).toEqual(idsOf(events));
    await store.close();
  });

  it('commits concurrent appends together, and answers none before it is in the file', async () => {
    const file = newFile();
    const store = sqliteStore(openSqliteFile(file, false));
    const other = new Database(file, { readonly: true });
    const countWhenAnswered = async (streamId) => {
      await store.append(streamId, 0, [anEvent()]);
      return other.prepare('SELECT count(*) FROM events').pluck().get();
    };
    expect(await Promise.all(['a', 'b', 'c', 'd'].map(countWhenAnswered))).toEqual([1, 4, 4, 4]);
    other.close();
    await store.close();
  });

  it('fails only that one of concurrent appends which conflicts or does not fit, even while it closes', async () => {
    const file = newFile();
    const db = openSqliteFile(file, false);
    const store = sqliteStore(db);
    db.pragma('max_page_count = 20');
    const outcomes = Promise.allSettled([
      store.append('a', 0, [anEvent()]),
      store.append('b', 0, [anEvent()]),
      store.append('b', 0, [anEvent()]),
      store.append('c', 0, [anEvent(), anEvent('x'.repeat(500_000))]),
      store.append('d', 0, [anEvent()]),
    ]);
    await store.close();
    expect((await outcomes).map((outcome: any) => outcome.value ?? outcome.reason.constructor)).toEqual([
      1,
      2,
      RevisionConflictError,
      StoreUnavailableError,
      3,
    ]);
    const reopened = await openStore({ dataDir: dirname(file) });
    expect((await wholeLog(reopened)).map(({ streamId }) => streamId)).toEqual(['a', 'b', 'd']);
    await reopened.close();
  });

  it("reads a copy back from the file, and sees another connection's events between its own", async () => {
    const db = openSqliteFile(newFile(), false);
    const store = sqliteStore(db);
    await store.appendCopies([{ ...anEvent('as sent'), streamId: 'a', revision: 1, position: 1 }]);
    db.exec(`UPDATE events SET data = '"as stored"'`);
    expect((await store.readAll(0, 1))[0].data).toBe('as stored');

    const other = await openStore({ url: `sqlite:${db.name}`, dataDir: '' });
    for (const [revision, writer] of [store, other, store].entries()) await writer.append('b', revision, [anEvent()]);
    expect((await wholeLog(store)).map(({ position }) => position)).toEqual([1, 2, 3, 4]);
    await Promise.all([store.close(), other.close()]);
  });

  it('ends a page at 4 MiB also when it has the events in memory', async () => {
    const store = sqliteStore(openSqliteFile(newFile(), false));
    await store.append(
      'a',
      0,
      Array.from({ length: 6 }, () => anEvent('x'.repeat(2 ** 20))),
    );
    expect(await store.readAll(0, 100)).toHaveLength(4);
    await store.close();
  });

  it('leaves the write-ahead log of a newer version that crashed as it is', async () => {
    const [live, crashed] = [newFile(), newFile()];
    const db = openSqliteFile(live, false).exec('PRAGMA user_version = 2');
    for (const suffix of ['', '-wal']) copyFileSync(live + suffix, crashed + suffix);
    db.close();
    const before = folderOf(crashed);
    await expect(openStore({ dataDir: dirname(crashed) })).rejects.toThrow('newer version');
    expect(folderOf(crashed)).toEqual(expect.arrayContaining(before));
  });

  it.each([
    ['text', (file) => writeFileSync(file, 'station,channel\n'.repeat(100))],
    ['another database', (file) => new Database(file).exec('CREATE TABLE events (name)').close()],
  ])('refuses %s and leaves it untouched', async (_, write) => {
    const file = newFile();
    write(file);
    const before = folderOf(file);
    await expect(openStore({ url: `sqlite:${file}`, dataDir: '' })).rejects.toThrow(
      'is not an xband-licensing event store',
    );
    expect(folderOf(file)).toEqual(before);
  });
});
