import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import type { EventStore, StoredEvent } from './event-store.js';

const BATCH_SIZE = 500;
/** `watch` is only a hint, so an idle subscription still looks this often. */
const POLL_MS = 1000;
const FIRST_RETRY_MS = 50;
const LONGEST_RETRY_MS = 5000;

export interface FollowOptions {
  /** The position of the last event already handled; 0 for the whole log. */
  after: number;
  batchSize?: number;
  /** For work that can wait: after a batch that was not full, events gather this long, and are then read at once. */
  gatherMs?: number;
  signal: AbortSignal;
  /** After a throw, the same events come again, perhaps with later ones behind them. */
  onBatch(events: StoredEvent[]): Promise<void>;
  onError(error: unknown): void;
}

/** Delivers the log in order, one batch at a time, through any failure. Resolves once aborted, between two batches. */
export async function follow(store: EventStore, options: FollowOptions): Promise<void> {
  const { signal, gatherMs, batchSize = BATCH_SIZE } = options;
  let position = options.after;
  let retryMs = FIRST_RETRY_MS;
  let hint = Promise.withResolvers<void>();
  const wake = (): void => hint.resolve();
  const unwatch = store.watch(wake);
  signal.addEventListener('abort', wake);

  try {
    while (!signal.aborted) {
      // Renewed before the read, so that an append during the read is not slept through.
      hint = Promise.withResolvers();
      try {
        const events = await store.readAll(position, batchSize);
        if (signal.aborted) break;
        if (events.length > 0) {
          const last = events[events.length - 1].position;
          await options.onBatch(events);
          position = last;
          if (gatherMs && events.length < batchSize)
            await sleep(gatherMs, undefined, { signal }).catch(() => undefined);
        } else {
          const poll = setTimeout(wake, POLL_MS);
          await hint.promise;
          clearTimeout(poll);
        }
        retryMs = FIRST_RETRY_MS;
        // SQLite's promises are already resolved, so awaiting them alone would starve sockets and timers.
        await nextTurn();
      } catch (error) {
        options.onError(error);
        await sleep(retryMs, undefined, { signal }).catch(() => undefined);
        retryMs = Math.min(retryMs * 2, LONGEST_RETRY_MS);
      }
    }
  } finally {
    signal.removeEventListener('abort', wake);
    unwatch();
  }
}

/**
 * The log in pages, up to where it ended when the scan began. That is always the end of an append, and it lets a scan
 * finish while others keep writing.
 */
export async function* scan(store: EventStore, after = 0): AsyncGenerator<StoredEvent[]> {
  const end = await store.headPosition();
  for (let position = after; position < end;) {
    const events = (await store.readAll(position, BATCH_SIZE)).filter((event) => event.position <= end);
    if (events.length === 0) return;
    position = events[events.length - 1].position;
    yield events;
    await nextTurn();
  }
}
