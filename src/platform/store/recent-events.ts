import { LRUCache } from 'lru-cache';
import { PAGE_BYTES } from './event-rows.js';
import type { StoredEvent } from './event-store.js';

export interface Written {
  event: StoredEvent;
  /** The length of its data as JSON. */
  size: number;
}

const METADATA_BYTES = 500;

/** The end of a log whose positions have no gaps. Several consumers follow it, and each would parse every event again. */
export class RecentEvents {
  private readonly byPosition = new LRUCache<number, StoredEvent>({ maxSize: 2 * PAGE_BYTES });

  add(committed: readonly Written[]): void {
    for (const { event, size } of committed)
      this.byPosition.set(event.position, event, { size: size + METADATA_BYTES });
  }

  clear(): void {
    this.byPosition.clear();
  }

  /** Undefined unless the very next event is here. */
  page(afterPosition: number, limit: number): StoredEvent[] | undefined {
    const events: StoredEvent[] = [];
    for (let event; events.length < limit && (event = this.byPosition.peek(afterPosition + events.length + 1));)
      events.push(event);
    return events.length > 0 ? events : undefined;
  }
}
