import type Database from 'better-sqlite3';
import { positionOfRepeat, requireEvents, toJson } from './event-rows.js';
import type { NewEvent } from './event-store.js';
import type { Written } from './recent-events.js';

// A revision that is not the stream's next becomes NULL, and the row is then left out. Without the unary plus, SQLite
// compiles the statement again for each value bound there.
const INSERT_NEXT = `
  INSERT OR IGNORE INTO events (stream_id, revision, id, type, data, metadata)
  VALUES (?, (SELECT iif(coalesce(max(revision), 0) = ?, ?, NULL) FROM events WHERE stream_id = +?), ?, ?, ?, ?)`;

export interface Append {
  streamId: string;
  expectedRevision: number;
  events: readonly NewEvent[];
}

export interface Committed {
  /** For each append, that of its last event. */
  positions: number[];
  /** Leaves out the appends that were repeats. */
  written: Written[];
}

/** Gives the function that stores appends in one commit, all or none. `check` runs first, under the write lock. */
export function prepareAppends(db: Database.Database, check: () => void): (appends: Append[]) => Committed {
  const insert = db.prepare(INSERT_NEXT);
  const ids = db.prepare<[string, number, number], { id: string; position: number }>(
    'SELECT id, position FROM events WHERE stream_id = ? AND revision > ? ORDER BY revision LIMIT ?',
  );

  function insertOne({ streamId, expectedRevision, events }: Append, written: Written[]): number {
    requireEvents(streamId, events);
    let revision = expectedRevision;
    let position = 0;
    for (const { id, type, data, metadata } of events) {
      const json = toJson(data);
      const row = [streamId, revision, ++revision, streamId, id, type, json, toJson(metadata)];
      const { changes, lastInsertRowid } = insert.run(row);
      if (changes === 0) {
        return positionOfRepeat(streamId, expectedRevision, events, ids.all(streamId, expectedRevision, events.length));
      }
      position = Number(lastInsertRowid);
      written.push({ event: { id, type, data, metadata, streamId, revision, position }, size: json.length });
    }
    return position;
  }

  function insertAll(appends: Append[]): Committed {
    check();
    const written: Written[] = [];
    return { positions: appends.map((append) => insertOne(append, written)), written };
  }

  const inTransaction = db.transaction(insertAll);
  return (appends) => inTransaction.immediate(appends);
}
