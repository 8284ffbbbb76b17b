import { searchable } from '../platform/input/typed.js';
import { idIn } from '../platform/log/aggregates.js';
import { isFaultOfFile, type Projection, type Sql } from '../platform/read-models/read-model-file.js';
import type { StoredEvent } from '../platform/store/event-store.js';
import { t } from '../platform/words.js';
import { bureauOf } from '../rules/bureaus.js';
import { startOf } from '../rules/calendar.js';
import type { AnyKind, FileState } from './file-kind.js';
import {
  dropUnwritten,
  FILE_TABLES,
  flush,
  storedStanding,
  takeUnwritten,
  write,
  writeDuties,
  writeSoon,
  type FileRows,
  type Place,
  type Standing,
} from './file-rows.js';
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
    schema: `${FILE_TABLES};
      CREATE TABLE set_aside (kind TEXT, id TEXT, at TEXT, cause TEXT, PRIMARY KEY (kind, id))`,

    apply(events, sql) {
      const kind = kinds.find((each) => idIn(each, events[0]) !== undefined);
      const id = kind && idIn(kind, events[0]);
      if (!id || sql('SELECT 1 FROM set_aside WHERE kind = ? AND id = ?').get(kind.name, id)) return;
      const unwritten = takeUnwritten(kind.name, id, sql);
      sql('SAVEPOINT file').run();
      try {
        const before = unwritten ?? storedStanding(kind.name, id, sql);
        let state = before?.state as FileState;
        for (const event of events) {
          state = kind.evolve(state, event) as FileState;
          listener(kind, state, event, sql);
        }
        writeSoon(rowsOf(kind, id, { before, state, events, number: numberOf(id, sql) }, sql), sql);
      } catch (error) {
        if (!isFaultOfFile(error)) throw error;
        sql('ROLLBACK TO file').run();
        if (unwritten) write(unwritten, sql);
        setAside(kind, id, events[0], error as Error, sql);
      }
      sql('RELEASE file').run();
    },
    beforeCommit: flush,
    afterRollback: dropUnwritten,
  };
}

interface Kept {
  name: string;
  keeper: Kept | undefined;
}

function keptBy({ keeper }: Kept, stationId: string, sql: Sql): string | null | undefined {
  return keeper && (keptBy(keeper, stationId, sql) ?? entryOf(keeper, stationId, sql)?.owner);
}

function entryOf(kind: { name: string }, id: string, sql: Sql): Pick<Standing, 'position' | 'owner'> | undefined {
  return sql<Standing>('SELECT position, owner FROM files WHERE kind = ? AND id = ?').get(kind.name, id);
}

interface Change {
  before: Standing | undefined;
  state: FileState;
  events: readonly StoredEvent[];
  number: string | undefined;
}

function rowsOf(kind: AnyKind, id: string, { before, state, events, number }: Change, sql: Sql): FileRows {
  const position = before?.position ?? events[0].position;
  const { stationId, status, siteName, party, prefecture, names = [], keys = [] } = kind.spec.index(state);
  const owed = kind.owed(state);
  const owner = keptBy(kind, stationId, sql) ?? state.owner ?? null;
  const duties = owed.filter((each): each is Duty => !isTimer(each));
  return {
    position,
    kind: kind.name,
    id,
    stationId,
    status,
    owner,
    siteName,
    party,
    bureau: bureauOf(prefecture)?.name,
    dueOn: owed.flatMap((each) => (isTimer(each) ? each.on : [])).sort()[0],
    keys: `\n${keys.join('\n')}\n`,
    words: searchable([siteName, party, id, stationId, number, ...names].join('\n')),
    state: (kind.spec.slim?.(state) ?? state) as FileState,
    passesOwnerOn: before?.passesOwnerOn || (id === stationId && owner !== before?.owner),
    duties: queued(position, duties, before?.duties ?? [], events.at(-1)!),
  };
}

/** A duty that is still owed keeps its place in the queue. */
function queued(file: number, duties: Duty[], before: Place[], event: StoredEvent): FileRows['duties'] {
  return duties.map((duty) => {
    const { position, since } = before.find(({ kind }) => kind === duty.kind) ?? {
      position: duty.since ? file : event.position,
      since: duty.since ?? event.metadata.occurredAt,
    };
    const shownAt = duty.from ? startOf(duty.from) : since;
    return { kind: duty.kind, position, since: shownAt > since ? shownAt : since, duty };
  });
}

/** The file stays as it was last projected, and waits in the queue and among the parked work for a `rebuild`. */
function setAside(kind: AnyKind, id: string, event: StoredEvent, error: Error, sql: Sql): void {
  const position = entryOf(kind, id, sql)?.position ?? event.position;
  sql('INSERT INTO set_aside VALUES (?, ?, ?, ?)').run(kind.name, id, event.metadata.occurredAt, error.message);
  sql('INSERT OR IGNORE INTO files (position, kind, id) VALUES (?, ?, ?)').run(position, kind.name, id);
  sql('UPDATE files SET due_on = NULL WHERE position = ?').run(position);
  writeDuties(position, queued(position, [SET_ASIDE], [], event), sql);
}
