import { randomUUID } from 'node:crypto';
import {
  asStored,
  distinctVersions,
  fromRow,
  PAGE_BYTES,
  positionOfRepeat,
  requireEvents,
  toJson,
} from './event-rows.js';
import {
  type EventStore,
  type EventVersion,
  type Landmark,
  type NewEvent,
  RevisionConflictError,
  type Slot,
  type StoredEvent,
} from './event-store.js';
import { Postgres } from './postgres-connection.js';
import { listenForAppends } from './postgres-listener.js';
import { prepareSchema, TAKE_WRITE_LOCK } from './postgres-schema.js';
import * as SQL from './postgres-statements.js';
import { RecentEvents, type Written } from './recent-events.js';
import { slotKey, unavailable, Watchers } from './remote-store.js';
import { Witness } from './witness.js';

/** A long stream is read in several queries, so that none runs into the timeout. */
const STREAM_PAGE = 200;

type LandmarkRow = [position: number, streamId: string, revision: number, id: string];

const toLandmark = ([position, streamId, revision, id]: LandmarkRow): Landmark => ({
  position,
  streamId,
  revision,
  id,
});

export async function openPostgresStore(url: string, mustExist = false): Promise<EventStore> {
  const postgres = new Postgres(url);
  try {
    await prepareSchema(postgres, mustExist);
  } catch (error) {
    await postgres.close();
    throw error;
  }
  return new PostgresStore(postgres, new Witness(postgres.name));
}

class PostgresStore implements EventStore {
  readonly shared = true;
  /** Signs this store's notifications. Its own watchers have been told already. */
  private readonly name = randomUUID();
  private readonly recent = new RecentEvents();
  private readonly watchers = new Watchers((onAppend) => listenForAppends(this.postgres.hosts, this.name, onAppend));

  constructor(
    private readonly postgres: Postgres,
    readonly history: Witness,
  ) {}

  async append(streamId: string, expectedRevision: number, events: readonly NewEvent[]): Promise<number> {
    requireEvents(streamId, events);
    const written = await this.insert(asStored(streamId, expectedRevision, events, 0));
    if (written) {
      this.recent.add(written);
      return written.at(-1)!.event.position;
    }
    const stored = await this.read(SQL.READ_STREAM, [streamId, expectedRevision, events.length], fromRow);
    return positionOfRepeat(streamId, expectedRevision, events, stored);
  }

  async appendCopies(events: readonly StoredEvent[]): Promise<void> {
    // A copy is checked by reading it back, which must come from the server and not from `recent`.
    if (!(await this.insert(events))) throw new RevisionConflictError(events[0].streamId, events[0].revision - 1);
  }

  async readStream(streamId: string, afterRevision = 0): Promise<StoredEvent[]> {
    const events: StoredEvent[] = [];
    // An id from a URL can hold a NUL, which PostgreSQL would answer with an error. No stream has such a name.
    if (streamId.includes('\0')) return events;
    for (;;) {
      const after = events.at(-1)?.revision ?? afterRevision;
      const page = await this.read(SQL.READ_STREAM, [streamId, after, STREAM_PAGE], fromRow);
      events.push(...page);
      if (page.length < STREAM_PAGE) return events;
    }
  }

  async readAll(afterPosition: number, limit: number): Promise<StoredEvent[]> {
    const own = this.recent.page(afterPosition, limit) ?? [];
    const rest = [afterPosition + own.length, limit - own.length, PAGE_BYTES - this.recent.sizeOf(own)];
    // Also when the page is full, since only the server can tell that it still holds them.
    return [...own, ...(await this.read(SQL.READ_ALL, rest, fromRow))];
  }

  async eventVersions(afterPosition = 0): Promise<EventVersion[]> {
    const versions: EventVersion[] = [];
    for (let after = afterPosition, end = await this.headPosition(); after < end; after += SQL.VERSIONS_STEP) {
      versions.push(...(await this.postgres.query<EventVersion>(SQL.EVENT_VERSIONS, [after])));
    }
    return distinctVersions(versions);
  }

