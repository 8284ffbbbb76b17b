import {
  distinctVersions,
  type EventRow,
  fromRow,
  PAGE_BYTES,
  positionOfRepeat,
  requireEvents,
  toJson,
} from './event-rows.js';
import {
  type EventStore,
  type EventVersion,
  type NewEvent,
  RevisionConflictError,
  type Slot,
  type StoredEvent,
} from './event-store.js';
import { Postgres } from './postgres-connection.js';
import { APPENDED_CHANNEL, prepareSchema, TAKE_WRITE_LOCK } from './postgres-schema.js';
import { slotKey, Watchers } from './remote-store.js';

const COLUMNS = 'position, stream_id, revision, id, type, data, metadata';

// Inserts nothing unless every stream ends just before its first new event.
const INSERT = `
  WITH incoming AS (
    SELECT * FROM unnest($1::text[], $2::integer[], $3::uuid[], $4::text[], $5::text[], $6::text[])
      WITH ORDINALITY AS incoming (stream_id, revision, id, type, data, metadata, place)
  ), inserted AS (
    INSERT INTO xband_events (${COLUMNS}, bytes)
    SELECT (SELECT coalesce(max(position), 0) FROM xband_events) + place,
           stream_id, revision, id, type, data::json, metadata::json, octet_length(data)
    FROM incoming
    WHERE NOT EXISTS (
      SELECT FROM incoming GROUP BY stream_id
      HAVING min(revision) - 1 <>
        (SELECT coalesce(max(revision), 0) FROM xband_events WHERE stream_id = incoming.stream_id)
    )
    RETURNING position
  )
  SELECT max(position), pg_notify('${APPENDED_CHANNEL}', '') FROM inserted`;

const READ_ALL = `
  SELECT ${COLUMNS} FROM (
    SELECT *, sum(bytes) OVER (ORDER BY position ROWS UNBOUNDED PRECEDING) - bytes AS bytes_before
    FROM xband_events WHERE position > $1 ORDER BY position LIMIT $2
  ) AS page WHERE bytes_before < ${PAGE_BYTES} ORDER BY position`;

/** A long stream is read in several queries, so that none runs into the timeout. */
const STREAM_PAGE = 200;
// A row slipped in before the log's start is out of sight of `verify`, so it must have no effect either.
const READ_STREAM = `
  SELECT ${COLUMNS} FROM xband_events
  WHERE stream_id = $1 AND revision > $2::bigint AND position > 0 ORDER BY revision LIMIT ${STREAM_PAGE}`;

/** In steps of this many positions, for the same reason. `->>` would fail on metadata that holds a NUL. */
const VERSIONS_STEP = 20_000;
const EVENT_VERSIONS = `
  SELECT DISTINCT type, coalesce(substring(metadata::text FROM '"schemaVersion"\\s*:\\s*(\\d{1,9})')::integer, 1)
  FROM xband_events WHERE position > $1 AND position <= $1 + ${VERSIONS_STEP}`;

export async function openPostgresStore(url: string, mustExist = false): Promise<EventStore> {
  const postgres = new Postgres(url);
  try {
    await prepareSchema(postgres, mustExist);
  } catch (error) {
    await postgres.close();
    throw error;
  }
  return new PostgresStore(postgres);
}

class PostgresStore implements EventStore {
  readonly shared = true;
  private readonly watchers = new Watchers((onAppend) => this.postgres.listen(APPENDED_CHANNEL, onAppend));

  constructor(private readonly postgres: Postgres) {}

  async append(streamId: string, expectedRevision: number, events: readonly NewEvent[]): Promise<number> {
    requireEvents(streamId, events);
    const placed = events.map((event, index) => ({ ...event, streamId, revision: expectedRevision + index + 1 }));
    const position = await this.insert(placed);
    if (position !== null) return position;

    const stored = await this.postgres.query<[string, number]>(
      'SELECT id, position FROM xband_events WHERE stream_id = $1 AND revision > $2 ORDER BY revision LIMIT $3',
      [streamId, expectedRevision, events.length],
    );
    return positionOfRepeat(
      streamId,
      expectedRevision,
      events,
      stored.map(([id, position]) => ({ id, position })),
    );
  }

  async appendCopies(events: readonly StoredEvent[]): Promise<void> {
    if ((await this.insert(events)) === null)
      throw new RevisionConflictError(events[0].streamId, events[0].revision - 1);
  }

  async readStream(streamId: string, afterRevision = 0): Promise<StoredEvent[]> {
    const events: StoredEvent[] = [];
    // An id from a URL can hold a NUL, which PostgreSQL would answer with an error. No stream has such a name.
    if (streamId.includes('\0')) return events;
    for (;;) {
      const rows = await this.postgres.query<EventRow>(READ_STREAM, [
        streamId,
        events.at(-1)?.revision ?? afterRevision,
      ]);
      events.push(...rows.map(fromRow));
      if (rows.length < STREAM_PAGE) return events;
    }
  }

  async readAll(afterPosition: number, limit: number): Promise<StoredEvent[]> {
    return (await this.postgres.query<EventRow>(READ_ALL, [afterPosition, limit])).map(fromRow);
  }

  async eventVersions(afterPosition = 0): Promise<EventVersion[]> {
    const versions: EventVersion[] = [];
    for (let after = afterPosition, end = await this.headPosition(); after < end; after += VERSIONS_STEP) {
      versions.push(...(await this.postgres.query<EventVersion>(EVENT_VERSIONS, [after])));
    }
    return distinctVersions(versions);
  }

  async headPosition(): Promise<number> {
    const [[head]] = await this.postgres.query<[number]>('SELECT coalesce(max(position), 0) FROM xband_events');
    return head;
  }

  watch(listener: () => void): () => void {
    return this.watchers.add(listener);
  }

  async readSlot<Value>(name: string): Promise<Slot<Value> | undefined> {
    const [row] = await this.postgres.query<[number, string]>(
      'SELECT version, value FROM xband_slots WHERE name = $1',
      [slotKey(name)],
    );
    return row && { version: row[0], value: JSON.parse(row[1]) as Value };
  }

  async writeSlot(name: string, expectedVersion: number, value: unknown): Promise<void> {
    const write =
      expectedVersion === 0
        ? 'INSERT INTO xband_slots (name, version, value) VALUES ($1, $2, $3) ON CONFLICT DO NOTHING RETURNING 1'
        : 'UPDATE xband_slots SET version = $2, value = $3 WHERE name = $1 AND version = $2::bigint - 1 RETURNING 1';
    const values = [slotKey(name), expectedVersion + 1, toJson(value)];
    const written = await this.postgres.transaction('', (query) => query(write, values));
    if (written.length === 0) throw new RevisionConflictError(name, expectedVersion);
  }

  close(): Promise<void> {
    this.watchers.close();
    return this.postgres.close();
  }

  /** The last position, or null if a stream is not where the events expect it. */
  private async insert(events: readonly Omit<StoredEvent, 'position'>[]): Promise<number | null> {
    const columns = [
      events.map((event) => event.streamId),
      events.map((event) => event.revision),
      events.map((event) => event.id),
      events.map((event) => event.type),
      events.map((event) => toJson(event.data)),
      events.map((event) => toJson(event.metadata)),
    ];
    const [[position]] = await this.postgres.transaction(TAKE_WRITE_LOCK, (query) =>
      query<[number | null]>(INSERT, columns),
    );
    this.watchers.notify();
    return position;
  }
}
