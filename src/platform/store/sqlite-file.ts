import Database from 'better-sqlite3';
import { existsSync, mkdirSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { refuseNewerFormat, STORE_FORMAT, StoreRefusedError } from './store-format.js';

/** "XBLE" in the file's header tells an event store from any other SQLite file. */
const APPLICATION_ID = 0x58424c45;

// One table and one index: every further b-tree is another page to write before each fsync. The long column
// comes last, so that the check of versions at start need not read through it.
const SCHEMA = `
  CREATE TABLE IF NOT EXISTS events (
    position  INTEGER PRIMARY KEY,
    stream_id TEXT    NOT NULL,
    revision  INTEGER NOT NULL,
    id        TEXT    NOT NULL,
    type      TEXT    NOT NULL,
    metadata  TEXT    NOT NULL,
    data      TEXT    NOT NULL,
    UNIQUE (stream_id, revision)
  ) STRICT;
  CREATE TABLE IF NOT EXISTS slots (
    name    TEXT    PRIMARY KEY,
    version INTEGER NOT NULL,
    value   TEXT    NOT NULL
  ) STRICT;
  PRAGMA application_id = ${APPLICATION_ID};
  PRAGMA user_version = ${STORE_FORMAT};
`;

export function openSqliteFile(file: string, mustExist: boolean, readOnly = false): Database.Database {
  const isStore = existsSync(file) && holdsStore(file);
  if (mustExist && !isStore) throw new StoreRefusedError(`There is no event store at ${file}`);
  if (readOnly) return openToRead(file);

  mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
  const db = new Database(file);
  try {
    db.pragma('journal_mode = WAL');
    db.pragma('synchronous = FULL');
    // On macOS a plain fsync leaves the data in the drive's cache.
    db.pragma('fullfsync = ON');
    // Folding the write-ahead log into the file takes two more syncs, so it waits for 16 MiB instead of 4.
    db.pragma('wal_autocheckpoint = 4000');
    if (!isStore) db.transaction(() => db.exec(SCHEMA)).immediate();
    return db;
  } catch (error) {
    db.close();
    throw error;
  }
}

/** Gives a test of whether the name of `db` has passed to another file, or to none. SQLite would write on to the old. */
export function watchForReplacement(db: Database.Database): () => boolean {
  if (db.memory) return () => false;
  const { ino } = statSync(db.name);
  return () => statSync(db.name, { throwIfNoEntry: false })?.ino !== ino;
}

function openToRead(file: string): Database.Database {
  // Closing a writable connection folds a leftover log into the file; a read-only one leaves a new, empty log behind.
  return new Database(file, { readonly: existsSync(`${file}-wal`) }).exec('PRAGMA query_only = ON');
}

/** False for an empty database. Refuses, without changing it, a file that this version must not write to. */
function holdsStore(file: string): boolean {
  const db = openToRead(file);
  try {
    const { tables, application, format } = db
      .prepare(
        `SELECT (SELECT count(*) FROM sqlite_schema) AS tables, application_id AS application, user_version AS format
         FROM pragma_application_id, pragma_user_version`,
      )
      .get() as { tables: number; application: number; format: number };
    refuseNewerFormat(application === APPLICATION_ID ? format : 0, file);
    if (tables > 0 && application !== APPLICATION_ID) throw notAStore(file);
    return tables > 0;
  } catch (error) {
    throw sqliteCode(error) === 'SQLITE_NOTADB' ? notAStore(file) : error;
  } finally {
    db.close();
  }
}

/** By name, not by class: the addon is loaded once a process, and keeps the error class of whoever loaded it. */
export function sqliteCode(error: unknown): string | undefined {
  const { name, code } = error as NodeJS.ErrnoException;
  return name === 'SqliteError' ? code : undefined;
}

function notAStore(file: string): StoreRefusedError {
  return new StoreRefusedError(`${file} is not an xband-licensing event store. It was left untouched.`);
}
