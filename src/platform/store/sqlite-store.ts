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
import { openSqliteFile, sqliteCode } from './sqlite-file.js';
import { StoreRefusedError } from './store-format.js';

const SELECT_EVENTS = 'SELECT position, stream_id, revision, id, type, data, metadata FROM events';

// A revision that is not the stream's next becomes NULL, and the row is then left out. With a HAVING, SQLite would read
// the whole stream to find its maximum; the LIMIT keeps the planner from turning the WHERE into one.
const INSERT_NEXT = `
  INSERT OR IGNORE INTO events (stream_id, revision, id, type, data, metadata)
  VALUES (?, (SELECT next FROM (SELECT coalesce(max(revision), 0) + 1 AS next FROM events WHERE stream_id = ? LIMIT 1) WHERE next = ?), ?, ?, ?, ?)`;

const EVENT_VERSIONS = `
  SELECT DISTINCT type, coalesce(iif(json_valid(metadata), metadata ->> 'schemaVersion', NULL), 1) FROM events`;

export function openSqliteStore(file: string, mustExist = false, readOnly = false): EventStore {
  try {
    return sqliteStore(openSqliteFile(file, mustExist, readOnly));
  } catch (error) {
    throw error instanceof StoreRefusedError ? error : unavailable(file, error as Error);
  }
}

export function sqliteStore(db: Database.Database): EventStore {
  const listeners = new Set<() => void>();
  const head = db.prepare<[], number | null>('SELECT max(position) FROM events').pluck();
  const insert = db.prepare(INSERT_NEXT);
  // A row slipped in before the log's start is out of sight of `verify`, so it must have no effect either.
  const stream = db
    .prepare<[string, number], EventRow>(
      `${SELECT_EVENTS} WHERE stream_id = ? AND revision > ? AND +position > 0 ORDER BY revision`,
    )
    .raw();
  const ids = db.prepare<[string, number, number], { id: string; position: number }>(
    'SELECT id, position FROM events WHERE stream_id = ? AND revision > ? ORDER BY revision LIMIT ?',
  );
  const log = db.prepare<[number], EventRow>(`${SELECT_EVENTS} WHERE position > ? ORDER BY position`).raw();
  const slot = db.prepare<[string], Slot<string>>('SELECT version, value FROM slots WHERE name = ?');
  const createSlot = db.prepare('INSERT INTO slots (name, version, value) VALUES (?, 1, ?) ON CONFLICT DO NOTHING');
  const updateSlot = db.prepare('UPDATE slots SET version = version + 1, value = ? WHERE name = ? AND version = ?');

  function appendTo(streamId: string, expectedRevision: number, events: readonly NewEvent[]): number {
    requireEvents(streamId, events);
    let revision = expectedRevision;
    let position = 0;
    for (const { id, type, data, metadata } of events) {
      const { changes, lastInsertRowid } = insert.run(
        streamId,
        streamId,
        ++revision,
        id,
        type,
        toJson(data),
        toJson(metadata),
      );
      if (changes === 0) {
        return positionOfRepeat(streamId, expectedRevision, events, ids.all(streamId, expectedRevision, events.length));
      }
      position = Number(lastInsertRowid);
    }
    return position;
  }
  const appendSeveral = db.transaction(appendTo);
  const appendEach = db.transaction((events: readonly StoredEvent[]) => {
    for (const event of events) appendTo(event.streamId, event.revision - 1, [event]);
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

  async function guarded<Result>(work: () => Result): Promise<Result> {
    try {
      return work();
    } catch (error) {
      throw sqliteCode(error) || !db.open ? unavailable(db.name, error as Error) : error;
    }
  }

  function announced<Result>(result: Result): Result {
    for (const listener of listeners) queueMicrotask(listener);
    return result;
  }

  return {
    shared: false,
    // One statement is atomic without a transaction around it.
    append: (streamId, expectedRevision, events) =>
      guarded(() =>
        announced(
          events.length === 1
            ? appendTo(streamId, expectedRevision, events)
            : appendSeveral.immediate(streamId, expectedRevision, events),
        ),
      ),
    appendCopies: (events) => guarded(() => announced(appendEach.immediate(events))),
    readStream: (streamId, afterRevision = 0) => guarded(() => stream.all(streamId, afterRevision).map(fromRow)),
    readAll: (afterPosition, limit) => guarded(() => readPage(afterPosition, limit)),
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
    close: async () => void db.close(),
  };
}

function unavailable(file: string, cause: Error): StoreUnavailableError {
  return new StoreUnavailableError(`The event store ${file} is unavailable: ${cause.message}`, { cause });
}
