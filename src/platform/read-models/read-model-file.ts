import { hash } from 'node:crypto';
import { rmSync } from 'node:fs';
import Database from 'better-sqlite3';
import { StoreUnavailableError, type StoredEvent } from '../store/event-store.js';
import { sqliteCode } from '../store/sqlite-file.js';
import { sqlOn, type Sql } from './sql.js';

export type { Sql };

export interface Projection {
  /** Raise this when `apply` changes what it writes; a change to `schema` is noticed without it. */
  version: number;
  schema: string;
  /** The events are of one stream, and were stored together. */
  apply(events: readonly StoredEvent[], sql: Sql): void;
  /** For one that holds writes back. */
  beforeCommit?(sql: Sql): void;
  afterRollback?(sql: Sql): void;
}

export function deleteDatabase(path: string): void {
  for (const suffix of ['', '-wal', '-shm']) rmSync(path + suffix, { force: true });
}

export function isCorruption(error: unknown): boolean {
  // Damage inside a row leaves the pages sound, and shows only as a column that is no longer JSON.
  if ((error as Error).name === 'SyntaxError') return true;
  const code = sqliteCode(error);
  if (!code) return false;
  return (
    /^SQLITE_(CORRUPT|NOTADB)/.test(code) ||
    /^(no such |malformed JSON|unsupported file)/.test((error as Error).message)
  );
}

/** It was thrown by the code that handles one file, and not by the disk or the store. */
export function isFaultOfFile(error: unknown): boolean {
  return !isCorruption(error) && !sqliteCode(error) && !(error instanceof StoreUnavailableError);
}

function* runsIn(events: readonly StoredEvent[]): Generator<StoredEvent[]> {
  const appendOf = ({ streamId, metadata }: StoredEvent): string =>
    streamId + metadata.causationId + metadata.occurredAt;
  for (let first = 0, next = 1; first < events.length; next++) {
    if (next < events.length && appendOf(events[next]) === appendOf(events[first])) continue;
    yield events.slice(first, next);
    first = next;
  }
}

/** The last event applied. Finding it again shows that the log is still the one that the file was built from. */
export type Checkpoint = Pick<StoredEvent, 'position' | 'streamId' | 'revision' | 'id'>;

/** One SQLite file that holds every projection and their common checkpoint. It can always be thrown away. */
export class ReadModelFile {
  checkpoint: Checkpoint;
  private readonly db: Database.Database;
  readonly sql: Sql;

  /** Starts afresh if the file is unreadable or was made for other projections. */
  static open(path: string, projections: readonly Projection[], isKnownSound = false): ReadModelFile {
    try {
      return new ReadModelFile(path, projections, isKnownSound);
    } catch (error) {
      if (!isCorruption(error)) throw error;
      deleteDatabase(path);
      return new ReadModelFile(path, projections, isKnownSound);
    }
  }

  private constructor(
    path: string,
    private readonly projections: readonly Projection[],
    isKnownSound: boolean,
  ) {
    this.db = new Database(path);
    this.sql = sqlOn(this.db);
    try {
      // A power cut may lose the latest commits, which the log supplies again. No other process needs the file, and
      // locking it anew for each query would cost more than most queries do.
      this.db.exec('PRAGMA locking_mode = EXCLUSIVE; PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL');
      const layout = hash('sha256', JSON.stringify(projections.map((p) => [p.version, p.schema])));
      if (this.db.pragma('schema_version', { simple: true }) === 0) {
        this.db.exec(`BEGIN; ${projections.map((p) => p.schema).join(';')};
          CREATE TABLE checkpoint (position INTEGER, streamId TEXT, revision INTEGER, id TEXT, layout TEXT);
          INSERT INTO checkpoint VALUES (0, '', 0, '', '${layout}'); COMMIT`);
      }
      const found = this.sql<Checkpoint>('SELECT * FROM checkpoint WHERE layout = ?').get(layout);
      if (!found) throw new Database.SqliteError('Made for other projections', 'SQLITE_NOTADB');
      if (!isKnownSound && this.db.pragma('quick_check(1)', { simple: true }) !== 'ok')
        throw new Database.SqliteError('Damaged', 'SQLITE_CORRUPT');
      this.checkpoint = found;
    } catch (error) {
      this.db.close();
      throw error;
    }
  }

  /** Applies the events that follow the checkpoint, and moves it, in one transaction. */
  apply(events: readonly StoredEvent[]): void {
    const { position, streamId, revision, id } = events.at(-1)!;
    const commit = this.db.transaction(() => {
      for (const run of runsIn(events)) for (const projection of this.projections) projection.apply(run, this.sql);
      for (const projection of this.projections) projection.beforeCommit?.(this.sql);
      this.sql('UPDATE checkpoint SET (position, streamId, revision, id) = (?, ?, ?, ?)').run(
        position,
        streamId,
        revision,
        id,
      );
    });
    try {
      commit();
    } catch (error) {
      for (const projection of this.projections) projection.afterRollback?.(this.sql);
      throw error;
    }
    this.checkpoint = { position, streamId, revision, id };
  }

  close(): void {
    this.db.close();
  }
}
