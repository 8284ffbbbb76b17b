import Database from 'better-sqlite3';
import { sqlOn } from '../platform/read-models/sql.js';
import type { Seal } from './seal.js';

export interface EventKey {
  streamId: string;
  revision: number;
}

/** An event as it stands in the log. */
export interface Found extends EventKey {
  place: number;
  id: string;
  type: string;
  /** Null if the event is unreadable. */
  hash: string | null;
  /** The hash that it should have, where that differs. */
  computed: string | null;
  /** Set where the hash did not check at first sight: the position after which to read the event again. */
  rereadAfter: number | null;
}

export interface Sealed extends EventKey {
  place: number;
  hash: string;
}

const SCHEMA = `
  PRAGMA journal_mode = OFF;
  CREATE TABLE found (
    place INTEGER PRIMARY KEY, streamId TEXT, revision INTEGER, id TEXT, type TEXT, hash TEXT, computed TEXT,
    rereadAfter INTEGER, UNIQUE (streamId, revision));
  CREATE TABLE sealed (place INTEGER PRIMARY KEY, streamId TEXT, revision INTEGER, hash TEXT, UNIQUE (streamId, revision));
  BEGIN`;

/** What the log holds beside what its seals say, in a nameless temporary database, so that memory stays small. */
export class Inventory {
  private readonly db = new Database('').exec(SCHEMA);
  readonly sql = sqlOn(this.db);

  /** False if the stream already has an event at that revision. */
  add({ place, streamId, revision, id, type, hash, computed, rereadAfter }: Found): boolean {
    const insert = this.sql('INSERT OR IGNORE INTO found VALUES (?, ?, ?, ?, ?, ?, ?, ?)');
    return insert.run(place, streamId, revision, id, type, hash, computed, rereadAfter).changes > 0;
  }

  addSeal({ first, events }: Seal): void {
    const insert = this.sql('INSERT OR IGNORE INTO sealed VALUES (?, ?, ?, ?)');
    for (const [index, event] of events.entries()) insert.run(first + index, ...event);
  }

  found(streamId: string, revision: number): Found | undefined {
    return this.sql<Found>('SELECT * FROM found WHERE streamId = ? AND revision = ?').get(streamId, revision);
  }

  sealed(streamId: string, revision: number): Sealed | undefined {
    return this.sql<Sealed>('SELECT * FROM sealed WHERE streamId = ? AND revision = ?').get(streamId, revision);
  }

  close(): void {
    this.db.close();
  }
}
