import { UnreadableEventError, type EventStore, type StoredEvent } from '../platform/store/event-store.js';

const PAGE_SIZE = 500;

export interface Row {
  /** `readAll` gives this row first when it is asked for what follows this position. */
  after: number;
  /** One that is no longer JSON has null for its data and metadata. */
  event: StoredEvent;
}

/** The log up to where it ended at the start, as `scan` gives it, but through rows that cannot be parsed. */
export async function* everyRow(store: EventStore): AsyncGenerator<Row> {
  const end = await store.headPosition();
  let limit = PAGE_SIZE;
  for (let after = 0; after < end;) {
    let page: StoredEvent[];
    try {
      page = await store.readAll(after, limit);
    } catch (error) {
      if (!(error instanceof UnreadableEventError)) throw error;
      // The rows before the bad one are read singly, until it is the one that comes next.
      page = limit === 1 ? [{ ...error.event, data: null, metadata: null as never }] : [];
      limit = limit === 1 ? PAGE_SIZE : 1;
      if (page.length === 0) continue;
    }
    if (page.length === 0) return;
    for (const event of page) {
      if (event.position > end) return;
      yield { after, event };
      after = event.position;
    }
  }
}
