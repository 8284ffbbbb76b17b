import { randomUUID } from 'node:crypto';
import type { EventStore, NewEvent, StoredEvent } from '../../src/platform/store/event-store.js';
import { follow, scan } from '../../src/platform/store/subscription.js';

export const anEvent = (data: unknown = {}): NewEvent => ({
  id: randomUUID(),
  type: 'SomethingHappened',
  data,
  metadata: {
    schemaVersion: 1,
    occurredAt: '2026-04-01T00:00:00.000Z',
    actor: 'tester',
    correlationId: randomUUID(),
    causationId: randomUUID(),
    hash: 'f'.repeat(64),
  },
});

export const someEvents = (count: number) => Array.from({ length: count }, (_, n) => anEvent({ n }));
export const idsOf = (events: readonly NewEvent[]) => events.map((event) => event.id);
export const wholeLog = async (store: EventStore): Promise<StoredEvent[]> =>
  (await Array.fromAsync(scan(store))).flat();
export const withoutPositions = (events: StoredEvent[]) => events.map(({ position, ...event }) => event);

/** Follows a store in the background and keeps what arrives. */
export function recorder(store: EventStore, batchSize?: number) {
  const events: StoredEvent[] = [];
  const errors: unknown[] = [];
  const abort = new AbortController();
  const done = follow(store, {
    after: 0,
    batchSize,
    signal: abort.signal,
    onBatch: async (batch) => void events.push(...batch),
    onError: (error) => errors.push(error),
  });
  return { events, errors, stop: () => (abort.abort(), done) };
}
