import { createReadStream, existsSync } from 'node:fs';
import { Readable } from 'node:stream';
import Database from 'better-sqlite3';
import { DocumentStore, keyOf, type Address, type Bytes } from './document-store.js';

const PART_BYTES = 1024 * 1024;

/** A table beside the events, so that a backup stays one file. One without documents has no such table. */
export class BackupStore extends DocumentStore {
  private readonly db: Database.Database;

  constructor(
    readonly place: string,
    access: 'read' | 'write',
  ) {
    super();
    // Closing a writable connection folds a leftover log into the file; a read-only one leaves a new, empty log behind.
    const readonly = access === 'read' && existsSync(`${place}-wal`);
    this.db = new Database(place, { fileMustExist: true, readonly });
  }

  get holdsDocuments(): boolean {
    return this.db.prepare("SELECT 1 FROM sqlite_schema WHERE name = 'documents'").get() !== undefined;
  }

  /** In many commits, since a backup gets its name only once all of it is whole. */
  async put(address: Address, file: string): Promise<void> {
    this.db.exec(`
      PRAGMA secure_delete = ON;
      CREATE TABLE IF NOT EXISTS documents (key TEXT, part INTEGER, bytes BLOB, PRIMARY KEY (key, part)) STRICT`);
    const insert = this.db.prepare('INSERT INTO documents VALUES (?, ?, ?)');
    let part = 0;
    for await (const bytes of createReadStream(file, { highWaterMark: PART_BYTES }))
      insert.run(keyOf(address), part++, bytes);
  }

  read(address: Address): Promise<Bytes | undefined> {
    if (!this.holdsDocuments) return Promise.resolve(undefined);
    const select = this.db.prepare('SELECT bytes FROM documents WHERE key = ? AND part = ?').pluck();
    const partAt = (part: number): unknown => select.get(keyOf(address), part);
    function* parts(): Generator<unknown> {
      for (let part = 0, bytes; (bytes = partAt(part)); part++) yield bytes;
    }
    return Promise.resolve(partAt(0) ? Readable.from(parts(), { highWaterMark: 1 }) : undefined);
  }

  remove(address: Address): Promise<void> {
    if (this.holdsDocuments) this.db.prepare('DELETE FROM documents WHERE key = ?').run(keyOf(address));
    return Promise.resolve();
  }

  override close(): void {
    this.db.close();
  }
}
