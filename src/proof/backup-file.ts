import { closeSync, existsSync, fsyncSync, linkSync, mkdirSync, openSync, renameSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import Database from 'better-sqlite3';
import { SetupError } from '../platform/environment.js';
import { deleteDatabase } from '../platform/read-models/read-model-file.js';
import type { StoreLocation } from '../platform/store/open-store.js';

export function storeInFile(file: string): StoreLocation {
  return { url: `sqlite:${file}`, dataDir: dirname(file) };
}

/** Has `fill` write a store beside `file`, and gives it that name only once it is whole and on the disk. */
export async function writeBackupFile<Result>(
  file: string,
  fill: (draft: StoreLocation) => Promise<Result>,
): Promise<Result> {
  if (existsSync(file)) throw alreadyThere(file);
  const draft = `${file}.${process.pid}.partial`;
  mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
  deleteDatabase(draft);
  try {
    writeFileSync(draft, '', { mode: 0o600 });
    const result = await fill(storeInFile(draft));
    // Out of WAL mode it is one file, which can also be read from a medium that cannot be written.
    new Database(draft).exec('PRAGMA synchronous = FULL; PRAGMA journal_mode = DELETE').close();
    publish(draft, file);
    return result;
  } finally {
    deleteDatabase(draft);
  }
}

function publish(draft: string, file: string): void {
  try {
    // Unlike a rename, a link never replaces a file. Not every file system has links.
    linkSync(draft, file);
  } catch {
    if (existsSync(file)) throw alreadyThere(file);
    renameSync(draft, file);
  }
  if (process.platform === 'win32') return;
  const folder = openSync(dirname(file), 'r');
  try {
    fsyncSync(folder);
  } finally {
    closeSync(folder);
  }
}

function alreadyThere(file: string): SetupError {
  return new SetupError(`${file} exists, and a backup replaces nothing. Give the name of a new file.`);
}
