import type Database from 'better-sqlite3';
import { type EventRow, fromRow, PAGE_BYTES, positionOfRepeat, requireEvents, toJson } from './event-rows.js';
import {
  type EventStore,
  type NewEvent,
  RevisionConflictError,
  type Slot,
  type StoredEvent,
  StoreUnavailableError,
} from './event-store.js';
import { GroupCommit } from './group-commit.js';
import { RecentEvents, type Written } from './recent-events.js';
import { openSqliteFile, sqliteCode } from './sqlite-file.js';
import { StoreRefusedError } from './store-format.js';

const SELECT_EVENTS = 'SELECT position, stream_id, revision, id, type, data, metadata FROM events';

// The unary plus before a parameter keeps SQLite from compiling these statements again for each value bound to it.
const STREAM = `${SELECT_EVENTS} WHERE stream_id = +? AND revision > +? AND +position > 0 ORDER BY revision`;

// A revision that is not the stream's next becomes NULL, and the row is then left out.
const INSERT_NEXT = `
  INSERT OR IGNORE INTO events (stream_id, revision, id, type, data, metadata)
  VALUES (?, (SELECT iif(coalesce(max(revision), 0) = ?, ?, NULL) FROM events WHERE stream_id = +?), ?, ?, ?, ?)`;

const EVENT_VERSIONS = `
  SELECT DISTINCT type, coalesce(iif(json_valid(metadata), metadata ->> 'schemaVersion', NULL), 1) FROM events`;

interface Append {
  streamId: string;
  expectedRevision: number;
  events: readonly NewEvent[];
}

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
  const head = db.prepare<[], number | null>('SELECT max(position) FROM events').pluck();
  const insert = db.prepare(INSERT_NEXT);
  // A row slipped in before the log's start is out of sight of `verify`, so it must have no effect either.
  const stream = db.prepare<[string, number], EventRow>(STREAM).raw();
  const ids = db.prepare<[string, number, number], { id: string; position: number }>(
    'SELECT id, position FROM events WHERE stream_id = ? AND revision > ? ORDER BY revision LIMIT ?',
  );
  const log = db.prepare<[number], EventRow>(`${SELECT_EVENTS} WHERE position > ? ORDER BY position`).raw();
  const slot = db.prepare<[string], Slot<string>>('SELECT version, value FROM slots WHERE name = ?');
  const createSlot = db.prepare('INSERT INTO slots (name, version, value) VALUES (?, 1, ?) ON CONFLICT DO NOTHING');
  const updateSlot = db.prepare('UPDATE slots SET version = version + 1, value = ? WHERE name = ? AND version = ?');

  /** Gives the position of the last event. `written` collects the rows that are new. */
  function insertAll({ streamId, expectedRevision, events }: Append, written: Written[]): number {
    requireEvents(streamId, events);
    let revision = expectedRevision;
    let position = 0;
    for (const { id, type, data, metadata } of events) {
      const json = toJson(data);
      const { changes, lastInsertRowid } = insert.run(
        [streamId, revision, ++revision, streamId],
        id,
        type,
        json,
        toJson(metadata),
      );
      if (changes === 0) {
        return positionOfRepeat(streamId, expectedRevision, events, ids.all(streamId, expectedRevision, events.length));
      }
      position = Number(lastInsertRowid);
      written.push({ event: { id, type, data, metadata, streamId, revision, position }, size: json.length });
    }
    return position;
  }
  const insertEach = db.transaction((appends: Append[], written: Written[]) =>
    appends.map((each) => insertAll(each, written)),
  );

  function commit(appends: Append[]): number[] {
    const written: Written[] = [];
    // One statement is atomic without a transaction around it.
    const isOneRow = appends.length === 1 && appends[0].events.length === 1;
    const positions = isOneRow ? [insertAll(appends[0], written)] : insertEach.immediate(appends, written);
    recent.add(written);
    for (const listener of listeners) queueMicrotask(listener);
    return positions;
  }
  const commits = new GroupCommit(commit);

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
      throw sqliteCode(error) || !db.open ? unavailable(db.name, error as Error) : error;
    }
  }

  return {
    shared: false,
    append: (streamId, expectedRevision, events) => guarded(() => commits.add({ streamId, expectedRevision, events })),
    appendCopies: (events) =>
      guarded(
        () =>
          void commit(
            events.map((event) => ({
              streamId: event.streamId,
              expectedRevision: event.revision - 1,
              events: [event],
            })),
          ),
      ),
    readStream: (streamId, afterRevision = 0) =>
      guarded(() => Array.from(stream.iterate(streamId, afterRevision), fromRow)),
    readAll: (afterPosition, limit) =>
      guarded(() => recent.page(afterPosition, limit) ?? readPage(afterPosition, limit)),
    eventVersions: () => guarded(() => db.prepare<[], [string, number]>(EVENT_VERSIONS).raw().all()),
    headPosition: () => guarded(() => head.get() ?? 0),
    watch(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    readSlot: <Value>(name: string) =>
      guarded(() => {
        const row = slot.get(name);
        return row && { version: row.version, value: JSON.parse(row.value) as Value };
      }),
    writeSlot: (name, expectedVersion, value) =>
      guarded(() => {
        const json = toJson(value);
        const { changes } =
          expectedVersion === 0 ? createSlot.run(name, json) : updateSlot.run(json, name, expectedVersion);
        if (changes === 0) throw new RevisionConflictError(name, expectedVersion);
      }),
    async close() {
      commits.flush();
      db.close();
    },
  };
}

function unavailable(file: string, cause: Error): StoreUnavailableError {
  return new StoreUnavailableError(`The event store ${file} is unavailable: ${cause.message}`, { cause });
}
