import type { Sql } from '../platform/read-models/read-model-file.js';
import type { FileKind, FileState } from './file-kind.js';
import type { Duty } from './owed.js';

export const FILE_TABLES = `
  CREATE TABLE files (
    position INTEGER PRIMARY KEY, kind TEXT, id TEXT, station_id TEXT, status TEXT, owner TEXT, site_name TEXT,
    party TEXT, bureau TEXT, due_on TEXT, keys TEXT, words TEXT, UNIQUE (kind, id));
  CREATE TABLE file_states (position INTEGER PRIMARY KEY, state TEXT);
  CREATE INDEX files_by_station ON files (station_id);
  CREATE INDEX files_by_owner ON files (owner, kind);
  CREATE INDEX files_by_status ON files (kind, status);
  CREATE INDEX files_due ON files (due_on) WHERE due_on IS NOT NULL;
  CREATE TABLE duties (
    file INTEGER, kind TEXT, position INTEGER, since TEXT, queued INTEGER, shown_from TEXT, due_on TEXT, duty TEXT,
    PRIMARY KEY (file, kind)) WITHOUT ROWID;
  CREATE INDEX duties_queued ON duties (position, kind) WHERE queued`;

/** A duty's place in the queue. */
export interface Place {
  kind: string;
  position: number;
  since: string;
}

/** What the next events of a file build on. */
export interface Standing {
  position: number;
  owner: string | null;
  state: FileState;
  duties: Place[];
  /** Its station's other files have yet to be given its owner. */
  passesOwnerOn?: boolean;
}

/** All that the read models keep of a file. */
export interface FileRows extends Standing {
  kind: string;
  id: string;
  stationId: string;
  status: string;
  siteName: string | undefined;
  party: string | undefined;
  bureau: string | undefined;
  dueOn: string | undefined;
  keys: string;
  words: string;
  duties: (Place & { duty: Duty })[];
}

/** Appends to a file come in runs, so its rows are written only when another file's turn comes, or they are read. */
const unwritten = new WeakMap<Sql, FileRows>();

export function writeSoon(rows: FileRows, sql: Sql): void {
  unwritten.set(sql, rows);
}

/** Gives the file's rows if they are not written yet; that is then left to the caller. Another file's are written. */
export function takeUnwritten(kind: string, id: string, sql: Sql): FileRows | undefined {
  const rows = unwritten.get(sql);
  if (rows?.kind !== kind || rows.id !== id) return void flush(sql);
  unwritten.delete(sql);
  return rows;
}

export function flush(sql: Sql): void {
  const rows = unwritten.get(sql);
  unwritten.delete(sql);
  if (rows) write(rows, sql);
}

export function dropUnwritten(sql: Sql): void {
  unwritten.delete(sql);
}

export function write(rows: FileRows, sql: Sql): void {
  const { position, kind, id, stationId, status, owner, siteName, party, bureau, dueOn, keys, words } = rows;
  sql('REPLACE INTO files VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)').run(
    [position, kind, id, stationId, status, owner],
    [siteName, party, bureau, dueOn, keys, words],
  );
  sql('REPLACE INTO file_states VALUES (?, ?)').run(position, JSON.stringify(rows.state));
  if (rows.passesOwnerOn)
    sql('UPDATE files SET owner = ? WHERE station_id = ? AND +owner IS NOT ?').run(owner, stationId, owner);
  writeDuties(position, rows.duties, sql);
}

export function writeDuties(file: number, duties: FileRows['duties'], sql: Sql): void {
  sql('DELETE FROM duties WHERE file = ?').run(file);
  for (const { kind, position, since, duty } of duties) {
    sql('INSERT INTO duties VALUES (?, ?, ?, ?, ?, ?, ?, ?)').run(
      [file, kind, position, since, duty.group ? 1 : 0, duty.from ?? ''],
      [duty.dueOn, JSON.stringify(duty)],
    );
  }
}

export function storedStanding(kind: string, id: string, sql: Sql): Standing | undefined {
  const row = sql<{ position: number; owner: string | null; state: string }>(
    'SELECT position, owner, state FROM files JOIN file_states USING (position) WHERE kind = ? AND id = ?',
  ).get(kind, id);
  if (!row) return undefined;
  const duties = sql<Place>('SELECT kind, position, since FROM duties WHERE file = ?').all(row.position);
  return { ...row, state: JSON.parse(row.state) as FileState, duties };
}

/** A station's files of one kind as they stand in the read models, oldest first. */
export function statesIn<State extends FileState, Published>(
  kind: FileKind<State, Published>,
  stationId: string,
  sql: Sql,
): State[] {
  if (unwritten.get(sql)?.kind === kind.name) flush(sql);
  return sql<{ state: string }>(
    'SELECT state FROM files JOIN file_states USING (position) WHERE station_id = ? AND +kind = ? ORDER BY files.position',
  )
    .all(stationId, kind.name)
    .map(({ state }) => JSON.parse(state) as State);
}
