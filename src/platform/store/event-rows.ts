import {
  type EventMetadata,
  type EventVersion,
  type NewEvent,
  RevisionConflictError,
  type StoredEvent,
  UnreadableEventError,
} from './event-store.js';

/** `readAll` ends a page once it holds this much JSON, so that a run of large events cannot fill the memory. */
export const PAGE_BYTES = 4 * 1024 * 1024;

/** An event as the SQL stores keep it. JSON stays text, because the hash chain depends on the order of keys. */
export type EventRow = [
  position: number,
  streamId: string,
  revision: number,
  id: string,
  type: string,
  data: string,
  metadata: string,
];

export function fromRow([position, streamId, revision, id, type, data, metadata]: EventRow): StoredEvent {
  try {
    return {
      id,
      type,
      data: JSON.parse(data),
      metadata: JSON.parse(metadata) as EventMetadata,
      streamId,
      revision,
      position,
    };
  } catch {
    throw new UnreadableEventError({ id, type, streamId, revision, position });
  }
}

export function toJson(value: unknown): string {
  return JSON.stringify(value ?? null);
}

export function requireEvents(streamId: string, events: readonly NewEvent[]): void {
  if (events.length === 0) throw new RangeError(`An append to ${streamId} needs at least one event`);
}

/** For a stream that has moved on: the position of an earlier, identical append. Anything else is a conflict. */
export function positionOfRepeat(
  streamId: string,
  expectedRevision: number,
  events: readonly NewEvent[],
  storedAfterExpected: readonly { id: string; position: number }[],
): number {
  if (events.some(({ id }, index) => storedAfterExpected[index]?.id !== id)) {
    throw new RevisionConflictError(streamId, expectedRevision);
  }
  return storedAfterExpected[events.length - 1].position;
}

/** An append's events as stored. Where a store tells only the last one's position, all are given that. */
export function asStored(
  streamId: string,
  expectedRevision: number,
  events: readonly NewEvent[],
  position: number,
): StoredEvent[] {
  return events.map((event, index) => ({ ...event, streamId, revision: expectedRevision + index + 1, position }));
}

export function distinctVersions(versions: EventVersion[]): EventVersion[] {
  return [...new Map(versions.map((version) => [version.join(), version])).values()];
}
