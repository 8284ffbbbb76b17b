import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { SetupError } from './environment.js';

/** Keeps a second service out of `dataDir`. The lock is the operating system's, so a killed process leaves none. */
export function lockDataDir(dataDir: string): () => void {
  let lock: Database.Database | undefined;
  try {
    mkdirSync(dataDir, { recursive: true, mode: 0o700 });
    lock = new Database(join(dataDir, 'serve.lock'), { timeout: 500 });
    lock.exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE');
    return () => void lock?.close();
  } catch (error) {
    lock?.close();
    throw new SetupError(
      error instanceof Database.SqliteError && error.code === 'SQLITE_BUSY'
        ? `DATA_DIR ${dataDir} is in use by another xband-licensing process. Stop it, or give each instance its own DATA_DIR and a shared EVENT_STORE_URL.`
        : `DATA_DIR ${dataDir} cannot be written: ${(error as Error).message}`,
    );
  }
}
