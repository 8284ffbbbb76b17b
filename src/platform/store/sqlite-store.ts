import type Database from 'better-sqlite3';
import { type EventRow, fromRow, PAGE_BYTES, toJson } from './event-rows.js';
import {
  type EventStore,
  type EventVersion,
  type Landmark,
  RevisionConflictError,
  type Slot,
  type StoredEvent,
  StoreUnavailableError,
} from './event-store.js';
import { GroupCommit } from './group-commit.js';
import { RecentEvents } from './recent-events.js';
import { prepareAppends, type Append, type Committed } from './sqlite-appends.js';
import { openSqliteFile, sqliteCode, watchForReplacement } from './sqlite-file.js';
import { StoreRefusedError } from './store-format.js';
import { Witness } from './witness.js';

const SELECT_EVENTS = 'SELECT position, stream_id, revision, id, type, data, metadata FROM events';

// A row slipped in before the log's start is out of sight of `verify`, so it must have no effect either. Without the
// unary plus before a parameter, SQLite compiles this again for each value bound there.
const STREAM = `${SELECT_EVENTS} WHERE stream_id = +? AND revision > +? AND +position > 0 ORDER BY revision`;

const HEAD = 'SELECT position, stream_id AS streamId, revision, id FROM events ORDER BY position DESC LIMIT 1';

const EVENT_VERSIONS = `
  SELECT DISTINCT type, coalesce(iif(json_valid(metadata), metadata ->> 'schemaVersion', NULL), 1)
  FROM events WHERE position > ?`;

export function openSqliteStore(file: string, mustExist = false, readOnly = false): EventStore {
  try {
    return sqliteStore(openSqliteFile(file, mustExist, readOnly));
  } catch (error) {
    throw error instanceof StoreRefusedError ? error : unavailable(file, error as Error);
  }
}

export function sqliteStore(db: Database.Database): EventStore {
  const listeners = new Set<() => void>();
  const recent = new RecentEvents();
  const history = new Witness(db.name);
  const isReplaced = watchForReplacement(db);
  const head = db.prepare<[], Landmark>(HEAD);
  const idAt = db.prepare<[number], string>('SELECT id FROM events WHERE position = ?').pluck();
  const stream = db.prepare<[string, number], EventRow>(STREAM).raw();
  const log = db.prepare<[number], EventRow>(`${SELECT_EVENTS} WHERE position > ? ORDER BY position`).raw();
  const slot = db.prepare<[string], Slot<string>>('SELECT version, value FROM slots WHERE name = ?');
  const createSlot = db.prepare('INSERT INTO slots (name, version, value) VALUES (?, 1, ?) ON CONFLICT DO NOTHING');
  const updateSlot = db.prepare('UPDATE slots SET version = version + 1, value = ? WHERE name = ? AND version = ?');

  const holds = ({ position, id }: Landmark): boolean => idAt.get(position) === id;

  /** It follows a read, so that a restore just before the read cannot go unseen. */
  function checked<Shown extends Landmark>(shown: Shown[] = []): Shown[] {
    const known = history.landmarks();
    if (isReplaced() || !known.every(holds)) history.lose();
    history.confirm(known, shown);
    return shown;
  }

  const insert = prepareAppends(db, checked);
  function commit(appends: Append[]): Committed {
    const committed = insert(appends);
    history.confirm(
      history.landmarks(),
      committed.written.map(({ event }) => event),
    );
    for (const listener of listeners) queueMicrotask(listener);
    return committed;
  }
  const commits = new GroupCommit((appends: Append[]) => {
    const { positions, written } = commit(appends);
    recent.add(written);
    return positions;
  });

  const setSlot = db.transaction((name: string, expectedVersion: number, json: string) => {
    checked();
    const { changes } =
      expectedVersion === 0 ? createSlot.run(name, json) : updateSlot.run(json, name, expectedVersion);
    if (changes === 0) throw new RevisionConflictError(name, expectedVersion);
  });

  function readPage(afterPosition: number, limit: number): StoredEvent[] {
    const events: StoredEvent[] = [];
    let bytes = 0;
    for (const row of log.iterate(afterPosition)) {
      bytes += row[5].length;
      if (events.push(fromRow(row)) >= limit || bytes >= PAGE_BYTES) break;
    }
    return events;
  }

  async function guarded<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    try {
      return await work();
    } catch (error) {
      if (error instanceof RevisionConflictError) throw error;
      throw sqliteCode(error) || !db.open ? unavailable(db.name, error as Error) : error;
    }
  }

  return {
    shared: false,
    history,
    append: (streamId, expectedRevision, events) => guarded(() => commits.add({ streamId, expectedRevision, events })),
    // A copy is checked by reading it back, which must come from the file and not from `recent`.
    appendCopies: (events) => guarded(() => void commit(events.map(asAppend))),
    readStream: (streamId, afterRevision = 0) =>
      guarded(() => checked(Array.from(stream.iterate(streamId, afterRevision), fromRow))),
    readAll: (afterPosition, limit) =>
      guarded(() => checked(recent.page(afterPosition, limit) ?? readPage(afterPosition, limit))),
    eventVersions: (afterPosition = 0) =>
      guarded(() => db.prepare<[number], EventVersion>(EVENT_VERSIONS).raw().all(afterPosition)),
    headPosition: () => guarded(() => checked(head.all()).at(0)?.position ?? 0),
    holds: (landmark) => guarded(() => checked([landmark].filter(holds)).length > 0),
    watch(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    readSlot: <Value>(name: string) =>
      guarded(() => {
        const row = slot.get(name);
        checked();
        return row && { version: row.version, value: JSON.parse(row.value) as Value };
      }),
    writeSlot: (name, expectedVersion, value) => guarded(() => setSlot.immediate(name, expectedVersion, toJson(value))),
    async close() {
      commits.flush();
      recent.clear();
      // SQLite would leave its write-ahead log behind, and then take it for that of the file which now has the name.
      if (db.open && !db.readonly && isReplaced()) db.exec('PRAGMA query_only = OFF; PRAGMA wal_checkpoint(TRUNCATE)');
      db.close();
    },
  };
}

function asAppend(event: StoredEvent): Append {
  return { streamId: event.streamId, expectedRevision: event.revision - 1, events: [event] };
}

function unavailable(file: string, cause: Error): StoreUnavailableError {
  return new StoreUnavailableError(`The event store ${file} is unavailable: ${cause.message}`, { cause });
}