  async headPosition(): Promise<number> {
    return (await this.read(SQL.READ_HEAD, [], toLandmark)).at(0)?.position ?? 0;
  }

  async holds({ position, id }: Landmark): Promise<boolean> {
    const [found] = await this.read(SQL.READ_LANDMARK, [position], toLandmark);
    if (!found) await this.refuseStandby();
    return found?.id === id;
  }

  checkWritable(): Promise<void> {
    return this.postgres.checkWritable();
  }

  watch(listener: () => void): () => void {
    return this.watchers.add(listener);
  }

  async readSlot<Value>(name: string): Promise<Slot<Value> | undefined> {
    const { rows } = await this.checked<[number, string]>((known) =>
      this.postgres.query(SQL.READ_SLOT, [...known, slotKey(name)]),
    );
    const [row] = rows;
    return row && { version: row[0], value: JSON.parse(row[1]) as Value };
  }

  async writeSlot(name: string, expectedVersion: number, value: unknown): Promise<void> {
    const write = expectedVersion === 0 ? SQL.CREATE_SLOT : SQL.UPDATE_SLOT;
    const values = [slotKey(name), expectedVersion + 1, toJson(value)];
    const { rows } = await this.checked((known) => this.postgres.commit('', write, [...known, ...values]));
    if (rows.length === 0) throw new RevisionConflictError(name, expectedVersion);
  }

  close(): Promise<void> {
    this.watchers.close();
    return this.postgres.close();
  }

  /** Undefined if a stream is not where the events expect it. */
  private async insert(events: readonly StoredEvent[]): Promise<Written[] | undefined> {
    const data = events.map((event) => toJson(event.data));
    const columns = [
      events.map((event) => event.streamId),
      events.map((event) => event.revision),
      events.map((event) => event.id),
      events.map((event) => event.type),
      data,
      events.map((event) => toJson(event.metadata)),
    ];
    const { rows, landmarks } = await this.checked<[number]>((known) =>
      this.postgres.commit(TAKE_WRITE_LOCK, SQL.INSERT_EVENTS, [...known, ...columns, this.name]),
    );
    if (rows.length === 0) return undefined;
    const [[last]] = rows;
    const stored = events.map((event, n) => ({ ...event, position: last - events.length + n + 1 }));
    this.history.confirm(landmarks, stored);
    this.watchers.notify();
    return stored.map((event, n) => ({ event, size: data[n].length }));
  }

  private async read<Row extends unknown[], Shown extends Landmark>(
    text: string,
    values: unknown[],
    parse: (row: Row) => Shown,
  ): Promise<Shown[]> {
    const { rows, landmarks } = await this.checked<Row>((known) => this.postgres.query(text, [...known, ...values]));
    const shown = rows.map(parse);
    this.history.confirm(landmarks, shown);
    return shown;
  }

  /** Runs a statement that checks the landmarks, and gives its rows without that column. */
  private async checked<Row extends unknown[]>(
    run: (known: [positions: number[], ids: string[]]) => Promise<[boolean, ...unknown[]][]>,
  ): Promise<{ rows: Row[]; landmarks: Landmark[] }> {
    const landmarks = this.history.landmarks();
    const rows = await run([landmarks.map(({ position }) => position), landmarks.map(({ id }) => id)]);
    const [[isIntact, first]] = rows;
    if (isIntact) return { rows: first === null ? [] : rows.map((row) => row.slice(1) as Row), landmarks };
    await this.refuseStandby();
    return this.history.lose();
  }

  /** What a standby lacks is not lost until it is promoted. */
  private async refuseStandby(): Promise<void> {
    const [[isStandby]] = await this.postgres.query<[boolean]>('SELECT pg_is_in_recovery()');
    if (isStandby) throw unavailable(this.postgres.name, new Error('it is a standby, and lacks events seen before'));
  }
}
