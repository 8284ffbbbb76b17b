import { mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Database from 'better-sqlite3';
import { SetupError } from './environment.js';
import { sqliteFileOf, type StoreLocation } from './store/open-store.js';
import { sqliteCode } from './store/sqlite-file.js';

/** Keeps a second service out of the folder, and out of a SQLite store wherever that is. Gives the way to unlock. */
export function lockDataDir(location: StoreLocation): () => void {
  const store = sqliteFileOf(location);
  const folderLock = lock(join(location.dataDir, 'serve.lock'), `DATA_DIR ${location.dataDir}`);
  try {
    const storeLock = store ? lock(`${store}.lock`, `The SQLite store ${store}`) : undefined;
    return () => [storeLock, folderLock].forEach((held) => held?.close());
  } catch (error) {
    folderLock.close();
    throw error;
  }
}

/** The lock is the operating system's, so a killed process leaves none. */
function lock(file: string, what: string): Database.Database {
  let held: Database.Database | undefined;
  try {
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
    held = new Database(file, { timeout: 500 });
    return held.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE');
  } catch (error) {
    held?.close();
    throw new SetupError(
      sqliteCode(error) === 'SQLITE_BUSY'
        ? `${what} is in use by another xband-licensing process. Stop it, or give each instance its own DATA_DIR and a PostgreSQL or KurrentDB store.`
        : `${what} cannot be written: ${(error as Error).message}`,
    );
  }
}
