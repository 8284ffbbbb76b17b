import { searchable } from '../platform/input/typed.js';
import { idIn } from '../platform/log/aggregates.js';
import { isFaultOfFile, type Projection, type Sql } from '../platform/read-models/read-model-file.js';
import type { StoredEvent } from '../platform/store/event-store.js';
import { t } from '../platform/words.js';
import { bureauOf } from '../rules/bureaus.js';
import { startOf } from '../rules/calendar.js';
import type { AnyKind, FileKind, FileState } from './file-kind.js';
import { isTimer, type Duty } from './owed.js';

/** Sees each state that a file passes through, so that it need not fold the file again. */
export type FileListener = (kind: AnyKind, state: FileState, event: StoredEvent, sql: Sql) => void;

/** A number by which a person finds a file, and which its state does not hold. */
export type NumberOf = (id: string, sql: Sql) => string | undefined;

const SET_ASIDE: Duty = {
  kind: 'set_aside',
  group: 'decision',
  title: t('記録を読み込めない案件（システム管理者に連絡）', 'A file that cannot be read: tell the operator'),
};

/** The one projector: it folds every kind of file through its own `evolve`, and keeps what each is owed. */
export function filesProjection(kinds: readonly AnyKind[], listener: FileListener, numberOf: NumberOf): Projection {
  return {
    version: 1,
    schema: `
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
      CREATE INDEX duties_queued ON duties (position, kind) WHERE queued;
      CREATE TABLE set_aside (kind TEXT, id TEXT, at TEXT, cause TEXT, PRIMARY KEY (kind, id))`,

    apply(events, sql) {
      const kind = kinds.find((each) => idIn(each, events[0]) !== undefined);
      const id = kind && idIn(kind, events[0]);
      if (!id || sql('SELECT 1 FROM set_aside WHERE kind = ? AND id = ?').get(kind.name, id)) return;
      sql('SAVEPOINT file').run();
      try {
        project(kind, id, events, sql, listener, numberOf);
      } catch (error) {
        if (!isFaultOfFile(error)) throw error;
        sql('ROLLBACK TO file').run();
        setAside(kind, id, events[0], error as Error, sql);
      }
      sql('RELEASE file').run();
    },
  };
}

/** A station's files of one kind as they stand in the read models, oldest first. */
export function statesIn<State extends FileState, Published>(
  kind: FileKind<State, Published>,
  stationId: string,
  sql: Sql,
): State[] {
  return sql<{ state: string }>(
    'SELECT state FROM files JOIN file_states USING (position) WHERE station_id = ? AND +kind = ? ORDER BY position',
  )
    .all(stationId, kind.name)
    .map(({ state }) => JSON.parse(state) as State);
}

interface Row {
  position: number;
  owner: string | null;
  state: string | null;
}

function rowOf(kind: { name: string }, id: string, sql: Sql): Row | undefined {
  return sql<Row>(
    'SELECT position, owner, state FROM files LEFT JOIN file_states USING (position) WHERE kind = ? AND id = ?',
  ).get(kind.name, id);
}

interface Kept {
  name: string;
  keeper: Kept | undefined;
}

function keptBy({ keeper }: Kept, stationId: string, sql: Sql): string | null | undefined {
  return keeper && (keptBy(keeper, stationId, sql) ?? rowOf(keeper, stationId, sql)?.owner);
}

function project(
  kind: AnyKind,
  id: string,
  events: readonly StoredEvent[],
  sql: Sql,
  listener: FileListener,
  numberOf: NumberOf,
): void {
  const row = rowOf(kind, id, sql);
  const position = row?.position ?? events[0].position;
  let state = (row && JSON.parse(row.state!)) as FileState;
  for (const event of events) {
    state = kind.evolve(state, event) as FileState;
    listener(kind, state, event, sql);
  }

  const { stationId, status, siteName, party, prefecture, names = [], keys = [] } = kind.spec.index(state);
  const owed = kind.owed(state);
  const owner = keptBy(kind, stationId, sql) ?? state.owner ?? null;
  const dueOn = owed.flatMap((each) => (isTimer(each) ? each.on : [])).sort()[0];
  const words = searchable([siteName, party, id, stationId, numberOf(id, sql), ...names].join('\n'));
  sql('REPLACE INTO files VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)').run(
    [position, kind.name, id, stationId, status, owner, siteName, party, bureauOf(prefecture)?.name, dueOn],
    [`\n${keys.join('\n')}\n`, words],
  );
  sql('REPLACE INTO file_states VALUES (?, ?)').run(position, JSON.stringify(kind.spec.slim?.(state) ?? state));
  if (id === stationId && owner !== row?.owner)
    sql('UPDATE files SET owner = ? WHERE station_id = ?').run(owner, stationId);
  const duties = owed.filter((each): each is Duty => !isTimer(each));
  keepDuties(position, duties, events.at(-1)!, sql);
}

/** A duty that is still owed keeps its place in the queue. */
function keepDuties(file: number, duties: Duty[], event: StoredEvent, sql: Sql): void {
  const before = sql<{ kind: string; position: number; since: string }>(
    'DELETE FROM duties WHERE file = ? RETURNING kind, position, since',
  ).all(file);
  for (const duty of duties) {
    const { position, since } = before.find(({ kind }) => kind === duty.kind) ?? {
      position: duty.since ? file : event.position,
      since: duty.since ?? event.metadata.occurredAt,
    };
    const shownAt = duty.from ? startOf(duty.from) : since;
    sql('INSERT INTO duties VALUES (?, ?, ?, ?, ?, ?, ?, ?)').run(
      [file, duty.kind, position, shownAt > since ? shownAt : since, duty.group ? 1 : 0, duty.from ?? ''],
      [duty.dueOn, JSON.stringify(duty)],
    );
  }
}

/** The file stays as it was last projected, and waits in the queue and among the parked work for a `rebuild`. */
function setAside(kind: AnyKind, id: string, event: StoredEvent, error: Error, sql: Sql): void {
  const position = rowOf(kind, id, sql)?.position ?? event.position;
  sql('INSERT INTO set_aside VALUES (?, ?, ?, ?)').run(kind.name, id, event.metadata.occurredAt, error.message);
  sql('INSERT OR IGNORE INTO files (position, kind, id) VALUES (?, ?, ?)').run(position, kind.name, id);
  sql('UPDATE files SET due_on = NULL WHERE position = ?').run(position);
  keepDuties(position, [SET_ASIDE], event, sql);
}
