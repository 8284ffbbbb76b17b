import type { StoredEvent } from '../store/event-store.js';

/** An event as the feed and the histories show it. */
export interface FeedEvent {
  id: string;
  type: string;
  schemaVersion: number;
  streamId: string;
  revision: number;
  occurredAt: string;
  actor: string;
  correlationId: string;
  causationId: string;
  hash: string;
  data: unknown;
}

export interface History {
  items: FeedEvent[];
  nextCursor: null;
}

export function feedEvent({ id, type, streamId, revision, data, metadata }: StoredEvent): FeedEvent {
  const { schemaVersion, occurredAt, actor, correlationId, causationId, hash } = metadata;
  return { id, type, schemaVersion, streamId, revision, occurredAt, actor, correlationId, causationId, hash, data };
}

export function historyOf(events: StoredEvent[]): History {
  return { items: events.map(feedEvent), nextCursor: null };
}
