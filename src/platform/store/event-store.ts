export interface EventMetadata {
  schemaVersion: number;
  /** ISO 8601, UTC. */
  occurredAt: string;
  actor: string;
  correlationId: string;
  causationId: string;
  /** Present when the command carried an idempotency key. */
  idempotency?: { key: string; fingerprint: string };
  /** SHA-256 over this event and the hash of the one before it in its stream. */
  hash: string;
}

export interface NewEvent {
  /** A UUID. */
  id: string;
  type: string;
  data: unknown;
  metadata: EventMetadata;
}

export interface StoredEvent extends NewEvent {
  streamId: string;
  /** 1 for a stream's first event. */
  revision: number;
  /** Above 0 and rising through the whole log, with gaps. It means nothing in another store. */
  position: number;
}

/** Names one event at one place in one log. */
export type Landmark = Pick<StoredEvent, 'position' | 'streamId' | 'revision' | 'id'>;

/** Enough of an event to tell an operator which act it was, and none of its data. */
export type Sighting = Landmark &
  Pick<StoredEvent, 'type'> &
  Pick<EventMetadata, 'occurredAt' | 'actor' | 'correlationId'>;

/** What a store has shown or written since it was opened. */
export interface History {
  /** Aborts, with a `LogRewoundError`, once some of that is found missing. */
  readonly rewound: AbortSignal;
  readonly newest: Landmark | undefined;
  /** The latest events, in log order. */
  readonly trail: Sighting[];
}

export type EventVersion = [type: string, schemaVersion: number];

/** A small mutable value that instances share, outside the log: a checkpoint, a lease, an idempotent answer. */
export interface Slot<Value = unknown> {
  /** 1 after the first write. */
  version: number;
  value: Value;
}

/**
 * The port that every store implements. `data` and `metadata` come back with their keys in the order written, which
 * the hash chain relies on. A store that cannot be reached, or cannot write, throws `StoreUnavailableError`.
 *
 * An open store shows one history. Each call checks that the events shown so far are still in the log; if they are not,
 * it and every later call throw `LogRewoundError`. So nothing derived from a lost event can lead to a write.
 */
export interface EventStore {
  /** True when other running services may share this store, so that background work needs a lease. */
  readonly shared: boolean;
  readonly history: History;

  /**
   * Appends all of `events` or none, durably before it resolves, and gives the last one's position.
   * `expectedRevision` is 0 for a new stream; any other state of the stream throws `RevisionConflictError`.
   * Repeating an append that succeeded (same ids, same expected revision) stores nothing and gives the same position.
   */
  append(streamId: string, expectedRevision: number, events: readonly NewEvent[]): Promise<number>;

  /** Appends events of any streams, each at its own `revision`, in one commit. It only makes `copyLog` faster. */
  appendCopies?(events: readonly StoredEvent[]): Promise<void>;

  readStream(streamId: string, afterRevision?: number): Promise<StoredEvent[]>;

  /**
   * Up to `limit` events in log order; empty only at the end of the log. It includes every append acknowledged before
   * the call, and no event ever appears later at or below a position already returned.
   */
  readAll(afterPosition: number, limit: number): Promise<StoredEvent[]>;

  /** Each pair of type and schema version in the log. It only makes the check at start faster. */
  eventVersions?(afterPosition?: number): Promise<EventVersion[]>;

  /** The last event's position; 0 for an empty log. */
  headPosition(): Promise<number>;

  /** Whether that event stands at that place. It is for a landmark from elsewhere: a slot, a file or a cursor. */
  holds(landmark: Landmark): Promise<boolean>;

  /** Throws `StoreUnavailableError` on a server that answers reads but takes no writes. */
  checkWritable?(): Promise<void>;

  /** Calls `listener` soon after any instance appends. A hint only: it can be late, spurious or missed. */
  watch(listener: () => void): () => void;

  readSlot<Value>(name: string): Promise<Slot<Value> | undefined>;

  /** Compare and set; `expectedVersion` is 0 for a new slot. Throws `RevisionConflictError` if another write won. */
  writeSlot(name: string, expectedVersion: number, value: unknown): Promise<void>;

  close(): Promise<void>;
}

export class RevisionConflictError extends Error {
  constructor(name: string, expectedRevision: number) {
    super(`${name} is no longer at revision ${expectedRevision}`);
  }
}

/** A stored row that is no longer JSON. */
export class UnreadableEventError extends Error {
  constructor(readonly event: Omit<StoredEvent, 'data' | 'metadata'>) {
    super(`${event.streamId} revision ${event.revision} is damaged in the store. Run "xband-licensing verify".`);
  }
}

/** After a failed append the outcome is unknown: the events may have been stored. */
export class StoreUnavailableError extends Error {}

/** To a caller it is an outage, which ends when the store is opened again and all derived from it is made anew. */
export class LogRewoundError extends StoreUnavailableError {}

/** Nothing was stored, and trying again will not help. */
export class AppendTooLargeError extends RangeError {}
